import { Random } from '../random.ts';
import type { Program } from './gcc.ts';
import { CALLS } from './random-calls.ts';
import { CORNERS } from './random-corners.ts';

const NARROW = ['char', 'signed char', 'uint8_t', 'short', 'uint16_t', 'int', 'unsigned', 'unsigned long'];
const CONSTANTS = [
  '0',
  '1',
  '2',
  '3',
  '5',
  '7',
  '-1',
  '-6',
  '100',
  '200',
  '255',
  '0x5A',
  '0xF0',
  "'a'",
  '3u',
  '40000',
  '0xFFFFFFFF',
  'g_B',
];
const WIDE_CONSTANTS = ['INT_MAX', 'INT_MIN', '5000000000', '0x8000000000000001', '-1L'];

/**
 * A seeded program with structs, pointers, bit operations and some corners, and no order that C leaves open. It may overflow,
 * divide by zero or leave an array, but only in ways that gcc's sanitizers see. With unbounded integers it has no `long`.
 */
export function randomProgram(seed: number, isMachine: boolean, cornerCount = 0): Program {
  const random = new Random(seed, Number(isMachine));
  const [pick, oneOf, percent] = [random.pick, random.oneOf, random.percent].map((method) => method.bind(random));
  const number = () => pick(isMachine ? [...NARROW, 'long', 'long long'] : NARROW);
  const type = () => (percent(12) ? pick(['_Bool', 'enum g_e']) : number());
  const [element, inner] = [number(), number()];
  const constant = () => pick(isMachine && percent(6) ? WIDE_CONSTANTS : CONSTANTS);
  const constants = (count) => random.list(1, count, constant).join(', ');
  let labels = 0;

  /** Mostly below `count`. */
  const index = (count) =>
    oneOf(
      () => `${random.integer(0, count - 1)}`,
      () => `(uint8_t) ${simple()} % ${count}`,
      () => `(unsigned) ${simple()} % ${percent(15) ? count + 1 : count}`,
      () => `!${simple()}`,
    );
  const simple = () => pick(['a', 'b', 'a', 'b', 'g_v0', 'g_v1', 'g_v2', 'g_r.x', 'g_r.f', 'g_r.h', 'g_r.in.a']);
  const array = () => pick(['g_arr', 'local']);
  const record = () =>
    oneOf(
      () => 'g_r.in',
      () => `g_t[${index(3)}]`,
      () => '(*q)',
      () => 'own',
    );
  const place = () =>
    oneOf(
      () => pick(['g_v0', 'g_v1', 'g_v2', 'g_r.x', 'g_r.f', 'g_r.h', 'g_r.y', 'q->a', '(*p)', '(*g_r.p)']),
      () => pick(['g_v0', 'g_v1', 'g_v2', 'a', 'b']),
      () => `${array()}[${index(4)}]`,
      () =>
        oneOf(
          () => `g_m[${index(2)}][${index(2)}]`,
          () => `${record()}.b[${index(2)}]`,
          () => `${record()}.a`,
        ),
      () =>
        oneOf(
          () => `q->b[${index(2)}]`,
          () => `p[${percent(30) ? index(2) : 0}]`,
          () => `((uint8_t *) &g_w)[(uint8_t) ${simple()} % sizeof g_w]`,
        ),
    );
  const atom = () =>
    oneOf(
      simple,
      place,
      place,
      () => `V(${constant()})`,
      () => `g_table[${index(3)}]`,
    );
  const ranged = (text) => (isMachine ? text : `(${pick(['unsigned', 'uint8_t', 'uint16_t'])}) ${text}`);
  const value = (depth) => {
    if (depth === 0) return atom();
    const part = () => value(random.integer(0, depth - 1));
    const operation = oneOf(
      () => `${part()} ${pick(['+', '-', '+', '-', '*'])} ${part()}`,
      () => `${part()} ${pick(['/', '%'])} ${percent(15) ? part() : `V(${pick(['3', '-2', '5u', '-1', '16'])})`}`,
      () => `${ranged(part())} ${pick(['&', '|', '^'])} ${part()}`,
      () => `${part()} ${pick(['&', '|', '^'])} ${pick(CONSTANTS)}`,
      () =>
        `${percent(75) ? `(${pick(['unsigned', 'uint8_t'])}) ` : ''}${part()} ${pick(['<<', '>>'])} ${
          percent(10)
            ? part()
            : oneOf(
                () => pick(['1', '4', '9']),
                () => `(${simple()} & 7)`,
              )
        }`,
      () => `${part()} ${pick(['<', '<=', '>', '==', '!=', '&&', '||'])} ${part()}`,
      () => `${pick(['-', '~', '!', '+', `(${type()})`, `(${type()})`])} ${part()}`,
      () => `${part()} ? ${part()} : ${part()}`,
      () =>
        pick([
          'p == g_arr',
          'g_r.p != p',
          '(void *) q == (void *) &g_t[1].a',
          'q == &own',
          '!p',
          'sizeof g_r',
          'sizeof(a + g_v0)',
          '(int) (g_r.p - g_arr)',
          'g_r.p < g_arr + 2',
        ]),
    );
    return `V(${operation})`;
  };
  const test = () => value(1);
  const length = (of) =>
    oneOf(
      () => `sizeof(${of})`,
      () => `V(${random.integer(0, 4)})`,
      () => `(uint8_t) ${simple()} % 5`,
    );
  const effect = () =>
    oneOf(
      () => `${place()} = ${value(2)};`,
      () => `${place()} = ${value(2)};`,
      // gcc computes a compound assignment to a narrow type in that type, where its sanitizer sees no overflow.
      () =>
        `${place()} ${pick(['+=', '-=', '*=', '|=', '&=', '^='])} ${pick(['V((uint8_t) ', 'V((unsigned) '])}${value(1)});`,
      () =>
        oneOf(
          () => `${place()}${pick(['++', '--'])};`,
          () => `g_out = ${place()}${pick(['++', '--'])};`,
          () => `g_out = --${place()};`,
        ),
      () =>
        oneOf(
          () => `g_out = (${place()} = ${value(1)});`,
          () => `${array()}[k++ & 3] = ${value(1)};`,
          () => `g_out = g_arr[3 & --k];`,
        ),
      () =>
        oneOf(
          () => `p = ${array()} + (uint8_t) ${simple()} % 4;`,
          () => `p = ${test()} ? &g_arr[3] : local;`,
          () => `g_r.p = &g_arr[(uint8_t) ${simple()} % 4];`,
          () => `p = g_arr; g_out = *p++; *++p = ${simple()};`,
        ),
      () =>
        oneOf(
          () => `q = &g_t[(uint8_t) ${simple()} % 3];`,
          () => `q = ${test()} ? &own : &g_r.in;`,
          () => `{ void *any = q; g_out = *(${inner} *) any; }`,
        ),
      () =>
        oneOf(
          () => `${record()} = ${record()};`,
          () => `own = ${test()} ? g_t[0] : *q;`,
          () => `own = g_changed(${record()}, ${value(1)});`,
          () => `g_t[1] = (struct g_in) { .b[1] = ${value(1)} };`,
        ),
      () =>
        oneOf(
          () => `g_out = g_call(${value(1)}, ${atom()});`,
          () => `g_call = ${test()} ? g_mix : g_less;`,
          () => `g_add(&${array()}[(uint8_t) ${simple()} % 4], ${value(1)});`,
          () => `g_out = *g_larger(p, local + 1);`,
        ),
      () =>
        oneOf(
          () => `memset(${array()}, ${value(0)}, ${length('local')});`,
          () => `memcpy(local, g_arr, ${length('local')});`,
          () => `memmove(g_arr + 1, g_arr, ${length(element)});`,
          () => `memcpy(&g_w, local, ${length('g_w')});`,
          () => `memset(q, 0, sizeof *q);`,
        ),
      () =>
        percent(70)
          ? `${place()} = ${value(1)};`
          : oneOf(
              () => `{ ${element} *n = ${test()} ? p : NULL; g_out = *n; }`,
              () => `{ ${element} *d = p; { ${element} t = 1; if (${test()}) d = &t; } g_out = *d; }`,
              () => `g_out = *g_escape(${test()});`,
              () => `assert(${test()});`,
            ),
    );
  const statement = (depth, inLoop = false) => {
    if (depth === 0) return inLoop && percent(20) ? `if (${test()}) ${pick(['break', 'continue'])};` : effect();
    const block = (looping = inLoop) => `{ ${statement(depth - 1, looping)} }`;
    const label = () => `l${labels++}`;
    return oneOf(
      effect,
      effect,
      () => `if (${test()}) ${block()} ${percent(50) ? `else ${block()}` : ''}`,
      () => `for (int i = 0; i < 3; i++) { ${statement(depth - 1, true)} g_arr[i] ^= (uint8_t) i; }`,
      () => `{ int n = 2; do ${block(true)} while (--n); }`,
      () =>
        `switch (${value(1)}) { case 0: ${effect()} case ${pick(['-1', '0xFFFFFFFF', '255'])}: ${block()} break; default: g_out++; case 2 ... 7: g_out ^= 5; }`,
      () => `switch (${simple()}) { case 0: if (${test()}) case 7: g_out++; else default: g_out--; ${effect()} }`,
      () => ((name) => `if (${test()}) goto ${name}; ${block()} ${name}: g_out++;`)(label()),
      () => ((name) => `{ int n = 0; ${name}: ${block()} if (n++ < 1) goto ${name}; }`)(label()),
    );
  };
  const [result, first, second] = [type(), type(), type()];
  const input = () => pick(['a', 'b', 'a', '(a * 1000)', '(a - b)', '(a * 40000000u)', pick(CONSTANTS)]);
  const makers = [...CORNERS, ...CALLS];
  const corners = Array.from({ length: cornerCount }, (_, i) =>
    (i === 0 ? makers[seed % makers.length] : pick(makers))(random, input, `g_k${i}`),
  );
  const text = `unsigned long g_seen;
#define SEE(x) { unsigned long seen = (x); g_seen = g_seen * 31 + seen; }
enum g_e { g_A = ${pick(['0', '-1'])}, g_B = 6 };
struct g_in { ${inner} a; ${type()} b[2]; };
struct g_rec { ${type()} x; unsigned f : ${random.integer(1, 9)}; int h : ${random.integer(2, 12)}; struct g_in in; ${type()} y; ${element} *p; };
${type()} g_v0 = ${constant()}; ${type()} g_v1; ${type()} g_v2 = ${constant()}; ${number()} g_w = ${constant()}; unsigned long g_out; ${element} g_local[4]; int g_a, g_b;
${element} g_arr[4] = { ${constants(4)} }; ${type()} g_m[2][2] = { ${pick([constants(4), `[1] = { ${constants(2)} }`])} };
const ${type()} g_table[] = { ${constant()}, [2] = ${constant()} };
struct g_rec g_r = { .p = g_arr + 1, .f = 1, ${constants(4)} }; struct g_in g_t[3] = { ${pick([constants(7), `[1].b = { ${constant()} }, { ${constants(3)} }`])} };
static ${result} g_mix(${first} x, ${second} y) { static uint8_t calls; if (x < y) return calls++; return (unsigned) x * 300u; }
static ${result} g_less(${first} x, ${second} y) { return x < y ? x : y; }
static ${result} (*g_call)(${first}, ${second}) = g_mix;
static void g_add(${element} *to, ${type()} amount) { *to = V((unsigned) *to + amount); }
static ${element} *g_larger(${element} *x, ${element} *y) { return *x > *y ? x : y; }
static ${element} *g_escape(_Bool stays) { ${element} t = 2, *at = &t; if (stays) at = g_arr; return at; }
static struct g_in g_changed(struct g_in s, ${type()} x) { s.b[1] = s.a; s.a = x; return s; }
${corners.map(({ before }) => before ?? '').join('\n')}
void g_run(int a, int b) {
  ${corners.map(({ body }) => `{ ${body} }`).join('\n  ')}
  uint8_t k = b; ${element} local[4] = { a, ${constants(2)} }, *p = g_arr; struct g_in own = { b, { [1] = a } }, *q = g_t;
  (void) &g_m; (void) &g_r;
  ${random.list(3 - cornerCount, 5 - cornerCount, () => statement(2)).join('\n  ')}
  g_t[2] = own; memcpy(g_local, local, sizeof local); g_a = a; g_b = b;
}`;
  const records = ['g_r.in', 'g_t[0]', 'g_t[1]', 'g_t[2]'].flatMap((name) =>
    ['a', 'b[0]', 'b[1]'].map((member) => `${name}.${member}`),
  );
  const elements = [0, 1, 2, 3].flatMap((i) => [`g_arr[${i}]`, `g_local[${i}]`, `g_m[${i >> 1}][${i & 1}]`]);
  return {
    text,
    other: corners.map(({ other }) => other ?? '').join('\n'),
    observed: [
      'g_seen',
      'g_out',
      'g_a',
      'g_b',
      'g_v0',
      'g_v1',
      'g_v2',
      'g_w',
      'g_r.x',
      'g_r.f',
      'g_r.h',
      'g_r.y',
      ...elements,
      ...records,
    ],
  };
}
