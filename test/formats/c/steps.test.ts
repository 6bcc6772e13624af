import { describe, expect, test } from 'vitest';
import { printCondition, printTerm } from '../../../src/logic/print.ts';
import { endings, read, run } from '../support.ts';

const main = (body, before = '') => `${before} int main(void) { ${body} }`;
const program = (body, before?) => read('c', main(body, before));
const history = (states, name) => states.map(({ values }) => Number(values.get(name)));
const at = (model, states, name) =>
  states.map(({ location }) => Number(model.scope.locationAliases.get(name)?.includes(location) ?? 0));

describe('steps', () => {
  test('position 0 has globals at their initial values and locals arbitrary', async () => {
    const model = await program(
      'int x; unsigned char c; int y = 1; static int s;',
      'int g, h = -2; extern int e; int h;',
    );
    expect(printCondition(model.init)).toBe('g == 0 && h == -2 && c >= 0 && c <= 255 && s == 0');
    expect(model.notes[0]).toMatch(/Signed integers.*unbounded/);
  });

  test('one step is one assignment or test, and jumps take none', async () => {
    const model = await program('int x; x = 0; while (x < 2 && x >= 0) { x++; continue; } goto out; out: return 0;');
    expect(history(run(model, { x: 9 }), 'x')).toEqual([9, 0, 0, 1, 1, 2, 2]);
  });

  test('assignments run in order, and other variables keep their values', async () => {
    expect(endings(await program('int a, b, c; a = b; b = a;'), ['a', 'b', 'c'], { a: 1, b: 2, c: 3 })).toEqual([
      'end 2,2,3',
    ]);
  });

  test('transitions have spans, also after macros and comments, and locations are named after lines', async () => {
    const model = await read(
      'c',
      '#define LIMIT 10\nint x;\nint main() {\n  /* é */ while (x < LIMIT)\n    x += 2;\n}',
    );
    expect(
      model.transitions.map(({ from, to, span }) => `${from} ${to} ${span.line}:${span.column}-${span.endColumn}`),
    ).toEqual(['line4 line5 4:18-27', 'line4 end 4:18-27', 'line5 line4 5:5-11']);
  });

  test.each(['for (;;);', 'while (1) {}', 'again: goto again;', 'a: goto b; b: goto a;', 'do {} while (true);'])(
    '%s runs for ever',
    async (body) => expect(run(await program(body), {}, 20)).toHaveLength(20),
  );

  test('the parameters of the entry function are inputs', async () => {
    const model = await read('c', 'int r; void half(int n, _Bool up) { r = (n + up) / 2; }', 'half');
    expect(printCondition(model.init)).toBe('r == 0 && up >= 0 && up <= 1');
    expect(endings(model, ['r'], { n: -8, up: 1 })).toEqual(['end -3']);
    expect((await read('c', 'int main(int argc, char **argv) { return 0; }')).variables).toEqual(['argc']);
  });

  test('signed integers are unbounded', async () => {
    const model = await program('int x = INT_MAX; x++; long y = 9007199254740993 * x;', '#include <limits.h>\n');
    expect(endings(model, ['x', 'y'])).toEqual([`end 2147483648,${9007199254740993n * 2147483648n}`]);
  });
});

describe('choices', () => {
  const any = '__VERIFIER_nondet_bool()';

  test('each call chooses anew', async () => {
    expect(endings(await program(`int x = ${any} - ${any};`), ['x'])).toEqual(['end -1', 'end 0', 'end 1']);
    const loop = await program(`int x = 0; for (int i = 0; i < 2; i++) if (${any}) x++;`);
    expect(endings(loop, ['x'])).toEqual(['end 0', 'end 1', 'end 2']);
  });

  test('one call is one choice', async () => {
    const model = await program('int x, y; x = y = __VERIFIER_nondet_int(); x -= y;');
    expect(endings(model, ['x'])).toEqual(['end 0']);
    expect(endings(await program(`int x = 5; switch (${any}) { case 0: case 1: x = 0; }`), ['x'])).toEqual(['end 0']);
  });

  test.each([
    ['in a loop', 'for (int i = 0; i < 2; i++) { _Bool t; r = t; t = 1; }', ''],
    ['in a function called twice', 'f(); f();', 'void f(void) { _Bool t; r = t; t = 1; }'],
    ['after a label', 'int n = 0; top: ; _Bool t; r = t; t = 1; if (!n++) goto top;', ''],
    ['that a goto passes', 'for (int i = 0; i < 2; i++) { if (i) goto use; _Bool t = 1; use: r = t; }', ''],
    ['that a switch passes', 'for (int i = 0; i < 2; i++) switch (i) { case 0: ; _Bool t = 1; case 1: r = t; }', ''],
    ['that is a missing result', 'r = f();', '_Bool f(void) {}'],
  ])('a local %s is arbitrary each time', async (_, body, before) => {
    expect(endings(await program(body, `int r; ${before}`), ['r'])).toEqual(['end 0', 'end 1']);
  });

  test('a failed assumption discards the run', async () => {
    const model = await program('int x; __VERIFIER_assume(x > 0); x = 0;');
    expect(run(model, { x: 0 }).at(-1).location).toBe(model.discard);
    expect(run(model, { x: 1 }).at(-1).location).toBe('end');
  });
});

