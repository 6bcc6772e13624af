import { MAX_C_MACRO_TOKENS, MAX_C_NESTING, MAX_C_TOKENS } from '../../syntax/limits.ts';
import type { Source } from '../../syntax/source.ts';
import { headerMacros } from './headers.ts';
import { isIdentifier, type Place, refuseAt, type Token, tokenise } from './tokens.ts';

type Macro = readonly string[] | 'function-like';

interface Conditional {
  readonly at: Place;
  /** `done` once a branch has been taken, or where the whole conditional is skipped. */
  state: 'taking' | 'waiting' | 'done';
  hasElse: boolean;
}

class Preprocessor {
  /** The program's own macros, by their last definition. */
  readonly defined = new Map<string, string>();
  private readonly output: Token[] = [];
  private readonly macros = new Map<string, Macro>();
  private readonly conditionals: Conditional[] = [];
  private expansions = 0;

  constructor(private readonly source: Source) {}

  run(): Token[] {
    for (const line of tokenise(this.source)) {
      if (line[0]?.text === '#') this.directive(line);
      else if (this.isTaking()) for (const token of line) this.expand(token.text, token, this.output, []);
    }
    const open = this.conditionals.at(-1);
    if (open !== undefined) refuseAt(this.source, open.at, 'This conditional has no #endif.');
    return this.output;
  }

  private isTaking(): boolean {
    return (this.conditionals.at(-1)?.state ?? 'taking') === 'taking';
  }

  /** Replaces tokens, not values: after `#define N 1 + 2`, `N * 2` is 5. A macro is not replaced inside itself. */
  private expand(text: string, at: Place, into: Token[], active: string[]): void {
    const macro = this.macros.get(text);
    if (active.length > 0 && ++this.expansions > MAX_C_MACRO_TOKENS + this.source.text.length) {
      refuseAt(this.source, at, 'The program is past the size limit once its macros are expanded.');
    }
    if (active.length > MAX_C_NESTING) refuseAt(this.source, at, `Macros may be nested at most ${MAX_C_NESTING} deep.`);
    if (into.length >= MAX_C_TOKENS) refuseAt(this.source, at, `A program may have at most ${MAX_C_TOKENS} tokens.`);
    if (macro === 'function-like') {
      refuseAt(this.source, at, `'${text}' is a macro with parameters, which is not supported. Make it a function.`);
    }
    if (macro === undefined || active.includes(text)) into.push({ text, start: at.start, end: at.end });
    else {
      active.push(text);
      for (const part of macro) this.expand(part, at, into, active);
      active.pop();
    }
  }

  private directive(line: readonly Token[]): void {
    const at = { start: line[0]!.start, end: line.at(-1)!.end };
    const name = line[1]?.text;
    const rest = line.slice(2);
    if (name === undefined) return;
    if (/^(if|ifn?def|elif|elifn?def|else|endif)$/.test(name)) this.conditional(name, rest, at);
    else if (!this.isTaking()) return;
    else if (name === 'include') this.include(rest, at);
    else if (name === 'define') this.define(rest, at);
    else if (name === 'undef') this.macros.delete(this.macroName(rest, at));
    else if (name !== 'pragma' || rest[0]?.text !== 'once') {
      refuseAt(this.source, at, `The directive #${name} is not supported.`);
    }
  }

  private macroName([name]: readonly Token[], at: Place): string {
    if (!isIdentifier(name)) refuseAt(this.source, at, 'This directive needs the name of a macro.');
    return name!.text;
  }

  private include(rest: readonly Token[], at: Place): void {
    const macros = headerMacros(rest.map(({ text }) => text).join(''));
    if (macros === undefined) {
      refuseAt(this.source, at, 'Only standard headers can be included. Copy what the program needs into this file.');
    }
    for (const [name, text] of macros) this.macros.set(name, text.split(' '));
  }

  private define(rest: readonly Token[], at: Place): void {
    const name = this.macroName(rest, at);
    if (name === 'NDEBUG') refuseAt(this.source, at, 'NDEBUG is not supported: assertions are always checked.');
    const body = rest.slice(1);
    const hasParameters = body[0]?.text === '(' && /^(\\|$)/.test(this.source.text.slice(rest[0]!.end, body[0].start));
    this.macros.set(name, hasParameters ? 'function-like' : body.map(({ text }) => text));
    if (!hasParameters) this.defined.set(name, body.map(({ text }) => text).join(' '));
  }

  private conditional(name: string, rest: readonly Token[], at: Place): void {
    if (name.startsWith('if'))
      this.conditionals.push({ at, state: this.isTaking() ? 'waiting' : 'done', hasElse: false });
    const open = this.conditionals.at(-1);
    if (open === undefined || (open.hasElse && name !== 'endif'))
      refuseAt(this.source, at, `This #${name} has no #if.`);
    open.hasElse = name === 'else';
    if (name === 'endif') this.conditionals.pop();
    else if (open.state !== 'waiting') open.state = 'done';
    else if (name === 'else' || this.test(name, rest, at)) open.state = 'taking';
  }

  private isDefined(name: string, at: Place): boolean {
    const isGuard = /_H_*$/.test(name);
    if (!this.macros.has(name) && /^(_[_A-Z]|linux$|unix$)/.test(name) && name !== '__cplusplus' && !isGuard) {
      refuseAt(this.source, at, `Whether '${name}' is defined depends on the compiler. Remove the conditional.`);
    }
    return this.macros.has(name);
  }

  private test(name: string, rest: readonly Token[], at: Place): boolean {
    if (name.endsWith('def')) return this.isDefined(this.macroName(rest, at), at) !== name.endsWith('ndef');
    const defined = /^(! )?defined (?:(\w+)|\( (\w+) \))$/.exec(rest.map(({ text }) => text).join(' '));
    if (defined !== null) return this.isDefined(defined[2] ?? defined[3]!, at) === (defined[1] === undefined);
    const tokens: Token[] = [];
    for (const token of rest) this.expand(token.text, token, tokens, []);
    if (tokens.length !== 1 || !/^\d+$/.test(tokens[0]!.text)) {
      refuseAt(this.source, at, `#${name} supports only a number, a macro for one, 'defined X' and '!defined X'.`);
    }
    return /[1-9]/.test(tokens[0]!.text);
  }
}

/** The tokens that the compiler would see. A directive that is not interpreted is refused. */
export function preprocess(source: Source): { tokens: Token[]; macros: ReadonlyMap<string, string> } {
  const preprocessor = new Preprocessor(source);
  return { tokens: preprocessor.run(), macros: preprocessor.defined };
}
