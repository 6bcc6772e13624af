import { InputError } from '../../../syntax/diagnostic.ts';
import { MAX_C_MACRO_TOKENS } from '../../../syntax/limits.ts';
import { sourceOf } from '../../../syntax/source.ts';
import { quote } from '../../../syntax/suggest.ts';
import { type Place, refuseAtLimit, spanOf, tolerate } from '../place.ts';
import type { Platform } from '../types/integer.ts';
import { Expander, type Macros, supplierOf } from './expander.ts';
import { answersTo, isWithheld, predefined } from './headers.ts';
import { type Files, isSupplied } from './includes.ts';
import { type Macro, macroOf } from './macro.ts';
import { spelling, type Token, tokenise } from './tokens.ts';

const COMPUTED = /^__(LINE|FILE|FILE_NAME|BASE_FILE|INCLUDE_LEVEL|COUNTER)__$/;

/** They choose what a real header defines. */
const FEATURE_TEST = /^(_(POSIX_C|POSIX|XOPEN|GNU|ISOC..|BSD)_SOURCE|__STDC_WANT_\w+|_(FILE_OFFSET|TIME)_BITS)$/;

/** What `#line` has made of the current file's name and line numbers. Only macros see it. */
export interface Presumed {
  file: string;
  shift: number;
  /** The files that include it, the source file first. */
  readonly outer: readonly string[];
}

/** The macros of one source file and its headers. */
export class Definitions implements Macros {
  /** The program's own, by their last definition. */
  readonly own = new Map<string, Macro>();
  /** The manifest's constants that the program has looked at. */
  readonly consulted = new Set<string>();
  /** Those of them whose `#define` in the program had no effect. */
  readonly overridden = new Set<string>();
  /** Names that a condition asked for, and that were not defined then. */
  readonly missed = new Set<string>();
  /** Where gcc may see other macros than the reader does, by the warning that says so. */
  readonly doubts = new Map<string, Place>();
  presumed: Presumed = { file: '', shift: 0, outer: [] };
  private readonly current = new Map<string, Macro>();
  private counter = 0;
  private spent = 0;

  constructor(
    private readonly files: Files,
    private readonly platform: Platform,
    private readonly constants: ReadonlyMap<string, string>,
  ) {
    for (const { tokens } of files.linesOf(predefined(platform))) {
      if (tokens.length > 0) this.define(tokens.slice(2), tokens[0]!);
    }
    for (const [name, text] of constants) {
      const source = sourceOf('<constants>', `${name} ${text}`);
      const read = (): Macro =>
        macroOf(
          tokenise(source).flatMap(({ tokens }) => tokens),
          { source, start: 0, end: 0 },
        );
      const macro = tolerate(read);
      if (macro instanceof InputError || macro.name.text !== name) {
        throw new InputError(`The constant ${quote(name)} cannot be defined as the C macro ${quote(text)}.`);
      }
      this.current.set(name, macro);
      this.own.set(name, macro);
    }
  }

  define(tokens: readonly Token[], at: Place): void {
    const macro = macroOf(tokens, at);
    const name = macro.name.text;
    if (this.constants.has(name) && this.current.has(name)) this.overridden.add(name);
    else {
      if (isSupplied(at.source)) this.supersede(macro);
      else this.own.set(name, macro);
      this.current.set(name, macro);
    }
  }

  doubt(at: Place, message: string): void {
    if (!this.doubts.has(message) && !isSupplied(at.source)) this.doubts.set(message, at);
  }

  /** Some real headers replace a number that the program has defined, and others keep it. */
  private supersede({ name: { text }, body }: Macro): void {
    const earlier = this.own.get(text);
    if (earlier === undefined || earlier !== this.current.get(text) || FEATURE_TEST.test(text)) return;
    this.own.delete(text);
    const [before, after] = [earlier.body, body].map((tokens) => spelling(tokens).replace(/[() ]/g, ''));
    if (before !== after && /^-?\d/.test(after!) && !/^(true|false)$/.test(text))
      this.doubt(earlier.name, `A standard header defines ${quote(text)} again, as ${spelling(body)}.`);
  }

  /** The macros with which the program asks the standard headers for more or fewer names. */
  get featureTests(): string[] {
    return [...this.own.keys()].filter((name) => FEATURE_TEST.test(name));
  }

  /** Notes that a condition takes a name for undefined. */
  miss(name: string, at: Place): void {
    this.missed.add(name);
    if (isWithheld(name, this.platform)) {
      const advice = "If your compiler defines it, so must 'constants'.";
      this.doubt(at, `${quote(name)} counts as not defined, though gcc may define it for this target. ${advice}`);
    }
  }

  /** Whether a standard header defines the name, with a body that the reader lacks. */
  isOpaque(name: string): boolean {
    const macro = this.current.get(name);
    return macro !== undefined && isSupplied(macro.name.source) && macro.body[0]?.text === name;
  }

  undefine(name: string): void {
    if (this.constants.has(name)) this.overridden.add(name);
    else this.current.delete(name);
  }

  isDefined(name: string, at: Place): boolean {
    if (this.constants.has(name)) this.consulted.add(name);
    const isOperator = /^(__has_include(_next)?|_Pragma)$/.test(name) || answersTo(name, this.platform).size > 0;
    const isDefined = this.current.has(name) || COMPUTED.test(name) || isOperator;
    if (!isDefined) this.miss(name, at);
    return isDefined;
  }

  find(name: Token): Macro | undefined {
    const macro = this.current.get(name.text);
    if (macro !== undefined && this.constants.has(name.text)) this.consulted.add(name.text);
    if (macro !== undefined || name.text[0] !== '_' || !COMPUTED.test(name.text)) return macro;
    const text = (): string => {
      const { file, outer } = this.presumed;
      if (name.text === '__INCLUDE_LEVEL__') return `${outer.length}`;
      if (name.text === '__BASE_FILE__') return JSON.stringify(outer[0] ?? file);
      if (name.text.startsWith('__FILE'))
        return JSON.stringify(name.text === '__FILE__' ? file : file.split('/').at(-1));
      return `${name.text === '__LINE__' ? spanOf(name).line + this.presumed.shift : this.counter++}`;
    };
    return {
      name,
      isVariadic: false,
      get body(): Token[] {
        return [{ ...name, text: text() }];
      },
    };
  }

  spend(tokens: number, at: Place): void {
    this.spent += tokens;
    if (this.spent > MAX_C_MACRO_TOKENS + this.files.characters) {
      refuseAtLimit(at, 'The program is past the size limit once its macros are expanded.');
    }
  }

  expanded(tokens: readonly Token[]): Token[] {
    return new Expander(this, supplierOf(tokens)).rest();
  }
}
