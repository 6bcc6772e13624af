import { MAX_C_NESTING } from '../../../syntax/limits.ts';
import { quote } from '../../../syntax/suggest.ts';
import { between, type Place, refuse, refuseAtLimit } from '../place.ts';
import { type Macro, replacement } from './macro.ts';
import type { Token } from './tokens.ts';

/** What the expanders of one file share. */
export interface Macros {
  find(token: Token): Macro | undefined;
  /** Counts tokens that macros add. */
  spend(tokens: number, at: Place): void;
}

interface Expansion {
  readonly macro?: Macro;
  readonly tokens: readonly Token[];
  next: number;
}

export function supplierOf(tokens: readonly Token[]): () => Token | undefined {
  let next = 0;
  return () => tokens[next++];
}

/** Replaces the macros in a stream of tokens. As with gcc, a macro is off until a token after its expansion is read. */
export class Expander {
  private readonly expansions: Expansion[] = [];

  constructor(
    private readonly macros: Macros,
    private readonly supply: () => Token | undefined,
    private readonly active = new Set<Macro>(),
    private readonly depth = 0,
  ) {}

  /** The next token, even if it names a macro. */
  raw(): Token | undefined {
    let top = this.expansions.at(-1);
    for (; top !== undefined && top.next === top.tokens.length; top = this.expansions.at(-1)) {
      if (top.macro !== undefined) this.active.delete(top.macro);
      this.expansions.pop();
    }
    const token = top === undefined ? this.supply() : top.tokens[top.next++];
    const macro = token !== undefined && this.active.size > 0 ? this.macros.find(token) : undefined;
    return macro !== undefined && this.active.has(macro) ? { ...token!, isPainted: true } : token;
  }

  next(): Token | undefined {
    for (let isSpaced: boolean | undefined; ; ) {
      const found = this.raw();
      if (found === undefined) return undefined;
      const token: Token = isSpaced && !found.isSpaced ? { ...found, isSpaced } : found;
      const macro = token.isPainted ? undefined : this.macros.find(token);
      if (macro === undefined || !this.enter(macro, token)) return token;
      isSpaced = token.isSpaced;
    }
  }

  rest(): Token[] {
    const tokens: Token[] = [];
    for (let token = this.next(); token !== undefined; token = this.next()) tokens.push(token);
    return tokens;
  }

  /** Starts an expansion, unless the macro needs arguments and has none. */
  private enter(macro: Macro, name: Token): boolean {
    if (macro.parameters !== undefined) {
      const open = this.raw();
      if (open?.text !== '(') {
        if (open !== undefined) this.expansions.push({ tokens: [open], next: 0 });
        return false;
      }
    }
    const { written, at } = macro.parameters === undefined ? { written: [], at: name } : this.arguments(macro, name);
    const depth = this.depth + this.expansions.length + 1;
    if (depth > MAX_C_NESTING) refuseAtLimit(at, `Macros may be nested at most ${MAX_C_NESTING} deep.`);
    const known: Token[][] = [];
    const expanded = (index: number): Token[] => {
      known[index] ??= new Expander(this.macros, supplierOf(written[index] ?? []), this.active, depth).rest();
      this.macros.spend(known[index].length, at);
      return known[index];
    };
    const tokens = replacement(macro, { at, written, expanded });
    if (tokens[0] !== undefined) tokens[0] = { ...tokens[0], isSpaced: false };
    // Pasting and quoting can double the length of one token.
    this.macros.spend(
      tokens.reduce((size, { text }) => size + 1 + (text.length >> 6), 1),
      at,
    );
    this.active.add(macro);
    this.expansions.push({ macro, tokens, next: 0 });
    return true;
  }

  private arguments({ parameters, isVariadic }: Macro, name: Token): { written: Token[][]; at: Place } {
    const count = parameters!.length;
    const written: Token[][] = [[]];
    let token = this.raw();
    for (let depth = 0; token?.text !== ')' || depth > 0; token = this.raw()) {
      if (token === undefined) refuse(name, `The arguments of the macro ${quote(name.text)} are never closed.`);
      depth += Number(token.text === '(') - Number(token.text === ')');
      if (token.text === ',' && depth === 0 && !(isVariadic && written.length === count)) written.push([]);
      else written.at(-1)!.push(token);
    }
    const at = between(name, token);
    const isEmpty = written.length === 1 && written[0]!.length === 0;
    if (isEmpty && count === Number(isVariadic)) written.pop();
    if (written.length !== count && written.length !== count - Number(isVariadic)) {
      refuse(
        at,
        `The macro ${quote(name.text)} takes ${count} argument${count === 1 ? '' : 's'}, not ${written.length}.`,
      );
    }
    return { written, at };
  }
}
