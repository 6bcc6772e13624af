import type { Node } from './parse.ts';
import type { IntegerType } from './types.ts';

/** A type that no variable may have carries the plural that names it, such as "Pointers". */
export type Type = IntegerType | 'void' | { readonly unsupported: string };

export type Binding =
  | { readonly kind: 'variable'; readonly variable: string; readonly type: IntegerType }
  | { readonly kind: 'constant'; readonly value: bigint }
  | { readonly kind: 'type'; readonly type: Type }
  | { readonly kind: 'function' }
  /** A parameter of the entry function, such as `argv`, that is harmless until it is used. */
  | { readonly kind: 'unusable'; readonly unsupported: string };

/** The automatic variables in scope, the last declared first. */
export interface Locals {
  readonly variable: string;
  readonly outer: Locals | undefined;
}

/** The names of one block. The tag of an enum is bound as `enum tag`. */
export class Block {
  readonly bindings = new Map<string, Binding>();
  readonly outer: Block | undefined;
  locals: Locals | undefined;

  constructor(outer?: Block) {
    this.outer = outer;
    this.locals = outer?.locals;
  }

  lookup(name: string): Binding | undefined {
    let block: Block | undefined = this;
    while (block !== undefined && !block.bindings.has(name)) block = block.outer;
    return block?.bindings.get(name);
  }
}

/** The variables in scope at the target of a jump whose declarations the jump passes over. */
export function bypassed(source: Locals | undefined, target: Locals | undefined, spend: () => void): string[] {
  const names = new Set<string>();
  for (let local = target; local !== undefined && local !== source; local = local.outer, spend())
    names.add(local.variable);
  for (let local = source; local !== undefined && names.size > 0; local = local.outer, spend())
    names.delete(local.variable);
  return [...names];
}

export interface FunctionDefinition {
  readonly name: string;
  readonly returns: Type;
  readonly parameters: readonly Node[];
  readonly body: Node;
}
