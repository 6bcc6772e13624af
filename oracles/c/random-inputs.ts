// Programs that fail only if each input reaches the call that the model gave it to.
import { Random } from '../random.ts';

export const STUBS = ['sense', 'notify'];

/** Its inputs stand in arguments, behind short circuits, in loops and in calls whose result is dropped. */
export function randomInputProgram(seed: number): string {
  const random = new Random(seed, 0);
  const input = (): string =>
    random.pick(['__VERIFIER_nondet_bool()', '(sense() & 1)', '(__VERIFIER_nondet_uchar() % 3)']);
  const plain = (): string => random.pick(['a', 'b', '1', '2']);
  const value = (depth: number): string =>
    depth === 0
      ? random.oneOf(input, input, plain)
      : random.oneOf(
          () => `(${value(depth - 1)} ${random.pick(['&&', '||'])} ${value(depth - 1)})`,
          () => `(${value(depth - 1)} ? ${value(depth - 1)} : ${value(depth - 1)})`,
          () => `mix(${value(depth - 1)}, ${value(depth - 1)})`,
          () => `(${value(depth - 1)} + ${plain()})`,
          () => 'ask()',
        );
  const statement = (depth: number): string =>
    random.oneOf(
      () => `a = (2 * a + ${value(2)}) % 7;`,
      () => `b = (3 * b + ${value(1)}) % 5;`,
      () => random.pick([`${input()};`, `notify(${value(1)});`, 'ask();', `__VERIFIER_assume(${value(1)});`]),
      () =>
        depth === 0 ? 'b = a % 5;' : `if (${value(1)}) { ${statement(depth - 1)} } else { ${statement(depth - 1)} }`,
      () => (depth === 0 ? 'a = b;' : `for (int i = 0; i < 2; i++) { ${statement(depth - 1)} }`),
    );
  return `_Bool __VERIFIER_nondet_bool(void);
unsigned char __VERIFIER_nondet_uchar(void);
void __VERIFIER_assume(int), reach_error(void);
unsigned char sense(void), notify(int);
int a, b;
static int mix(int x, int y) { return (2 * x + y) % 4; }
static int ask(void) { notify(0); return sense() % 3; }
int main(void) {
  for (int round = 0; round < 2; round++) {
    ${random.list(4, 6, () => statement(1)).join('\n    ')}
  }
  if (a == ${random.integer(1, 6)} && b == ${random.integer(1, 4)}) reach_error();
}
`;
}
