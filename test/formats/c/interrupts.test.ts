import { describe, expect, test } from 'vitest';
import { compare } from '../../../oracles/interrupts/compare.ts';
import { decide } from '../../../src/decide/decide.ts';
import { interruptsOf } from '../../../src/formats/interrupt.ts';
import { parseFormula } from '../../../src/ltl/parse.ts';
import { viewsOf } from '../../../src/product/view.ts';
import { sourceOf } from '../../../src/syntax/source.ts';
import { alone, solvers } from '../../support/check.ts';
import { blocks } from '../../support/docs.ts';
import { readFiles, refusals } from './support.ts';

const HEAD = '#include <assert.h>\n#include <stdatomic.h>\n#include <string.h>\n';

function read(text, { interrupts = { h: 1 }, integers = 'arm', ...options }: Record<string, unknown> = {}) {
  return readFiles({ 'model.c': HEAD + text }, { integers, interrupts: interruptsOf(interrupts), ...options });
}

const taskOf = (model, formula) => ({ model, assumptions: [], property: parseFormula(sourceOf('f', formula), model) });

async function holds(text, formula = 'G !@error', options = {}) {
  const task = taskOf(await read(text, options), formula);
  const { verdict } = decide(task, { solvers, slots: [alone('enumeration')], wanted: () => true, anyTrace: true });
  solvers.release();
  expect(verdict).not.toBe('unknown');
  return verdict === 'holds';
}

const warnings = async (text, options = {}) => (await read(text, options)).warnings.map(({ message }) => message);

test('random programs agree with an interpreter, with and without the reduction', async () => {
  const found = [];
  for (let seed = 1; found.length < 8; seed++) found.push(...[(await compare(seed, 1000)) ?? []].flat());
  expect(found.flatMap(({ faults }) => faults)).toEqual([]);
  expect(new Set(found.flatMap(({ verdicts }) => verdicts)).size).toBe(2);
});

describe('a lost update', () => {
  const counter = (statement, type = 'volatile int') => `${type} n; volatile int once;
    void h(void) { if (!once) { once = 1; n += 2; } }
    int main(void) { ${statement} __disable_irq(); assert(n == 1 + 2 * once); }`;
  const [cmsis, avrLibc] = blocks('docs/guides/interrupts.md', 'c').slice(-2);

  test.each([
    'n++;',
    'n += 1;',
    'n = n + 1;',
    'int old = n++;',
    'volatile int *p = &n; ++*p;',
    'cli(); int m = n; sei(); cli(); n = m + 1; sei();',
  ])('is found in %s', async (statement) => expect(await holds(counter(statement))).toBe(false));

  test.each([
    '__disable_irq(); n++; __enable_irq();',
    '__VERIFIER_atomic_begin(); n++; __VERIFIER_atomic_end();',
    'asm volatile("CPSID i\\n\\tisb" ::: "memory"); n++; asm("cpsie i");',
    'cli(); unsigned m = __get_PRIMASK(); cli(); __set_PRIMASK(m); n++;',
    '__atomic_fetch_add(&n, 1, __ATOMIC_RELAXED);',
    '__sync_fetch_and_add(&n, 1);',
  ])('is not in %s', async (statement) => expect(await holds(counter(statement))).toBe(true));

  test('is in an atomic only if it is read and written apart', async () => {
    const loop = 'int old = n; while (!atomic_compare_exchange_weak(&n, &old, old + 1));';
    for (const statement of ['n++;', loop]) expect(await holds(counter(statement, 'atomic_int'), 'F @end')).toBe(true);
    expect(await holds(counter('n = n + 1;', 'atomic_int'))).toBe(false);
    expect(
      await holds(
        'atomic_int n; void h(void) {} int main(void) { int e = 0; assert(atomic_compare_exchange_weak(&n, &e, 1)); }',
      ),
    ).toBe(false);
  });

  test("is not under the guide's stand-ins, which unmask again", async () => {
    const guarded = [
      [cmsis + counter('uint32_t m = __get_PRIMASK(); __disable_irq(); n++; __set_PRIMASK(m);'), 'arm'],
      [avrLibc + counter('ATOMIC_BLOCK(ATOMIC_RESTORESTATE) { n++; }'), 'avr'],
      [avrLibc + counter('ATOMIC_BLOCK(ATOMIC_FORCEON) { n++; break; }'), 'avr'],
      [`#define SREG (*(volatile uint8_t *)0x5F)\n${counter('uint8_t s = SREG; cli(); n++; SREG = s;')}`, 'avr'],
    ];
    for (const [text, integers] of guarded) {
      expect(await holds(text, 'G !@error', { integers })).toBe(true);
      expect(await holds(text, 'G (n == 1 -> G n == 1)', { integers })).toBe(false);
    }
  });

  test("the program's own definition of a mask comes first, and a stub does not", async () => {
    const text = counter('cli(); n++;');
    expect(await holds(`void cli(void) {} ${text}`)).toBe(false);
    expect(await holds(text, 'G !@error', { stubs: ['cli'] })).toBe(true);
  });

  test('is found between bit-fields of one unit', async () => {
    const flags = (between) => `struct { unsigned a : 1; ${between} unsigned b : 1; } f; volatile int done;
      void h(void) { f.b = done = 1; } int main(void) { f.a = 1; cli(); assert(f.b == done); }`;
    expect(await holds(flags(''))).toBe(false);
    expect(await holds(flags('unsigned : 0;'))).toBe(true);
  });

  test.each(['struct { uint8_t a : 1; };', 'uint8_t a : 1;'])('is found in a union, beside %s', async (member) => {
    const flags = (byte) => `union { ${member} uint8_t all[2]; } f; volatile int done;
      void h(void) { f.all[${byte}] |= 2; done = 1; }
      int main(void) { f.a = 1; cli(); assert(f.a && (f.all[${byte}] & 2) == 2 * done); }`;
    expect([await holds(flags(0)), await holds(flags(1))]).toEqual([false, true]);
  });
});

