import { BOOL, BYTE, type IntegerType, integer, LONG_LONG, type Platform } from '../types/integer.ts';

/** What a function does that the program calls but does not define. */
export type Builtin =
  | { readonly kind: 'nondet' | 'abs' | 'swap'; readonly type: IntegerType }
  | { readonly kind: 'allocate'; readonly name: string }
  /** Without a type, it takes its operands as they are. */
  | { readonly kind: 'overflow'; readonly operator: string; readonly type?: IntegerType }
  | { readonly kind: 'format' | 'within' | 'apart' }
  /** Without a value, it sets the mask to its argument. */
  | { readonly kind: 'mask'; readonly value?: 0 | 1 }
  | { readonly kind: 'expect' | 'list' | 'random' | 'stub' | 'primask' }
  | { readonly kind: 'assert' | 'assume' | 'exit' | 'error' | 'output' | 'free' | 'memset' | 'memcpy' | 'memmove' };

/** Whether a call is a value and takes no step. */
export function isPure({ kind }: Builtin): boolean {
  return /^(nondet|abs|swap|list|allocate|expect|random|stub|primask)$/.test(kind);
}

/** Whether a call is how a program goes to `error`. */
export function isErrorFunction(builtin: Builtin | undefined): boolean {
  return builtin?.kind === 'assert' || builtin?.kind === 'error';
}

export const MASKING: ReadonlyMap<string, Builtin> = new Map<string, Builtin>([
  ...['__disable_irq', 'cli', '__VERIFIER_atomic_begin'].map((name) => [name, { kind: 'mask', value: 1 }] as const),
  ...['__enable_irq', 'sei', '__VERIFIER_atomic_end'].map((name) => [name, { kind: 'mask', value: 0 }] as const),
  ['__set_PRIMASK', { kind: 'mask' }],
  ['__get_PRIMASK', { kind: 'primask' }],
]);

export function builtinsOf({ char, int, long, size }: Platform): Map<string, Builtin> {
  const inputs = {
    bool: BOOL,
    _Bool: BOOL,
    char,
    uchar: BYTE,
    short: integer(16, true),
    ushort: integer(16, false),
    int,
    uint: integer(int.bits, false),
    unsigned: integer(int.bits, false),
    long,
    ulong: integer(long.bits, false),
    longlong: LONG_LONG,
    ulonglong: integer(64, false),
    size_t: size,
  };
  const each = (names: string, builtin: Builtin): [string, Builtin][] =>
    names.split(' ').map((name) => [name, builtin]);
  return new Map<string, Builtin>([
    ...Object.entries(inputs).flatMap(([name, type]) => each(`__VERIFIER_nondet_${name}`, { kind: 'nondet', type })),
    ...Object.entries({ abs: int, labs: long, llabs: LONG_LONG }).flatMap(([name, type]) =>
      each(name, { kind: 'abs', type }),
    ),
    ...['alloca', 'malloc', 'calloc'].flatMap((name) => each(name, { kind: 'allocate', name })),
    ...(['free', 'memset', 'memcpy', 'memmove'] as const).flatMap((kind) => each(kind, { kind })),
    ...each('__builtin_expect', { kind: 'expect' }),
    ...each('rand', { kind: 'random' }),
    ...each('assert __VERIFIER_assert', { kind: 'assert' }),
    ...each('__VERIFIER_assume', { kind: 'assume' }),
    ...each('exit _Exit abort', { kind: 'exit' }),
    ...each('reach_error __VERIFIER_error __assert_fail __builtin_trap __builtin_unreachable', { kind: 'error' }),
    ...each('puts putchar fputs fputc putc fflush perror srand __builtin_prefetch', { kind: 'output' }),
    ...each('printf fprintf sprintf snprintf vprintf vfprintf vsprintf vsnprintf', { kind: 'format' }),
    ...each('__va_first', { kind: 'list' }),
    ...(['within', 'apart'] as const).flatMap((kind) => each(`__${kind}`, { kind })),
    ...[16, 32, 64].flatMap((bits) => each(`__builtin_bswap${bits}`, { kind: 'swap', type: integer(bits, false) })),
    ...Object.entries({ add: '+', sub: '-', mul: '*' }).flatMap(([stem, operator]) => [
      ...each(`__builtin_${stem}_overflow`, { kind: 'overflow', operator }),
      ...[int, long, LONG_LONG].flatMap(({ bits }, longs) =>
        [...'su'].flatMap((sign) => {
          const type = integer(bits, sign === 's');
          return each(`__builtin_${sign}${stem}${'l'.repeat(longs)}_overflow`, { kind: 'overflow', operator, type });
        }),
      ),
    ]),
  ]);
}
