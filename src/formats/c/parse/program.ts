import { InputError } from '../../../syntax/diagnostic.ts';
import { quote } from '../../../syntax/suggest.ts';
import { type Place, spanOf } from '../place.ts';
import type { Platform } from '../types/integer.ts';
import { standardResult } from '../types/prototypes.ts';
import { isAlike, problemOf, type Type } from '../types/type.ts';
import { type Scope, standardScope } from './scope.ts';
import type { FunctionSymbol, Variable } from './tree.ts';

export type Linked = Variable | FunctionSymbol;

/** The source files of a program, linked. */
export class Program {
  /** What is not `static`, by name. */
  readonly externals = new Map<string, Linked>();
  /** The variables outside functions, in the order of their first declarations. */
  readonly globals: Variable[] = [];
  /** Those with a body. */
  readonly functions: FunctionSymbol[] = [];
  readonly identifiers = new Set<string>();
  readonly standard: Scope;

  constructor(readonly platform: Platform) {
    this.standard = standardScope(platform);
  }

  /** What a call of an undeclared name means. */
  implicit(name: string): Linked {
    if (!this.externals.has(name)) {
      const known = standardResult(name, this.platform);
      const type = { kind: 'function', returns: known ?? this.platform.int } as const;
      this.externals.set(name, { kind: 'function', name, type, isImplicit: known === undefined });
    }
    return this.externals.get(name)!;
  }
}

function agree(a: Type, b: Type): boolean {
  if (a.kind === 'array' && b.kind === 'array') return isAlike(a, b) && agree(a.of, b.of);
  if (a.kind === 'integer' && b.kind === 'integer' && a.signed !== b.signed) return false;
  return isAlike(a, b) && !a.isVolatile === !b.isVolatile;
}

function elementOf(type: Type): Type {
  return type.kind === 'array' ? elementOf(type.of) : type;
}

function writable(type: Type): Type {
  if (!elementOf(type).isConst) return type;
  return type.kind === 'array' ? { ...type, of: writable(type.of) } : { ...type, isConst: false };
}

/** Takes in a further declaration of a variable. */
export function redeclare(variable: Variable, type: Type, at: Place): void {
  if (!agree(variable.type, type)) {
    variable.problem ??= new InputError(`${quote(variable.name)} is already declared with another type.`, spanOf(at));
  } else {
    // A module may declare its variable `const` to the others. It is constant only if every declaration says so.
    const isConst = elementOf(variable.type).isConst && elementOf(type).isConst;
    const complete = problemOf(variable.type) === undefined ? variable.type : type;
    variable.type = isConst ? complete : writable(complete);
  }
}
