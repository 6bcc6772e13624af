import { compare } from '../../logic/condition.ts';
import { constant, constantValue, variable } from '../../logic/term.ts';
import type { Expansion } from '../../model/expansion.ts';
import type { Predicate } from '../../model/predicate.ts';
import { Resolver, termDefinition } from '../../model/resolve.ts';
import type { Definition } from '../../model/scope.ts';
import type { Names } from '../../model/values/names.ts';
import type { Expression } from '../../syntax/expression.ts';
import type { Range } from '../../syntax/lexer.ts';
import { MAX_NESTING } from '../../syntax/limits.ts';
import { quote } from '../../syntax/suggest.ts';
import type { Body, Declaration } from './parse.ts';

/** Where a text stands: in one copy of a process, or outside all processes. */
export interface Context {
  /** What makes a local name global: `client[0].`, or nothing outside processes. */
  readonly prefix: string;
  readonly self?: bigint;
  readonly body: Body;
}

interface Entry {
  readonly declaration: Declaration;
  readonly context: Context;
  meaning?: Definition | 'pending';
}

/** The stack that one define needs to reach the next, in levels of nesting. */
const DEFINE_DEPTH = 4;

function isAny(expression: Expression): boolean {
  return expression.kind === 'name' && expression.word === 'any';
}

/** The names of a model. Each is resolved when first used, so the order of declarations does not matter. */
export class Declarations {
  private readonly expansion: Expansion;
  private readonly entries = new Map<string, Entry>();
  private readonly locations = new Set<string>();
  private depth = 0;

  constructor(expansion: Expansion) {
    this.expansion = expansion;
  }

  add(context: Context): void {
    for (const location of context.body.locations.keys()) this.addLocation(context.prefix + location);
    for (const declaration of context.body.declarations) {
      const { name, kind } = declaration;
      const reserved =
        (name.text === 'self' && context.self !== undefined) ||
        (kind === 'define' && ['true', 'false', 'terminated'].includes(name.text) && this.isBare(name));
      if (reserved) throw this.expansion.error(`${quote(name.text)} already has a meaning. Use another name.`, name);
      if (this.entries.has(context.prefix + name.text)) {
        throw this.expansion.error(`${quote(name.text)} is declared twice.`, name);
      }
      this.entries.set(context.prefix + name.text, { declaration, context });
    }
  }

  addLocation(name: string): void {
    this.locations.add(name);
  }

  /** The declaration that a name refers to, with its full name. A local name hides a global one. */
  find(name: string, { prefix, self }: Context): { name: string; kind: Declaration['kind'] } | undefined {
    if (name === 'self' && self !== undefined) return { name, kind: 'const' };
    const full = this.entries.has(prefix + name) ? prefix + name : name;
    const entry = this.entries.get(full);
    return entry && { name: full, kind: entry.declaration.kind };
  }

  names(context: Context): Names {
    const { prefix, self } = context;
    const local = (names: Iterable<string>): string[] =>
      [...names].map((name) => (name.startsWith(prefix) ? name.slice(prefix.length) : name));
    return {
      lookup: (name, range) => {
        if (name === 'self' && self !== undefined) return termDefinition(constant(self));
        const found = this.find(name, context);
        return found && this.meaning(found.name, range);
      },
      known: () => local(this.entries.keys()),
      native: {
        location: (name) => [prefix + name, name].find((candidate) => this.locations.has(candidate)),
        knownLocations: () => local(this.locations),
        control: () => {
          throw this.expansion.error("'@' cannot stand in a model.", { start: 0, end: 0 });
        },
        indices: () => undefined,
        enumsWith: () => undefined,
        type: () => undefined,
        sortOf: () => undefined,
        macro: () => undefined,
        action: () => undefined,
        knownActions: () => [],
        hasSteps: false,
        boolsAreNumbers: false,
      },
    };
  }

  /** For initial values and conditions, which no zero divisor could disable. */
  initResolver(context: Context): Resolver {
    return new Resolver(this.expansion, { ...this.names(context), constantDivisorsIn: 'an initial condition' });
  }

  /** Resolves every declaration. A constant whose value is a known number is a define; any other is a variable. */
  resolve(): { variables: string[]; defines: Map<string, Definition>; initialValues: Predicate[] } {
    const variables: string[] = [];
    const defines = new Map<string, Definition>();
    const initialValues: Predicate[] = [];
    for (const [name, { declaration, context }] of this.entries) {
      const { kind, value } = declaration;
      const meaning = this.meaning(name, declaration.name);
      if (kind === 'define' || (meaning.kind === 'term' && constantValue(meaning.term) !== undefined)) {
        defines.set(name, meaning);
        continue;
      }
      variables.push(name);
      if (value === undefined || this.isFree(value, context)) continue;
      initialValues.push(compare(variable(name), '==', this.initResolver(context).term(value)));
    }
    return { variables, defines, initialValues };
  }

  /** Whether a value is the keyword `any`. */
  isFree(value: Expression, context: Context): boolean {
    if (!isAny(value)) return false;
    if (this.find('any', context) === undefined) return true;
    throw this.expansion.error("'any' is also declared. Rename it, or write `any` in backticks for its value.", value);
  }

  private isBare({ start }: Range): boolean {
    return this.expansion.source.text[start] !== '`';
  }

  private meaning(name: string, use: Range): Definition {
    const entry = this.entries.get(name)!;
    if (entry.meaning === 'pending') throw this.expansion.error(`${quote(name)} is defined in terms of itself.`, use);
    if (entry.meaning !== undefined) return entry.meaning;
    const { declaration, context } = entry;
    const { kind, value } = declaration;
    const itself = termDefinition(variable(name));
    if (kind === 'var' || value === undefined || (kind === 'const' && this.isFree(value, context))) return itself;
    entry.meaning = 'pending';
    if (this.depth > 0 && this.depth + value.height > MAX_NESTING) throw this.expansion.tooDeep(use);
    this.depth += value.height + DEFINE_DEPTH;
    if (kind === 'define') entry.meaning = new Resolver(this.expansion, this.names(context)).definition(value);
    else {
      const term = this.initResolver(context).term(value);
      entry.meaning = constantValue(term) === undefined ? itself : termDefinition(term);
    }
    this.depth -= value.height + DEFINE_DEPTH;
    return entry.meaning;
  }
}
