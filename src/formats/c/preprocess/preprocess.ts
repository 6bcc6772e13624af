import { InputError } from '../../../syntax/diagnostic.ts';
import { MAX_C_INCLUDE_DEPTH, MAX_C_LINES, MAX_C_TOKENS } from '../../../syntax/limits.ts';
import { type Source, sourceOf } from '../../../syntax/source.ts';
import { quote } from '../../../syntax/suggest.ts';
import { between, type Place, refuse, refuseAll, refuseAtLimit, spanOf, tolerate } from '../place.ts';
import { holds } from './condition.ts';
import type { Definitions, Presumed } from './definitions.ts';
import { Expander, supplierOf } from './expander.ts';
import { type Files, headerName } from './includes.ts';
import { Pragmas } from './pragmas.ts';
import { macroName, valueOfName } from './queries.ts';
import { isIdentifier, isString, type Line, spelling, type Token, tokenise } from './tokens.ts';

interface Conditional {
  readonly at: Place;
  /** `done` once a branch has been taken, or where the whole conditional is skipped. */
  state: 'taking' | 'waiting' | 'done';
  hasElse: boolean;
}

interface OpenFile extends Presumed {
  readonly lines: readonly Line[];
  next: number;
  readonly conditionals: Conditional[];
}

export interface Preprocessed {
  readonly tokens: readonly Token[];
  /** The comments about properties that no conditional skips. */
  readonly annotations: readonly Place[];
}

class Preprocessor {
  private readonly open: OpenFile[] = [];
  private readonly pragmas = new Pragmas();
  private readonly annotations: Place[] = [];
  private readonly refusals: InputError[] = [];
  private line = supplierOf([]);
  private linesRead = 0;

  constructor(
    private readonly files: Files,
    private readonly macros: Definitions,
  ) {}

  run(source: Source): Preprocessed {
    this.enter(source);
    const expander = new Expander(this.macros, () => this.supply());
    const tokens: Token[] = [];
    this.attempt(() => {
      for (let token = expander.next(); token !== undefined; token = expander.next()) {
        if (tokens.length >= MAX_C_TOKENS) refuseAtLimit(token, `A program may have at most ${MAX_C_TOKENS} tokens.`);
        if (token.text === '_Pragma') this.pragmaOperator(token, expander);
        else tokens.push(token.text === '}' && this.pragmas.pack ? { ...token, pack: this.pragmas.pack } : token);
      }
    });
    refuseAll(this.refusals);
    return { tokens, annotations: this.annotations };
  }

  private attempt(read: () => void): void {
    const refusal = tolerate(read);
    if (refusal instanceof InputError) this.refusals.push(refusal);
  }

  private enter(source: Source): void {
    this.open.push({
      file: source.file,
      shift: 0,
      outer: this.open.map(({ file }) => file),
      lines: this.files.linesOf(source),
      next: 0,
      conditionals: [],
    });
  }

  /** The next token of the program's text, after obeying the directives on the way. */
  private supply(): Token | undefined {
    for (let token = this.line(); ; token = this.line()) {
      const file = this.open.at(-1);
      if (token !== undefined || file === undefined) return token;
      this.macros.presumed = file;
      const line = file.lines[file.next++];
      const conditional = file.conditionals.at(-1);
      if (line === undefined) {
        if (conditional !== undefined) refuse(conditional.at, 'This conditional has no #endif.');
        this.open.pop();
        continue;
      }
      this.linesRead++;
      const isTaking = (conditional?.state ?? 'taking') === 'taking';
      if (isTaking) for (const annotation of line.annotations ?? []) this.annotations.push(annotation);
      if (line.tokens[0]?.text === '#') this.attempt(() => this.directive(line.tokens, file, isTaking));
      else if (isTaking) this.line = supplierOf(line.tokens);
    }
  }

