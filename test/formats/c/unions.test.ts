import { describe, expect, test } from 'vitest';
import { evaluate } from '../../../src/logic/evaluate.ts';
import { formula } from '../../syntax/support.ts';
import { run } from '../support.ts';
import { program, results } from './support.ts';

const TYPES = `union word { uint32_t all; int16_t half[2]; struct { uint8_t low : 4, kind : 4; } f; uint8_t raw[4]; };
  struct event { int tag; union { int *to; int count; struct { char a; _Bool b; }; long wide; }; };
  struct padded { char c; int i; }; struct base { int kind; }; struct timer { struct base base; int left; };
  static void wipe(void *p, size_t n) { memset(p, 0, n); }`;

const check = (modes) => async (body, expected) => {
  for (const integers of modes) expect(await results(body, TYPES, { integers })).toBe(expected);
};

describe('unions', () => {
  test.each([
    ['union word w = { 0x80010234 }; r = w.f.kind + 10 * w.raw[1] + w.half[1];', '-32744'],
    ['static union word w = { .all = 7, .half[1] = -2 }; r = w.raw[0] + w.raw[2];', '254'],
    ['union word w = { .f.kind = 1 }; w.raw[1]++; r = w.all;', '272'],
    ['union word w = { 0 }, v; int16_t *p = &w.half[0]; *p = -1; v = w; r = ((uint8_t *) &v)[1];', '255'],
    ['union word w; memcpy(w.raw, "\\1\\2\\0", 4); r = *(uint32_t *) w.raw;', '513'],
    ['union { union word w; char c; } u = { 0 }; union word w = { 5 }; u.w = w; r = u.c;', '5'],
    ['struct event e = { 1, { &r } }, f = e; *f.to = 4; f.count = 3; r += f.count;', '7'],
    ['static struct event e = { .to = &r }; struct event f; memcpy(&f, &e, sizeof e); *f.to = 2;', '2'],
    ['union { struct event e; int *p; } u = { 0 }; struct event e = { 1, { &r } }; u.e = e; *u.e.to = 6;', '6'],
    ['struct event e = { .a = 0 }; r = !e.to; e.to = &r; e.wide = 0; r += !e.to;', '2'],
    ['struct event e = { .to = &r }; e.a = 1; *e.to = 1;', 'error'],
    ['struct event e = { .to = &r }; r = e.count;', 'error'],
    ['union word w = { 0 }; int i = 4; r = w.raw[i];', 'error'],
  ])('%s', check(['lp64', 'unbounded']));

  test('a formula may name every member, though only the segments are variables', async () => {
    const model = await program('w.all = 0x01020304; r = 1;', `${TYPES} union word w;`, { integers: 'lp64' });
    expect(model.variables).toEqual(['r', 'w.f.low', 'w.f.kind', 'w.raw[1]', 'w.raw[2]', 'w.raw[3]']);
    for (const text of ['w.all == 16909060', 'w.raw[0] == 4', 'w.half[r] == 258'])
      expect(evaluate(formula(text, model).condition, run(model).at(-1).values)).toBe(true);
  });
});

describe('padding', () => {
  test.each([
    ['struct padded a, b; memset(&a, 0, sizeof a); wipe(&b, sizeof b); r = memcmp(&a, &b, sizeof a);', '0'],
    ['static struct padded a; struct padded b = { 0 }, c = b; r = memcmp(&a, &c, sizeof a);', '0'],
    ['struct { uint8_t on : 1; } c; memset(&c, 6, 1); c.on = 1; r = *(char *) &c;', '7'],
    ['struct { uint8_t on : 7; } c = { 1 }; r = *(uint8_t *) &c;', '1 129'],
  ])('%s', check(['lp64']));

  test('has no variables unless the program reads it', async () => {
    const { variables } = await program('struct padded a, b; memset(&a, 0, sizeof a); b = a;', TYPES);
    expect(variables).toEqual(['r', 'a.c', 'a.i', 'b.c', 'b.i']);
  });
});

describe('from a member to its struct', () => {
  test.each([
    ['struct timer t = { { 1 }, 2 }; wipe((struct timer *) &t.base.kind, sizeof t); r = t.left;', '0'],
    ['struct timer t = { { 1 }, 2 }; wipe(&t.base, sizeof t); r = t.left;', '0'],
    ['struct timer t = { { 1 }, 2 }; wipe(&t.base.kind, sizeof t);', 'error'],
    ['struct timer t = { { 1 }, 2 }; wipe(&t.base, sizeof t + 1);', 'error'],
    ['struct timer t = { { 1 }, 2 }; size_t n = 4; r = ((struct timer *) ((char *) &t.left - n))->base.kind;', '1'],
    ['struct s { int a; char name[2]; } s = { 3 }; r = ((struct s *) ((char *) s.name - 4))->a;', '3'],
  ])('%s', check(['lp64']));
});
