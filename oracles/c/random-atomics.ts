import { Random } from '../random.ts';
import type { Program } from './gcc.ts';

const TYPES = ['signed char', 'uint8_t', 'short', 'uint16_t', 'int', 'unsigned', 'long long', 'uint64_t'];
const OPERATORS = ['add', 'sub', 'and', 'or', 'xor'];
const ORDER = '__ATOMIC_SEQ_CST';

/** A sequence of atomic operations on values at the edges of their types. Each result is kept. */
export function randomAtomics(seed: number): Program {
  const random = new Random(seed, 13);
  const type = random.pick(TYPES);
  const value = () =>
    random.pick(['a', 'b', '0', '1', '-1', '127', '200', '32767', 'INT_MAX', 'INT_MIN', 'LLONG_MAX', 'g_e']);
  const [operator, any] = [() => random.pick(OPERATORS), () => random.pick([...OPERATORS, 'nand'])];
  const operations = [
    () => `atomic_fetch_${operator()}(&g_x, ${value()})`,
    () => `atomic_fetch_${operator()}_explicit(&g_x, ${value()}, memory_order_relaxed)`,
    () => `atomic_exchange(&g_x, ${value()})`,
    () => `(atomic_store(&g_x, ${value()}), atomic_load_explicit(&g_x, memory_order_acquire))`,
    () =>
      `(g_e = ${random.pick(['g_x', value()])}, atomic_compare_exchange_${random.pick(['weak', 'strong'])}(&g_x, &g_e, ${value()}))`,
    () => `(g_x ${random.pick(['|', '&', '^', ''])}= ${value()})`,
    () => `(g_x = 5, ${random.pick(['g_x++', '--g_x', 'g_x *= 3'])})`,
    () => `__atomic_fetch_${any()}(&g_y[b & 1], ${value()}, ${ORDER})`,
    () => `__atomic_${any()}_fetch(g_y, ${value()}, ${ORDER})`,
    () => `__sync_fetch_and_${any()}(g_y, ${value()})`,
    () => `__sync_${any()}_and_fetch(g_y + 1, ${value()})`,
    () =>
      `__sync_${random.pick(['bool', 'val'])}_compare_and_swap(g_y, ${random.pick(['g_y[0]', value()])}, ${value()})`,
    () => `__sync_lock_test_and_set(g_y, ${value()})`,
    () => `(__sync_lock_release(g_y), __sync_synchronize(), g_y[0])`,
    () => `(__atomic_exchange(g_y, g_y + 1, &g_e, ${ORDER}), g_e)`,
    () => `(__atomic_load(g_y, &g_e, ${ORDER}), __atomic_store(g_y + 1, &g_e, ${ORDER}), g_e)`,
    () => `__atomic_compare_exchange(g_y, &g_e, g_y + 1, 0, ${ORDER}, ${ORDER})`,
    () => 'atomic_flag_test_and_set(&g_f)',
    () => '(atomic_flag_clear(&g_f), atomic_thread_fence(memory_order_seq_cst), sizeof atomic_load(&g_x))',
  ];
  const steps = random.list(4, 10, (i) => `  g_r[${i}] = ${random.oneOf(...operations)};`);
  const text = `#include <stdatomic.h>
_Atomic(${type}) g_x = ATOMIC_VAR_INIT(3);
${type} g_y[2], g_e;
atomic_flag g_f = ATOMIC_FLAG_INIT;
long long g_r[${steps.length}];
void g_run(int a, int b) {\n${steps.join('\n')}\n}`;
  return { text, observed: ['g_x', 'g_y[0]', 'g_y[1]', 'g_e', ...steps.map((_, i) => `g_r[${i}]`)] };
}
