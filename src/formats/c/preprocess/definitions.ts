import { InputError } from '../../../syntax/diagnostic.ts';
import { MAX_C_MACRO_TOKENS } from '../../../syntax/limits.ts';
import { sourceOf } from '../../../syntax/source.ts';
import { quote } from '../../../syntax/suggest.ts';
import { type Place, refuseAtLimit, spanOf, tolerate } from '../place.ts';
import type { Platform } from '../types/integer.ts';
import { Expander, type Macros, supplierOf } from './expander.ts';
import { predefined } from './headers.ts';
import { type Files, isSupplied } from './includes.ts';
import { type Macro, macroOf } from './macro.ts';
import { type Token, tokenise } from './tokens.ts';

const COMPUTED = /^__(LINE|FILE|COUNTER)__$/;

/** What `#line` has made of the current file's name and line numbers. Only macros see it. */
export interface Presumed {
  file: string;
  shift: number;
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
  presumed: Presumed = { file: '', shift: 0 };
  private readonly current = new Map<string, Macro>();
  private counter = 0;
  private spent = 0;

  constructor(
    private readonly files: Files,
    platform: Platform,
    private readonly constants: ReadonlyMap<string, string>,
  ) {
    for (const { tokens } of tokenise(sourceOf('<compiler>', predefined(platform)))) {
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
      this.current.set(name, macro);
      if (!isSupplied(at.source)) this.own.set(name, macro);
    }
  }

  undefine(name: string): void {
    if (this.constants.has(name)) this.overridden.add(name);
    else this.current.delete(name);
  }

  isDefined(name: string): boolean {
    if (this.constants.has(name)) this.consulted.add(name);
    const isDefined = this.current.has(name) || COMPUTED.test(name) || name === '__has_include';
    if (!isDefined) this.missed.add(name);
    return isDefined;
  }

  find(name: Token): Macro | undefined {
    const macro = this.current.get(name.text);
    if (macro !== undefined && this.constants.has(name.text)) this.consulted.add(name.text);
    if (macro !== undefined || name.text[0] !== '_' || !COMPUTED.test(name.text)) return macro;
    const text = (): string => {
      if (name.text === '__FILE__') return JSON.stringify(this.presumed.file);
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
