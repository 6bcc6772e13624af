import { expect, test } from 'vitest';
import { program, readFiles, refusals, results } from './support.ts';

const FUNCTIONS =
  'int g, h; int set(void) { return g = 1; } int put(void) { return h = 1; } int spin(void) { while (h); return 0; } extern int *outside;';

test.each([
  ['g = *h;', /:2:5 This is neither a pointer/],
  ['scanf("%d", &g);', /:2:1 The function 'scanf' has no body here. Define it in the harness.$/],
  ['g = ready(1, "a");', /The function 'ready'.*'sources'.*'stubs'/],
  ['char s[9]; sprintf(s, "%p", s);', /conversion '%p'/],
  ['char s[9]; sprintf(s, "%ld", g);', /argument for '%ld'/],
  ['char s[9], f[] = "a"; sprintf(s, f);', /must be a constant string/],
  ['printf("%s");', /has no argument/],
  ['int a[g]; a[0] = 1;', /:2:11 Arrays of variable size/],
  ['int a[g++];', /Arrays of variable size/],
  ['int *p = malloc(g);', /A heap is not supported/],
  ['int *p; while (g) p = malloc(4);', /heap.*more than once/],
  ['void *p = malloc(4);', /pointer to what it will hold/],
  ['double d; g = d;', /:2:15 Floating/],
  ['float f = 1;', /Floating/],
  ['struct unseen s = { set() };', /not known here/],
  ['g = 1.5;', /:2:5 Floating/],
  ['g = (float) h;', /:2:5 Floating/],
  ['union { int a; float b; } u = { .b = 1 };', /Floating/],
  ['int a[2] = { [0 ... 1] = g++ };', /without side effects/],
  ['struct { int n; int a[]; } s; s.a[0] = 1;', /Flexible/],
  ['handle_t f; f = 1;', /type 'handle_t' is not declared/],
  ['main();', /:2:1 Recursion/],
  ['g = g ^ h;', /:2:5 '\^' needs an operand with a known range.*'integers'/],
  ['g = (int) &h;', /cannot become an integer/],
  ['g = *(short *) &h;', /'h' through a pointer to another type/],
  ['int *p = &g; g = *(char *) &p;', /bytes of a pointer/],
  ['g = *outside;', /Pointers from outside/],
  ['g = *(int *) (long) h;', /address that is computed/],
  ['*(volatile int *) 64 = 1; *(volatile char *) 65 = 1;', /0x41 is used with two different types/],
  ['((void (*)(int)) set)(1);', /another type of function/],
  ['static int big[5000]; g = big[h];', /more than 4096 parts of 'big'/],
  ['asm("svc 0");', /'asm'/],
  ['g = ({ return 1; 2; });', /'return' inside an expression/],
  ['while (g) g = ({ break; 2; });', /not inside a loop/],
  ['int *p = ({ int x; &x; });', /declared inside an expression/],
  ['h = g + ({ g = 1; 2; });', /order of evaluation/],
  ['__far int x;', /'__far' is not declared.*'constants'/],
  ['g = _Generic(g, int: 1);', /'_Generic'/],
  ['g = printf("a");', /result of 'printf'/],
  ['typedef int tiny __attribute__((mode(QI))); tiny t; t = 1;', /attribute 'mode'/],
  ['_Static_assert(sizeof(long) == 4, "");', /static assertion fails/],
  ['g = hh;', /:2:5 'hh' is not declared. The nearest name is 'h'/],
  ['goto nowhere;', /:2:6 There is no label/],
  ['break;', /not inside a loop/],
  ['switch (g) { case 1: case 2 - 1: ; }', /already has this case/],
  ['int x = x + 1;', /own initialiser/],
  ['int a[2] = { 1, 2, 3 };', /more values/],
  ['g = g++;', /changes 'g' twice/],
  ['h = g + g++;', /order of evaluation/],
  ['h = g + set();', /:2:5 .*changes 'g' and another uses it/],
  ['int a[2], *p = &g; a[*p] = set();', /changes 'g' and another uses it/],
  ['g += set();', /order of evaluation/],
  ['int x = set() + put();', /two operands have side effects/],
  ['int x = set() + spin();', /may not finish/],
  ['int x = 1 / g + spin();', /may fail/],
  ['g = 1\nh = 2;', /:2:5 Syntax error/],
  ['g = = 1;', /:2:5 Syntax error/],
  ['g = (1;', /:2:5 Syntax error/],
  ['g = 1 − 2;', /:2:7 Syntax error near the character U\+2212/],
  ['/* open', /:2:1 .*never closed/],
  ['#include "mine.h"', /:2:1 The header 'mine.h' was not found.*'include'/],
  ['#define MAX(a, b) a\ng = MAX(1);', /:3:5 The macro 'MAX' takes 2 arguments, not 1/],
  ['#if 1 / 0\n#endif', /divides by zero/],
  ['#error no board', /#error 'no board'/],
  ['#pragma omp parallel', /#pragma omp/],
  ['#ifdef A', /no #endif/],
  ['#include "model.c"', /nested at most/],
])('%s', async (body, message) => {
  expect((await refusals(program(body, FUNCTIONS)))[0]).toMatch(message);
});

test.each([
  ['void b(void); void a(void) { b(); } void b(void) { a(); } int main() { a(); }', /Recursion/],
  ['void f(void); void (*p)(void) = f; void f(void) { p(); } int main() { p(); }', /Recursion/],
  ['__attribute__((constructor)) void early(void) {} int main() {}', /'constructor'/],
  ['__attribute__((section(".noinit"))) int boots; int main() { boots++; }', /not initialised/],
  ['__attribute__((weak)) void hook(void); int main() { if (hook) return 1; }', /weak function 'hook'/],
  ['void step(void) {}', /no function 'main'.*'entry', such as 'step'/],
  ['', /no function 'main'/],
])('the program %j', async (text, message) => {
  expect((await refusals(readFiles({ 'model.c': text })))[0]).toMatch(message);
});

test('one run lists all that stands in the way', async () => {
  const body = 'if (ready()) r = 0.5;\nchar *s = malloc(r); *s = 1;\nswitch (mode()) { case 1: main(); }';
  const found = await refusals(program(body));
  expect(found.map((line) => line.slice(8, 32))).toEqual([
    "2:5 The function 'ready'",
    '2:18 Floating-point numb',
    '3:11 A heap is not suppo',
    "4:9 The function 'mode' ",
    '4:27 Recursion is not su',
  ]);
  expect(await refusals(readFiles({ 'a.c': '#include "x.h"\n#include <y.h>' }))).toHaveLength(2);
});

test('what reachable code never uses is never refused', async () => {
  const unused = `char *name; double scale = 0.5; union u { int a; float b; } shared; extern FILE *log_file; handle_t handle;
    typedef union { int *p; } arg __attribute__((__transparent_union__)); extern int open(const char *, ...) __asm__("open64");
    struct s { float gain; int count; union u rest; } state = { 1.5, 2 }; void never(void) { __asm { mov a, b } never(); }
    old(a, b) char a; { return a + b; }`;
  expect(
    await results(
      'float f; if (0) r = sqrt(2.0); struct s copy = state; r = old(copy.count, 1); return 0; missing();',
      unused,
    ),
  ).toBe('3');
});