describe('endings', () => {
  test.each([
    ['assert(x > 0 && "why"); x = 5;', 'error 0'],
    ['assert(x == 0); x = 5;', 'end 5'],
    ['x = 1 / x;', 'error 0'],
    ['x %= x;', 'error 0'],
    ['1 / x;', 'error 0'],
    ['return 0 * (1 / x);', 'error 0'],
    ['switch (1 % x) {}', 'error 0'],
    ['printf("%d", 1 / x);', 'error 0'],
    ['if (x != 0 && 1 / x) x = 1; else x = 2;', 'end 2'],
    ['if (x == 0 || 1 / x) x = 1;', 'end 1'],
    ['if (1 / x || 1) x = 1;', 'error 0'],
    ['x = x ? 1 / x : 3;', 'end 3'],
    ['reach_error(); x = 1;', 'error 0'],
    ['stop(); x = 1;', 'end 0'],
    ['abort(); x = 1;', 'end 0'],
  ])('%s', async (body, ending) => {
    expect(endings(await program(body, 'int x; void stop(void) { exit(1); }'), ['x'])).toEqual([ending]);
  });
});

describe('names', () => {
  test('error and every label can be named, reachable or not', async () => {
    expect((await program('return 0; never: ;')).locations).toEqual(['end', 'error', 'never']);
  });

  test('a label holds only where control has passed it', async () => {
    const model = await program('int x; if (x) { taken: ; } x = 2; end: ;');
    expect(at(model, run(model, { x: 1 }), 'taken')).toEqual([0, 1, 0]);
    expect(at(model, run(model, { x: 0 }), 'taken')).toEqual([0, 0, 0]);
    const early = await program('int x; if (x) return 0; x = 2; end: ;');
    expect(at(early, run(early, { x: 1 }), 'end')).toEqual([0, 0]);
  });

  test('a label on a while loop holds in every round, and one on a for loop at its initialiser', async () => {
    const model = await program('int x = 1; w: while (x) x--; f: for (x = 1; x; x--);');
    expect(at(model, run(model), 'w')).toEqual([0, 1, 0, 1, 0, 0, 0, 0, 0]);
    expect(at(model, run(model), 'f')).toEqual([0, 0, 0, 0, 1, 0, 0, 0, 0]);
  });

  test('a label in a function holds in each call', async () => {
    const model = await program('f(); g = 0; f();', 'int g; void f(void) { inside: g++; }');
    expect(at(model, run(model), 'inside')).toEqual([1, 0, 1, 0]);
  });

  test('at(error) covers a label of that name and failed assertions', async () => {
    const model = await program('int x; error: assert(x);');
    expect(at(model, run(model, { x: 0 }), 'error')).toEqual([1, 1]);
  });

  test('shadowed and callee variables have names of their own', async () => {
    const model = await program('int x, i; { int i; } int i_2 = f(1) + 1;', 'int x; int f(int x) { return x; }');
    expect(model.variables).toEqual(['x', 'main.x', 'i', 'i_3', 'i_2', 'f.x', 'f.result']);
    expect(model.notes).toContain("'i_3' is the 'i' declared on line 1.");
  });
});

test('formulas may name enum constants and numeric macros, but a variable of that name comes first', async () => {
  const before =
    '#define LIMIT (-3)\n#define SUM 1 + 2\n#define OCTAL 010\ntypedef enum {false, true} bool; enum { IDLE, BUSY = 4, shadowed };';
  const { scope } = await program('int shadowed = 1;', before);
  const values = [...scope.defines].map(([name, { term }]) => `${name} ${printTerm(term)}`);
  expect(values).toEqual(['IDLE 0', 'BUSY 4', 'LIMIT -3', 'OCTAL 8']);
});

test('a case is converted to the type of its switch, and labels one statement', async () => {
  expect(endings(await program('int x = -1; switch (x) { case 0xFFFFFFFF: assert(0); }'), ['x'])).toEqual(['error -1']);
  const body = await program('int x = 0; switch (x) { case 0: if (x) case 1: x++; assert(0); }');
  expect(endings(body, ['x'])).toEqual(['error 0']);
  expect(endings(await program('int a = 1; if ((a) && a > 0) a = 2;'), ['a'])).toEqual(['end 2']);
});

test('a step says which function runs, and temporaries are marked', async () => {
  const model = await program('int y = f(1) + 1;', 'int f(int x) { return x; }');
  expect(model.transitions.map((step) => step.function)).toEqual(['main', 'f', 'main']);
  expect(model.temporaries).toEqual(['f.result']);
});
