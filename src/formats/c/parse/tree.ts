// The syntax of a program, with its names resolved. What cannot be modelled is kept, and refused where it is used.

import type { InputError } from '../../../syntax/diagnostic.ts';
import type { Place, Problem } from '../place.ts';
import type { IntegerType } from '../types/integer.ts';
import type { FunctionType, Type } from '../types/type.ts';

export interface Variable {
  readonly kind: 'variable';
  readonly name: string;
  at: Place;
  /** A later declaration may complete it. */
  type: Type;
  readonly isStatic: boolean;
  /** The function that declares it. */
  readonly owner?: FunctionSymbol;
  /** A string or a compound literal. */
  readonly isLiteral?: boolean;
  /** Those of a string, with a character for each. */
  readonly bytes?: string;
  /** Not only declared `extern`. */
  isDefined: boolean;
  isWeak?: boolean;
  initialiser?: Initialiser;
  /** The call that its `cleanup` attribute makes when control leaves its scope. */
  cleanup?: Expression;
  problem?: InputError;
}

/** What an object starts with: a value, or something for each part. The rest is zero. */
export interface Initialiser {
  readonly value?: Expression;
  readonly parts: Map<number, Initialiser>;
}

export interface FunctionSymbol {
  readonly kind: 'function';
  readonly name: string;
  type: FunctionType;
  /** It is only called, so nothing says what it returns. */
  isImplicit?: boolean;
  /** It is declared `noreturn`. */
  neverReturns?: boolean;
  /** It has the attribute `interrupt` or `signal`. */
  isInterrupt?: boolean;
  /** The parameters that are declared `nonnull`, counted from 1. With 0, all are. */
  nonNull?: readonly number[];
  /** It uses `va_start`. */
  readsArguments?: boolean;
  /** It is declared `returns_nonnull`. */
  returnsNonNull?: boolean;
  /** It is declared `pure` or `const`. */
  isPure?: boolean;
  /** Some file declares it `weak`. */
  isWeak?: boolean;
  definition?: FunctionDefinition;
  problem?: InputError;
}

export interface FunctionDefinition {
  readonly at: Place;
  readonly parameters: readonly Variable[];
  /** Its variables include the parameters. */
  readonly body: Block | InputError;
  /** Of the definitions in several files, the strongest counts: 0 is only for inlining, 1 is weak, and 2 is plain. */
  readonly strength: number;
  readonly isInline: boolean;
}

export type Binding =
  | Variable
  | FunctionSymbol
  | { readonly kind: 'constant'; readonly value: bigint | InputError; type: IntegerType }
  | { readonly kind: 'type'; readonly type: Type };

/** For the message about a name that has no declaration. */
export interface Undeclared {
  readonly visible?: () => Iterable<string>;
  /** Where it stands, which may be in the body of a macro. */
  readonly written?: Place;
}

export type Form =
  | { readonly kind: 'constant'; readonly type: IntegerType; readonly value: bigint }
  | ({ readonly kind: 'name'; readonly text: string; binding?: Binding } & Undeclared)
  | { readonly kind: 'literal'; readonly variable: Variable; readonly isString: boolean }
  | { readonly kind: 'unary'; readonly operator: string; readonly operand: Expression }
  | { readonly kind: 'address'; readonly operand: Expression }
  | { readonly kind: 'dereference'; readonly operand: Expression }
  | { readonly kind: 'update'; readonly operator: '+' | '-'; readonly isPrefix: boolean; readonly operand: Expression }
  | { readonly kind: 'cast'; readonly type: Type; readonly operand: Expression }
  | { readonly kind: 'member'; readonly operand: Expression; readonly name: string }
  | { readonly kind: 'index'; readonly left: Expression; readonly right: Expression }
  | { readonly kind: 'comma'; readonly left: Expression; readonly right: Expression }
  | { readonly kind: 'binary'; readonly operator: string; readonly left: Expression; readonly right: Expression }
  /** The operator of `=` is empty, and that of `+=` is `+`. */
  | { readonly kind: 'assignment'; readonly operator: string; readonly left: Expression; readonly right: Expression }
  | { readonly kind: 'conditional'; readonly test: Expression; readonly arms: readonly [Expression, Expression] }
  | { readonly kind: 'call'; readonly callee: Expression; readonly operands: readonly Expression[] }
  /** `__atomic_*` or `__sync_*`. The operands are a pointer, the values that the operator needs, and then any others. */
  | {
      readonly kind: 'atomic';
      /** `load`, `fence`, `=`, `compare-exchange`, `compare-swap`, `~&`, or that of a compound assignment. */
      readonly operator: string;
      readonly gives: 'old' | 'new' | 'truth' | 'nothing';
      readonly operands: readonly Expression[];
    }
  /** gcc's `({ … })`. The value is that of a last statement which is an expression, and which the block leaves out. */
  | { readonly kind: 'statements'; readonly block: Block; readonly value?: Expression }
  | { readonly kind: 'measure'; readonly operator: string; readonly of: Type | Expression }
  | { readonly kind: 'unsupported'; readonly problem: Problem; readonly type?: Type };

/** Its place leaves out brackets around it. */
export type Expression = Form & { readonly at: Place; readonly height: number };

export type ExpressionOf<Kind extends Form['kind']> = Extract<Expression, { kind: Kind }>;

export interface Block {
  readonly kind: 'block';
  readonly at: Place;
  readonly statements: readonly Statement[];
  /** The automatic variables that end with it. */
  readonly variables: readonly Variable[];
}

export type Statement =
  | Block
  | ({ readonly at: Place } & (
      | { readonly kind: 'declaration'; readonly declared: readonly { at: Place; variable: Variable }[] }
      | { readonly kind: 'expression'; readonly value: Expression }
      | { readonly kind: 'return'; readonly value?: Expression }
      | { readonly kind: 'if'; readonly test: Expression; readonly body: Statement; readonly otherwise?: Statement }
      | Loop
      | { readonly kind: 'switch'; readonly test: Expression; readonly body: Statement }
      /** `default` has no values, and `case 1 ... 3` two. */
      | { readonly kind: 'case'; readonly values: readonly Expression[] }
      /** Cases, and the statement that they label. */
      | { readonly kind: 'sequence'; readonly statements: readonly Statement[] }
      | { readonly kind: 'label'; readonly name: string; readonly body?: Statement }
      | { readonly kind: 'goto'; readonly label: Place & { readonly text: string } }
      | { readonly kind: 'break' | 'continue' }
      | { readonly kind: 'unsupported'; readonly problem: string }
    ));

interface Loop {
  readonly kind: 'loop';
  readonly testsLast: boolean;
  readonly start?: Statement;
  readonly test?: Expression;
  readonly step?: Expression;
  readonly body: Statement;
  readonly variables: readonly Variable[];
}

export type StatementOf<Kind extends Statement['kind']> = Extract<Statement, { kind: Kind }>;

/** The expressions of an initialiser. */
export function valuesOf({ value, parts }: Initialiser): Expression[] {
  return value === undefined ? [...parts.values()].flatMap(valuesOf) : [value];
}

export function hasEffects(node: Expression): boolean {
  return /^(update|assignment|call|statements)$/.test(node.kind) || operandsOf(node).some(hasEffects);
}

/** The operands that evaluating an expression may evaluate. */
export function operandsOf(form: Form): readonly Expression[] {
  if ('operand' in form) return [form.operand];
  if ('left' in form) return [form.left, form.right];
  if (form.kind === 'atomic') return form.operands;
  if (form.kind === 'conditional') return [form.test, ...form.arms];
  return form.kind === 'call' ? [form.callee, ...form.operands] : [];
}
