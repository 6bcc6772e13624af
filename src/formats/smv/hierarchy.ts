// The instances of modules, and everything that they declare, by full name.

import { Expansion } from '../../model/expansion.ts';
import type { Range } from '../../syntax/lexer.ts';
import { MAX_NAME_LENGTH, MAX_SMV_NAMES, MAX_SMV_WORK } from '../../syntax/limits.ts';
import type { Source } from '../../syntax/source.ts';
import { quote } from '../../syntax/suggest.ts';
import type { Type } from '../relational/types.ts';
import { refuse } from './lexer.ts';
import type { Domain, Symbols } from './symbols.ts';
import type { Declaration, Expression, Role } from './syntax.ts';

export interface Instance {
  readonly kind: 'instance';
  /** Empty for `main`. */
  readonly name: string;
  readonly at: Range;
  readonly declarations: readonly Declaration[];
  /** The index of the process that it is, or is part of. */
  readonly process: number;
}

export interface Variable {
  readonly kind: 'variable';
  readonly name: string;
  readonly role: Role;
  readonly domain: Domain;
}

/** A parameter is passed by reference, so it is a define that is read in the caller's scope. */
export interface Macro {
  readonly kind: 'define' | 'parameter';
  readonly value: Expression;
  readonly scope: Instance;
}

export type Entity =
  Instance | Variable | Macro | { readonly kind: 'array'; readonly low: bigint; readonly high: bigint };

/** The input that says which process moves. */
export const RUNNING = '#running';

export function memberName(owner: string, name: string): string {
  return owner === '' ? name : `${owner}.${name}`;
}

export class Hierarchy {
  readonly source: Source;
  readonly expansion: Expansion;
  readonly symbols: Symbols;
  readonly entities = new Map<string, Entity>();
  readonly instances: Instance[] = [];
  readonly variables: Variable[] = [];
  /** The first is `main`. */
  readonly processes: Instance[] = [];
  readonly types = new Map<string, Type>();
  private work = MAX_SMV_WORK;

  constructor(source: Source, symbols: Symbols) {
    this.source = source;
    this.expansion = new Expansion(source);
    this.symbols = symbols;
  }

  fail(at: Range, message: string): never {
    return refuse(this.source, at, message);
  }

  spend(work: number, at: Range): void {
    this.work -= work;
    if (this.work < 0) this.fail(at, 'This is past the size limit once modules, arrays and sets are expanded.');
  }

  declare(name: string, entity: Entity, at: Range): void {
    if (this.entities.has(name)) this.fail(at, `${quote(name)} is declared twice.`);
    if (name.length > MAX_NAME_LENGTH) this.fail(at, `A full name may have at most ${MAX_NAME_LENGTH} characters.`);
    if (this.entities.size === MAX_SMV_NAMES) {
      this.fail(at, `A model may declare at most ${MAX_SMV_NAMES} names, counting each instance and array element.`);
    }
    this.entities.set(name, entity);
  }
}
