import { describe, expect, test } from 'vitest';
import { run } from '../support.ts';
import { program, results } from './support.ts';

const ANY = '__VERIFIER_nondet_bool()';
const RING = 'struct ring { char data[2]; char head; } ring;';

describe('what goes to error, beyond what sanitizers see', () => {
  test.each([
    ['an index into the next member', 'char *p = ring.data; r = p[2];'],
    ['a copy into the next member', 'memset(ring.data, 0, 3);'],
    ['a pointer before its array', 'char *p = ring.data - 1;'],
    ['a pointer that was never set', 'int *p; r = *p;'],
    ['a test of one', 'int *p; if (p) r = 1;'],
    [
      'a pointer from an earlier round',
      'int *p = &r; for (int i = 0; i < 2; i++) { int x = 1; *p = 2; p = &x; continue; }',
    ],
    ['a pointer after a goto out of its block', 'int *p; { int x = 1; p = &x; goto out; } out: r = *p;'],
    [
      'a pointer from an earlier call',
      'keep(); keep();',
      'int *kept = &r; void keep(void) { int x; *kept = 1; kept = &x; }',
    ],
    ['a pointer to what alloca gave a callee', 'r = *get();', 'int *get(void) { return alloca(4); }'],
    ['a use after free', 'int *p = malloc(4), *q = p; free(p); *q = 1;'],
    ['a second free', 'int *p = malloc(4); free(p); free(p);'],
    ['a free of a variable', 'free(&r);'],
    ['a call of null', 'void (*f)(void) = 0; f();'],
    ['a write to a string', 'char *s = "a"; *s = 0;'],
    ['an order between two objects', 'int x; r = &x < &r;'],
    ['an overlap in memcpy', 'char a[3] = { 0 }; memcpy(a + 1, a, 2);'],
    [
      'an index beside a call that ends the run',
      'int i = 2; r = stop() + ring.data[i];',
      'int stop(void) { exit(0); }',
    ],
  ])('%s', async (_, body, before = '') => {
    expect(await results(body, `${RING} ${before}`)).toBe('error');
  });
});

test.each([
  ['int *p = calloc(2, sizeof *p); p[1] = 3; r = p[0] + p[1]; free(p); free(0);', '3'],
  [`int a = 1, b = 2, *p = ${ANY} ? &a : &b; *p += 10; r = 100 * a + b;`, '1102 112'],
  ['for (char *p = ring.data; p != ring.data + 2; p++) r++;', '2'],
  ['r = (void *) &ring == (void *) ring.data && ring.data + 2 == &ring.head;', '1'],
  [
    'ring.head = 7; char *p = &ring.head; struct outer o = { 5, 6 }; int *in = &o.b; r = ((struct outer *) ((char *) in - __builtin_offsetof(struct outer, b)))->a;',
    '5',
  ],
  [
    'struct node c = { 3 }, b = { 2, &c }, a = { 1, &b }; for (struct node *n = &a; n; n = n->next) r = 10 * r + n->value;',
    '123',
  ],
  [
    'struct node a = { 1, &a }, b; memcpy(&b, &a, sizeof a); r = b.next->value; memset(&b, 0, sizeof b); r += !b.next;',
    '2',
  ],
  ['struct { struct { int a; }; int b; } s = { .a = 1, 2 }; r = 10 * s.a + s.b;', '12'],
  ['char s[4]; strcpy(s, "ab" "c"); r = 10 * strlen(s) + (strcmp(s, "abd") < 0) + memcmp(s, "abc", 4);', '31'],
  ['char d[2] = "a", s[2] = "b", *to = d, *from = s; *to++ = *from++; r = d[0] + (to - d);', '99'],
  ['r = ({ __typeof__(r) a = 2, b = 3; a < b ? a : b; }) + ({ int c = 4; if (c) c++; c; }); ({ r++; });', '8'],
  ['enum e : uint8_t { A = 255 } x = A; x++; r = x + sizeof x;', '1'],
  ['char c = -1; int x = 3; r = (uint16_t) c ^ x;', '65532'],
  ['r = sizeof(struct { int a : 18; long b : 4 __attribute__((aligned(2))); });', '8'],
  ['void *cookie = (void *) 42; r = (long) cookie;', '42'],
  ['_Bool b = 1; r = b++; r += b--; r += b;', '2'],
  ['_Bool a[1]; r = a[0]; for (int i = 0; i < 2; i++) { _Bool t[1]; r = t[0]; t[0] = 1; }', '0 1'],
])('%s', async (body, expected) => {
  expect(
    await results(body, `${RING} struct node { int value; struct node *next; }; struct outer { int a, b; };`),
  ).toBe(expected);
});

