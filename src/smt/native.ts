// Z3's C API, called through the wasm exports. That skips writing and parsing text, which outweighs a small query.

type Pointer = number;
type Nullary = (context: Pointer) => Pointer;
type Unary = (context: Pointer, a: Pointer) => Pointer;
type Binary = (context: Pointer, a: Pointer, b: Pointer) => Pointer;
type Ternary = (context: Pointer, a: Pointer, b: Pointer, c: Pointer) => Pointer;

type Functions<Name extends string, Signature> = { readonly [Each in Name as `_Z3_${Each}`]: Signature };
type Counted = `${'solver' | 'model' | 'params' | 'stats' | 'ast_vector'}_${'inc' | 'dec'}_ref`;

/** The part of Z3's Emscripten module that we call. Its promise API is five times slower for small queries. */
export type Z3Module = {
  readonly HEAPU8: Uint8Array;
  UTF8ToString(pointer: Pointer): string;
  _malloc(size: number): Pointer;
  _free(pointer: Pointer): void;
  _set_noop_error_handler(context: Pointer): void;
  _Z3_mk_config(): Pointer;
} & Functions<
  | `mk_${'context_rc' | 'bool_sort' | 'int_sort' | 'true' | 'false' | 'simple_solver' | 'params'}`
  | `del_${'config' | 'context'}`
  | 'get_error_code',
  Nullary
> &
  Functions<
    | Counted
    | `mk_${'not' | 'int_symbol' | 'string_symbol'}`
    | `solver_get_${'model' | 'unsat_core' | 'statistics'}`
    | `get_${'app_decl' | 'numeral_string'}`
    | 'inc_ref'
    | 'eval_smtlib2_string'
    | 'ast_vector_size'
    | 'stats_size',
    Unary
  > &
  Functions<
    | `mk_${'and' | 'or' | 'add' | 'mul' | 'eq' | 'ge' | 'le' | 'div' | 'mod' | 'const' | 'numeral'}`
    | `solver_${'assert' | 'set_params'}`
    | `stats_get_${'key' | 'uint_value'}`
    | 'model_get_const_interp'
    | 'ast_vector_get',
    Binary
  > &
  Functions<'mk_ite' | 'solver_check_assumptions' | `params_set_${'uint' | 'bool'}`, Ternary>;

/** One context of one instance. */
export interface Handle {
  readonly z3: Z3Module;
  readonly context: Pointer;
  /** False once the context is released, or Z3 has crashed. */
  isOpen(): boolean;
  /** Every call into Z3 goes through this, which throws `SolverLost` for a trap or a closed context. */
  guarded<T>(call: () => T): T;
}

function withBytes<T>(z3: Z3Module, bytes: Uint8Array, body: (pointer: Pointer) => T): T {
  // Through the heap, as a large operand would overflow the wasm stack.
  const pointer = z3._malloc(bytes.length + 4) >>> 0;
  if (pointer === 0) throw new Error('out of memory');
  z3.HEAPU8.set(bytes, pointer);
  const result = body(pointer);
  z3._free(pointer);
  return result;
}

export function withText<T>(z3: Z3Module, text: string, body: (pointer: Pointer) => T): T {
  return withBytes(z3, Buffer.from(`${text}\0`, 'latin1'), body);
}

export function withArray<T>(z3: Z3Module, items: readonly Pointer[], body: (pointer: Pointer) => T): T {
  return withBytes(z3, new Uint8Array(Int32Array.from(items).buffer), body);
}
