import { listType } from '../types/arguments.ts';
import { BOOL, integer, type Platform } from '../types/integer.ts';
import { FLOATING, type Type, unsupported } from '../types/type.ts';
import type { Binding, Variable } from './tree.ts';

/** The names of one block. A tag is bound as `tag name`. */
export class Scope {
  readonly bindings = new Map<string, Binding>();
  /** The automatic ones. */
  readonly variables: Variable[] = [];

  constructor(readonly outer?: Scope) {}

  lookup(name: string): Binding | undefined {
    let scope: Scope | undefined = this;
    while (scope !== undefined && !scope.bindings.has(name)) scope = scope.outer;
    return scope?.bindings.get(name);
  }

  /** Of variables and constants. */
  *names(): Iterable<string> {
    for (const [name, { kind }] of this.bindings) if (kind === 'variable' || kind === 'constant') yield name;
    if (this.outer?.outer !== undefined) yield* this.outer.names();
  }
}

/** Around every file: the types of the standard headers, which its own declarations hide. */
export function standardScope(platform: Platform): Scope {
  const { int, ptrdiff, size, time, clock, sigAtomic, wchar, fast } = platform;
  const types: Record<string, Type> = {
    bool: BOOL,
    size_t: size,
    ssize_t: ptrdiff,
    ptrdiff_t: ptrdiff,
    intptr_t: ptrdiff,
    uintptr_t: size,
    intmax_t: integer(64, true),
    uintmax_t: integer(64, false),
    time_t: time,
    clock_t: clock,
    sig_atomic_t: sigAtomic,
    wchar_t: wchar,
    FILE: unsupported('Files are not supported.'),
    va_list: listType(platform),
    __builtin_va_list: listType(platform),
    __int128_t: unsupported('Integers of 128 bits are not supported.'),
    __uint128_t: unsupported('Integers of 128 bits are not supported.'),
    float_t: unsupported(FLOATING),
    double_t: unsupported(FLOATING),
  };
  for (const bits of [8, 16, 32, 64]) {
    for (const sign of ['', 'u']) {
      types[`${sign}int${bits}_t`] = integer(bits, sign === '');
      types[`${sign}int_least${bits}_t`] = integer(bits, sign === '');
      types[`${sign}int_fast${bits}_t`] = integer(bits === 8 ? fast[0] : Math.max(bits, fast[1]), sign === '');
    }
  }
  const scope = new Scope();
  for (const [name, type] of Object.entries(types)) scope.bindings.set(name, { kind: 'type', type });
  scope.bindings.set('false', { kind: 'constant', value: 0n, type: int });
  scope.bindings.set('true', { kind: 'constant', value: 1n, type: int });
  return scope;
}