test('callbacks in a table each get their own context', async () => {
  const before = `struct a { int x; } a = { 1 }; struct b { char y; } b = { 2 };
    static void on_a(void *context) { r += ((struct a *) context)->x; } static void on_b(void *context) { r += 10 * ((struct b *) context)->y; }
    const struct { void (*call)(void *); void *context; } table[] = { { on_a, &a }, { &on_b, &b } };`;
  expect(await results('for (int i = 0; i < 2; i++) (*table[i].call)(table[i].context);', before)).toBe('21');
});

test('scalars are named as C names them, and an index adds no transitions', async () => {
  const model = await program(
    'int i; table[i].state = 1; m[1][2] = 3; p = &table[1];',
    'struct t { _Bool state; } table[3], *p; char m[2][3] = { 4 };',
  );
  expect(model.variables).toEqual(['r', 'table[0].state', 'table[1].state', 'table[2].state', 'p', 'm[1][2]', 'i']);
  expect(model.transitions).toHaveLength(4);
  expect(model.sorts.get('m[1][2]')).toMatchObject({ low: -128n, high: 127n });
  expect(model.sorts.get('p').names.get(run(model).at(-1).values.get('p'))).toBe('&table[1]');
  expect(model.scope.defines.get('m[0][0]').term[0].coefficient).toBe(4n);
});

describe('machine integers', () => {
  test.each([
    ['int x = 2147483647; x++;', '0', 'error', 'error'],
    ['long x = 2147483647; x++;', '0', '0', 'error'],
    ['long long size = 3000000000; r = (int) size;', '3000000000', '-1294967296', '-1294967296'],
    ['r = sizeof(void *) + (-1L < 1u);', '9', '9', '4'],
    ['int x = -2147483647 - 1; r = x % -1;', '0', 'error', 'error'],
    ['int n = 32; r = 1u << n;', 'error', 'error', 'error'],
    ['enum { TOP = 1 << 31 }; r = TOP < 0;', '0', '1', '1'],
  ])('%s', async (body, ...expected) => {
    const modes = ['unbounded', 'lp64', 'ilp32'];
    expect(await Promise.all(modes.map((integers) => results(body, '', { integers })))).toEqual(expected);
  });

  test('inputs keep to their types, and the default says what it leaves out', async () => {
    expect((await program('', '', { integers: 'lp64' })).sorts.get('r').high).toBe(2147483647n);
    expect((await program('')).notes[0]).toMatch(/narrowing.*'integers'/);
  });
});

describe('hardware', () => {
  test('a volatile object changes unless it is memory, or automatic', async () => {
    expect(await results('flag = 0; r = flag + flag;', 'volatile _Bool flag;')).toBe('0 1 2');
    expect(await results('flag = 1; r = flag;', 'volatile _Bool flag;', { volatile: 'memory' })).toBe('1');
    expect(await results('volatile int x = 3; r = x;')).toBe('3');
    expect(await results('r = flag = 1;', 'volatile _Bool flag;')).toBe('1');
  });

  test('a register is a variable called after its address', async () => {
    const before = 'typedef struct { volatile unsigned in, out; } port;';
    const body = 'port *p = (port *) 0x4000; p->out = 5; r = *(volatile unsigned *) 0x4004;';
    expect((await program(body, before)).variables).toContain('io_4004');
    expect(await results(body, before, { volatile: 'memory' })).toBe('5');
    expect(await results(body, before)).toBe('0 1 2');
  });

  test('no formula may trust a register once an unknown address is written', async () => {
    const model = await program('*(volatile int *) 64 = 1; *(volatile int *) (long) r = 2;');
    expect([...model.scope.hidden.keys()]).toEqual(['io_40']);
  });

  test('a stub returns any value and changes nothing, which a warning says', async () => {
    const [body, before, options] = ['r = hal_read(&r); hal_wait(1);', '_Bool hal_read(int *);', { stubs: ['hal_*'] }];
    expect(await results(body, before, options)).toBe('0 1');
    expect((await program(body, before, options)).warnings[0].message).toMatch(/stub 'hal_read' is given a pointer/);
    expect((await program('', '', { stubs: ['main'] })).warnings[0].message).toMatch(/has no effect/);
    expect(await results('assert(0);', '', { stubs: ['*', 'assert'] })).toBe('error');
    expect(await results('wait(1 / r);', '', { stubs: ['*'] })).toBe('error');
  });
});
