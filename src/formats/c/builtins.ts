import { BOOL, INT, type IntegerType, LONG, UNSIGNED, UNSIGNED_LONG } from './types.ts';

/** What a function does that the file calls but does not define. */
export type Builtin =
  | { readonly kind: 'nondet' | 'abs'; readonly type: IntegerType }
  | { readonly kind: 'assert' | 'assume' | 'exit' | 'error' | 'output' };

const NONDET: Readonly<Record<string, IntegerType>> = {
  bool: BOOL,
  _Bool: BOOL,
  char: { bits: 8, signed: true },
  uchar: { bits: 8, signed: false },
  short: { bits: 16, signed: true },
  ushort: { bits: 16, signed: false },
  int: INT,
  uint: UNSIGNED,
  unsigned: UNSIGNED,
  long: LONG,
  ulong: UNSIGNED_LONG,
  longlong: LONG,
  ulonglong: UNSIGNED_LONG,
  size_t: UNSIGNED_LONG,
};

export const BUILTINS: ReadonlyMap<string, Builtin> = new Map<string, Builtin>([
  ...Object.entries(NONDET).map(([name, type]) => [`__VERIFIER_nondet_${name}`, { kind: 'nondet', type }] as const),
  ['abs', { kind: 'abs', type: INT }],
  ['labs', { kind: 'abs', type: LONG }],
  ['llabs', { kind: 'abs', type: LONG }],
  ['assert', { kind: 'assert' }],
  ['__VERIFIER_assert', { kind: 'assert' }],
  ['__VERIFIER_assume', { kind: 'assume' }],
  ['exit', { kind: 'exit' }],
  ['_Exit', { kind: 'exit' }],
  ['abort', { kind: 'exit' }],
  ['reach_error', { kind: 'error' }],
  ['__VERIFIER_error', { kind: 'error' }],
  ['__assert_fail', { kind: 'error' }],
  ['printf', { kind: 'output' }],
  ['puts', { kind: 'output' }],
  ['putchar', { kind: 'output' }],
]);