  private directive(line: readonly Token[], file: OpenFile, isTaking: boolean): void {
    const at = between(line[0]!, line.at(-1)!);
    const [name, rest] = [line[1]?.text ?? '', line.slice(2)];
    if (/^(if|ifn?def|elif|elifn?def|else|endif)$/.test(name)) this.conditional(name, rest, at, isTaking);
    else if (!isTaking || /^(|warning|ident)$/.test(name)) return;
    else if (name === 'include') this.include(rest, at);
    else if (name === 'define') this.macros.define(rest, at);
    else if (name === 'undef') this.macros.undefine(macroName(rest[0], at));
    else if (name === 'pragma') this.pragmas.apply(rest, at);
    else if (name === 'error') refuse(at, `The program stops itself with #error ${quote(spelling(rest))}.`);
    else if (name === 'line' || /^\d+$/.test(name)) {
      const [number, path] = name === 'line' ? this.macros.expanded(rest) : line.slice(1);
      if (!/^\d+$/.test(number?.text ?? '')) refuse(at, '#line needs a number.');
      file.shift = Number(number!.text) - spanOf(at).endLine - 1;
      if (isString(path)) file.file = path!.text.slice(1, -1);
    } else refuse(at, `The directive ${quote(`#${name}`)} is not supported.`);
  }

  private pragmaOperator(at: Token, expander: Expander): void {
    const [open, text, close] = [expander.next(), expander.next(), expander.next()];
    if (open?.text !== '(' || !isString(text) || close?.text !== ')')
      refuse(at, "'_Pragma' needs a string in brackets.");
    this.pragmas.apply(tokenise(sourceOf(at.source.file, text!.text.slice(1, -1)))[0]!.tokens, at);
  }

  private include(rest: readonly Token[], at: Place): void {
    const header = headerName(isIdentifier(rest[0]) ? this.macros.expanded(rest) : rest, at);
    const found = tolerate(() => this.files.find(header, at.source));
    if (found instanceof InputError) refuse(at, found.message);
    const advice = "Add its folder to 'include', or write a stand-in there that declares what the program needs.";
    const source = found ?? refuse(at, `The header ${quote(header.name)} was not found. ${advice}`);
    if (this.open.length > MAX_C_INCLUDE_DEPTH || this.linesRead > MAX_C_LINES) {
      refuseAtLimit(at, `Includes may be nested at most ${MAX_C_INCLUDE_DEPTH} deep, and bring ${MAX_C_LINES} lines.`);
    }
    if (!this.pragmas.once.has(source.file)) this.enter(source);
  }

  private conditional(name: string, rest: readonly Token[], at: Place, isTaking: boolean): void {
    const { conditionals } = this.open.at(-1)!;
    if (name.startsWith('if')) conditionals.push({ at, state: isTaking ? 'waiting' : 'done', hasElse: false });
    const open = conditionals.at(-1);
    if (open === undefined || (open.hasElse && name !== 'endif')) refuse(at, `This #${name} has no #if.`);
    open.hasElse = name === 'else';
    if (name === 'endif') conditionals.pop();
    else if (open.state !== 'waiting') open.state = 'done';
    else if (name === 'else' || this.test(name, rest, at)) open.state = 'taking';
  }

  private test(name: string, rest: readonly Token[], at: Place): boolean {
    if (name.endsWith('def')) return this.macros.isDefined(macroName(rest[0], at), at) !== name.endsWith('ndef');
    const expander = new Expander(this.macros, supplierOf(rest));
    const tokens: Token[] = [];
    for (let token = expander.next(); token !== undefined; token = expander.next()) {
      tokens.push(
        isIdentifier(token)
          ? { ...token, text: valueOfName(token, expander, { files: this.files, macros: this.macros, at }) }
          : token,
      );
    }
    return holds(tokens, at, this.files.platform.char.signed);
  }
}

/** The tokens that the compiler would see. */
export function preprocess(source: Source, files: Files, macros: Definitions): Preprocessed {
  return new Preprocessor(files, macros).run(source);
}