describe('tearing', () => {
  const reading = (type, [a, b]) => `volatile ${type} x = ${a}; void h(void) { x = ${b}; }
    int main(void) { ${type} v = x; assert(v == ${a} || v == ${b}); }`;
  const writing = (type, [a, b]) => `volatile ${type} x = ${a}; void h(void) { assert(x == ${a} || x == ${b}); }
    int main(void) { x = ${b}; }`;

  test.each([
    ['avr', 'uint16_t', [255, 256], false],
    ['avr', 'int', [-1, 0], false],
    ['avr', 'uint16_t', [256, 257], true],
    ['avr', '_Atomic uint16_t', [255, 256], true],
    ['arm', 'uint32_t', [65535, 65536], true],
    ['arm', 'int64_t', [-1, 0], false],
    ['ilp32', 'int64_t', [-1, 0], false],
    ['lp64', 'int64_t', [-1, 0], true],
  ])('on %s, a %s that changes as in %j is whole: %s', async (integers, type, values, isWhole) => {
    for (const make of [reading, writing])
      expect(await holds(make(type, values), 'G !@error', { integers })).toBe(isWhole);
  });

  test('the words go in either order, and no formula sees a masked write half done', async () => {
    for (const value of [0, 511]) {
      expect(await holds(reading('uint16_t', [255, 256]), `G (@error -> v != ${value})`, { integers: 'avr' })).toBe(
        false,
      );
      expect(await holds(writing('uint16_t', [255, 256]), `G x != ${value}`, { integers: 'avr' })).toBe(false);
    }
    const masked = writing('uint16_t', [255, 256]).replace('{ x =', '{ cli(); x =');
    expect(await holds(masked, 'G (x == 255 || x == 256)', { integers: 'avr' })).toBe(true);
  });

  test('the words of two reads interleave, or else they are refused', async () => {
    const both = (type, check) => `volatile ${type} a = 255, b = 255; void h(void) { a = b = 256; }
      int main(void) { ${check} }`;
    const verdictOf = (check) => holds(both('uint16_t', check), 'G !@error', { integers: 'avr' });
    expect(await verdictOf('assert(!((a == 511) & (b == 511)));')).toBe(false);
    expect(await verdictOf('assert(!(a == 511 && b == 511));')).toBe(true);
    await expect(warnings(both('uint64_t', 'assert(a + b != a);'), { integers: 'avr' })).rejects.toThrow(
      'too many to try each',
    );
  });

  test('the result of checked arithmetic is stored word by word', async () => {
    const adding = (before) => `uint16_t x = 255; void h(void) { assert(x == 255 || x == 256); }
      int main(void) { ${before} assert(!__builtin_add_overflow(x, 1, &x) && x == 256); }`;
    expect(await holds(adding(''), 'G !@error', { integers: 'avr' })).toBe(false);
    expect(await holds(adding('cli();'), 'G !@error', { integers: 'avr' })).toBe(true);
    expect(await holds(adding('').replace(/assert\(x ==.*?;/, 'int y = x;'), 'F @end', { integers: 'avr' })).toBe(true);
  });

  test('a torn pointer is invalid', async () => {
    const text = 'char a, b, *volatile p = &a; void h(void) { *p = 1; } int main(void) { p = &b; }';
    expect([await holds(text, 'G !@error', { integers: 'avr' }), await holds(text)]).toEqual([false, true]);
  });

  test('bytes are copied one by one, and still checked', async () => {
    const copying = (call) => `char s[4] = { 1, 2, 3, 4 }, c[4]; void h(void) { assert(s[0] < s[3] || s[3] == 0); }
      int main(void) { ${call} }`;
    expect(await holds(copying('memset(s, 0, 4);'), 'G (s[0] == 0 -> s[3] == 0)')).toBe(false);
    expect(await holds(copying('memset(s, 0, 4);'), 'G (s[3] == 0 -> s[0] == 0)')).toBe(false);
    expect(await holds(copying('memmove(s + 1, s, 3); assert(s[3] == 3 && s[2] == 2);'))).toBe(true);
    for (const call of ['memcpy(s + 1, s, 2);', 'memcpy(s + 1, c, 4);']) expect(await holds(copying(call))).toBe(false);
  });
});

describe('order', () => {
  const pair = (check) => `volatile int a, b; int get_a(void) { return a; } int get_b(void) { return b; }
    void h(void) { a = b = 1; } int main(void) { ${check} }`;

  test.each(['a - b', 'get_a() - get_b()', 'a - get_b()'])('%s reads in either order', async (difference) => {
    for (const value of [1, -1]) expect(await holds(pair(`assert(${difference} != ${value});`))).toBe(false);
  });

  test('&& and ?: read in theirs, and a variable that is named twice is read twice', async () => {
    expect(await holds(pair('assert(!(a && !b)); assert(b ? a : 1);'))).toBe(true);
    expect(await holds(pair('assert(a == a);'))).toBe(false);
  });

  test('an input that selects an element is taken once', async () => {
    const text = 'volatile int m[2] = { 0, 10 }, z; void h(void) { m[0] += z; m[1] += z; }';
    expect(await holds(`${text} int main(void) { m[__VERIFIER_nondet_bool()]++; assert(m[0] + m[1] == 11); }`)).toBe(
      true,
    );
  });
});

describe('handlers', () => {
  const waiting = 'volatile int flag; void h(void) { flag = 1; } int main(void) { BEFORE while (!flag); }';

  test('one starts only if it is fair and can, and interrupted code goes on', async () => {
    const fair = { interrupts: { h: { priority: 1, fair: true } } };
    expect(await holds(waiting.replace('BEFORE', ''), 'F terminated')).toBe(false);
    expect(await holds(waiting.replace('BEFORE', ''), 'F terminated', fair)).toBe(true);
    expect(await holds(waiting.replace('BEFORE', 'cli();'), 'F terminated', fair)).toBe(false);
    expect(await holds('void h(void) {} int main(void) { for (;;) { cli(); sei(); } }', 'G F taken(h)', fair)).toBe(
      true,
    );
  });

  test('one starts before the first access, unless the program masks ahead of that', async () => {
    const text = (start) =>
      `int ready; void off(int why) { cli(); } void h(void) { assert(ready); } int main(void) { ${start} sei(); }`;
    expect(await holds(text('int n = 1; off(n); ready = 1;'))).toBe(true);
    for (const start of ['ready = 1;', 'ready = 0; cli(); ready = 1;']) expect(await holds(text(start))).toBe(false);
  });

  test('only a higher priority interrupts', async () => {
    const text = 'int busy; void h(void) { busy = 1; busy = 0; } void g(void) { assert(!busy); } int main(void) {}';
    const verdicts = [1, 2, 3].map((g) => holds(text, 'G !@error', { interrupts: { h: 2, g } }));
    expect(await Promise.all(verdicts)).toEqual([true, true, false]);
  });

  test('a formula sees a handler where the two share nothing, and a label while it is interrupted', async () => {
    const text = 'int a, b; void h(void) { b = 1; b = 0; } int main(void) { a = 1; busy: a = 0; done: return 0; }';
    for (const formula of [
      'G !(a == 1 && b == 1)',
      'G !(@busy && b == 1)',
      'G !(at(busy) && taken(h))',
      'G (@done -> b == 0)',
    ])
      expect(await holds(text, formula), formula).toBe(false);
    expect(await holds(text, 'G (a == 1 <-> at(busy)) && F G @done')).toBe(true);
  });

  test('a function that both call has its locals twice, and a handler can use a local that it is lent', async () => {
    const twice = 'int same(int v) { int w = v; return w; } void h(void) { same(2); }';
    expect(await holds(`${twice} int main(void) { assert(same(1) == 1); }`, 'G !@error && X true')).toBe(true);
    const lent = (end) => `struct job { int *to; } *volatile job; void h(void) { if (job) *job->to = 1; }
      int main(void) { int r = 0; { struct job j = { &r }; job = &j; ${end} } for (;;); }`;
    expect(await holds(lent('job = 0;'))).toBe(true);
    expect(await holds(lent('job = 0;'), 'G r == 0')).toBe(false);
    expect(await holds(lent(''))).toBe(false);
  });

  test('a volatile variable is memory and a register is not, unless the key says otherwise', async () => {
    const text = (object) =>
      `volatile char v; void h(void) {} int main(void) { ${object} = 1; assert(${object} == 1); }`;
    expect(await holds(text('v'))).toBe(true);
    expect(await holds(text('v'), 'G !@error', { volatile: 'changing' })).toBe(false);
    expect(await holds(text('*(volatile char *)64'))).toBe(false);
  });

  test('steps that a handler cannot tell apart get no copy of it', async () => {
    const model = await read(`int s, a; void h(void) { s = 1; } int main(void) { ${'a++; '.repeat(20)} s = 2; }`);
    const starts = (formula) =>
      viewsOf(taskOf(model, formula))('written').task.model.transitions.filter(({ action }) => action === 0).length;
    expect([starts('G s < 3'), starts('G a < 30')]).toEqual([2, 21]);
  });
});

describe('what is said of a program', () => {
  test('a shared variable that is not volatile, unless it is masked or atomic', async () => {
    const using = (declaration, use) => warnings(`${declaration} void h(void) { n = 1; } int main(void) { ${use} }`);
    expect(await using('int n;', 'while (!n);')).toEqual([
      expect.stringMatching(/^'n' is shared with 'h', and is neither volatile nor atomic/),
    ]);
    expect(await using('int n;', 'n = 2;')).toHaveLength(1);
    expect(await using('int n;', 'cli(); n++; sei(); __atomic_store_n(&n, 0, 0);')).toEqual([]);
    for (const type of ['volatile int', 'atomic_int'])
      expect(await using(`${type} n;`, 'while (!n); n = 0;')).toEqual([]);
  });

  test('a handler that is called by hand, or that nothing starts', async () => {
    const text =
      'void h(void) {} void TIM_IRQHandler(void) {} void A_vect(void) {} __attribute__((signal)) void s(void) {}';
    const calls = `${text} int main(void) { h(); TIM_IRQHandler(); A_vect(); s(); }`;
    expect((await warnings(calls, { interrupts: {} })).map((message) => message.split(' looks like')[0])).toEqual([
      "'TIM_IRQHandler'",
      "'A_vect'",
      "'s'",
    ]);
    expect(await warnings(calls)).toEqual([]);
    expect(await warnings(`${text} int main(void) { A_vect(); s(); }`)).toEqual([
      expect.stringMatching(/^'TIM_IRQHandler' .* can never start/),
    ]);
    expect(await warnings('void h(void) {} int main(void) { cli(); for (;;); }')).toEqual([
      expect.stringMatching(/^The handler 'h' can never start/),
    ]);
  });

  test.each([
    ['void hh(void) {} int main(void) {}', /1:1 The program defines no function 'h' .* 'hh'/],
    ['void h(int x) {} int main(void) {}', /4:6 The handler 'h' has parameters/],
    ['void h(void) { asm("msr basepri, r0"); } int main(void) {}', /4:16 'asm' is not supported/],
    ['void h(void) { int m; asm("cpsid i" : "=r"(m)); } int main(void) {}', /'asm' is not supported/],
    ['void h(void) { int *p = malloc(4); } int main(void) {}', /may run more than once/],
    ['void h(void) {} int main(void) { vTaskStartScheduler(); }', /An RTOS's scheduler is not supported/],
    ['void h(void) {} int main(void) { pthread_create(0, 0, 0, 0); }', /'pthread_create' is not supported/],
  ])('%s is refused', async (text, message) => expect((await refusals(read(text)))[0]).toMatch(message));
});
