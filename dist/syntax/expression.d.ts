import type { ComparisonOperator } from '../logic/condition.js';
import type { Range } from './lexer.js';
export type PrefixOperator = 'not' | 'next' | 'eventually' | 'always' | 'previous' | 'once' | 'historically';
export type InfixOperator = 'implies' | 'iff' | 'until' | 'release' | 'weak-until' | 'since';
/** A term, condition or formula as written. Whether a name is a number or a condition is settled later. */
export type Expression = Shape & Range & {
    readonly height: number;
};
export type Shape = {
    readonly kind: 'number';
    readonly digits: string;
} | Reference
/** `name` is the whole of `callee` as written. */
 | {
    readonly kind: 'call';
    readonly name: string;
    readonly callee: Reference & Range;
    readonly operands: Expression[];
}
/** `p[i]@l` and `@p[i].l` both have the location `p[i].l`. */
 | {
    readonly kind: 'control';
    readonly location: Reference & Range;
} | {
    readonly kind: 'if';
    readonly test: Expression;
    readonly whenTrue: Expression;
    readonly whenFalse: Expression;
} | {
    readonly kind: 'quantifier';
    readonly name: Quantifier;
    readonly binder: Binder;
    readonly body: Expression;
} | {
    readonly kind: 'let';
    readonly name: Name;
    readonly value: Expression;
    readonly body: Expression;
}
/** `[a, b]` and `{a, b}`. */
 | {
    readonly kind: 'list';
    readonly items: readonly Expression[];
} | {
    readonly kind: 'set';
    readonly items: readonly Expression[];
} | {
    readonly kind: 'record';
    readonly variant: Reference & Range;
    readonly fields: readonly {
        readonly name: Name;
        readonly value: Expression;
    }[];
}
/** Fields and indices after what is no name, as in `head(q).term`. */
 | {
    readonly kind: 'select';
    readonly base: Expression;
    readonly path: Reference['path'];
} | {
    readonly kind: 'member';
    readonly element: Expression;
    readonly domain: Domain;
} | {
    readonly kind: 'is';
    readonly operand: Expression;
    readonly variant: Reference & Range;
}
/** `set of T` or `bag 3 of T`. It stands only as a domain. */
 | {
    readonly kind: 'type';
    readonly name: 'set' | 'bag' | 'seq';
    readonly capacity?: Expression;
    readonly element: Domain;
} | {
    readonly kind: 'minus';
    readonly operand: Expression;
} | {
    readonly kind: 'power';
    readonly base: Expression;
    readonly exponent: Expression;
} | Chain<'sum', '+' | '-'> | Chain<'product', '*' | '/' | '%'> | Chain<'comparison', ComparisonOperator> | Chain<'and', '&&'> | Chain<'or', '||'> | {
    readonly kind: 'prefix';
    readonly operator: PrefixOperator;
    readonly operand: Expression;
} | {
    readonly kind: 'infix';
    readonly operator: InfixOperator;
    readonly left: Expression;
    readonly right: Expression;
};
export declare const QUANTIFIERS: readonly ['forall', 'exists', 'count', 'sum', 'min', 'max'];
/** `filter` is `{x in s | p}`, and `image` is `{e for x in s}`. */
export type Quantifier = (typeof QUANTIFIERS)[number] | 'filter' | 'image';
export interface Name extends Range {
    readonly text: string;
}
/** `low..high`, or without `high` a type or a collection. */
export interface Domain extends Range {
    readonly low: Expression;
    readonly high?: Expression;
}
/** `i in 0..N-1`, or a parameter `i: 0..N-1`. */
export interface Binder {
    readonly name: Name;
    /** In `m: Ask in net`, the only variant to take. */
    readonly variant?: Reference & Range;
    readonly domain: Domain;
}
/** A name such as `table[i].state`. */
export interface Reference {
    readonly kind: 'name';
    readonly head: string;
    /** Its members and indices. */
    readonly path: readonly (string | Expression)[];
    /** The whole name, if it is one unquoted word and so may be a keyword. */
    readonly word?: string;
}
/** Flat, so that its length costs no stack. `operators[i]` stands between `operands[i]` and `operands[i + 1]`. */
interface Chain<Kind, Operator> {
    readonly kind: Kind;
    readonly operands: readonly Expression[];
    readonly operators: readonly Operator[];
}
export type ExpressionOf<Kind extends Shape['kind']> = Extract<Expression, {
    kind: Kind;
}>;
export declare function endsOf({ low, high }: Domain): Expression[];
/** The name with its dots, if it has no index. */
export declare function dottedName({ head, path }: Reference): string | undefined;
export declare function childrenOf(shape: Shape): readonly Expression[];
/** The operands of `&&` or `||`, however they were grouped. */
export declare function junctionOperands(junction: ExpressionOf<'and' | 'or'>, into?: Expression[]): Expression[];
export {};
