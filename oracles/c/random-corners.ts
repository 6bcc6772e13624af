// The corners of the language, as parts for a random program. Each shows what it finds through `SEE`.
import type { Random } from '../random.ts';

export interface Corner {
  readonly body: string;
  /** At file level. */
  readonly before?: string;
  /** In a second source file. */
  readonly other?: string;
}

/** `value` makes an expression over the program's inputs, and `name` is a global name of the corner's own. */
export type Maker = (random: Random, value: () => string, name: string) => Corner;

const FIXED = ['uint8_t', 'signed char', 'uint16_t', 'short', 'unsigned', 'unsigned long'];

const bitFields: Maker = (random, value) => {
  const width = random.pick([1, 7, 8, 9, 16, 17, 30, 31, 31, 31]);
  const start = random.pick(['0', '0', '1', '-2', `1 << ${Math.max(0, width - 2)}`, `(short) ${value()}`]);
  const update = random.pick(['s.n--', 's.n--', 's.n++', '--s.n', 's.n -= 2', 's.n |= 5']);
  return {
    body: `struct { ${random.pick(['unsigned', 'int'])} n : ${width}, busy : 1; } s = { ${start} };
      ${width === 31 ? 'if (s.n == INT_MAX) s.n = 0;' : ''} SEE(${update}); SEE(s.n); SEE(sizeof(0, s.n)); SEE(s.n - 1 < 0);`,
  };
};

const ranges: Maker = (random, _, name) => {
  const range = (count) => ((low) => `[${low} ... ${random.integer(low, count - 1)}]`)(random.integer(0, count - 1));
  const number = () => random.integer(1, 9);
  const item = () =>
    random.pick([
      `${range(3)} = ${number()}`,
      `${range(3)} = ${number()}, ${number()}`,
      `${range(3)} = { ${number()}, ${number()} }`,
      `${range(3)}${range(2)} = ${number()}`,
      `[${random.integer(0, 2)}]${range(2)} = ${number()}`,
      `${range(3)}[1] = ${number()}`,
    ]);
  const declaration = `short ${name}[3][2] = { ${random.list(1, 3, item).join(', ')} };`;
  const body = `for (int i = 0; i < 6; i++) SEE(${name}[i / 2][i % 2]);`;
  return random.percent(50) ? { before: declaration, body } : { body: `${declaration} ${body}` };
};

const enums: Maker = (random, _, name) => {
  const first = random.pick([
    '3000000000',
    '0x80000000',
    '4000000000u',
    '5000000000',
    '-3000000000',
    '7u',
    '7L',
    '~0 << 4',
  ]);
  const second = random.pick([` = -${name}a`, ` = ${name}a - 8 < 0`, ` = sizeof(${name}a)`, '', ' = -1']);
  const facts = (what) => `SEE(sizeof(${what})); SEE((${what}) > 0); SEE(0 * (${what}) - 1 < 0);`;
  return {
    before: `typedef enum ${name} ${name}t; enum ${name} { ${name}a = ${first}, ${name}b${second} };`,
    body: `${facts(`${name}a`)} ${facts(`${name}b`)} ${facts(`(${name}t) 1`)}
      if (sizeof(enum { ${name}b = 2 })) SEE(${name}b); SEE(${name}b == 2);`,
  };
};

const types: Maker = (random, value, name) => {
  const operand = random.pick([
    ...[
      `(0, ${name}c)`,
      `(const ${random.pick(FIXED)}) 1`,
      `+${name}c`,
      `a ? ${name}c : ${name}c`,
      `${name}f()`,
      '*"a"',
    ],
    ...[
      'strlen("a")',
      'labs(1)',
      '__builtin_expect(1, 1)',
      '__builtin_bswap16(1)',
      '*strchr("a", 97)',
      'strtoul("", 0, 0)',
    ],
  ]);
  const aligned = `${random.pick(FIXED)} __attribute__((aligned(${random.pick([8, 16, 32])})))`;
  return {
    before: `static const ${random.pick(FIXED)} ${name}c = 3; static const ${random.pick(FIXED)} ${name}f(void) { return 1; }
      struct ${name} { char c; struct { short s; } ${random.pick(['', 'const', 'volatile'])}; char d; };`,
    body: `static __typeof__(${operand}) x; x = (short) ${value()}; __auto_type y = x; SEE(x); SEE(sizeof y); SEE(y < 0);
      SEE(_Alignof(${aligned})); SEE(__alignof__(${random.pick(FIXED)}[2])); SEE(sizeof(struct ${name}));
      SEE(__builtin_choose_expr(__builtin_constant_p(${random.pick(['a', '1 + 2'])}), 5, 6));`,
  };
};

const literals: Maker = (random) => {
  const text = () => random.pick(['"on"', '"on"', '"o" "n"', '"\\157n"', '"off"', '__func__']);
  return {
    body: `const char *s = a ? ${text()} : ${text()}, t[] = "${random.pick(['\xb0C', '\xe9\xff', 'a\x80'])}";
      SEE(s == ${text()}); SEE(sizeof t); SEE(t[0]); SEE(t[1]); SEE('\xb5');`,
  };
};

const linkage: Maker = (random, _, name) => {
  const weak = '__attribute__((weak))';
  const functions = random.pick([
    [`${weak} int F { return 1; }`, 'int F { return 2; }'],
    [`int F ${weak}; int F { return 1; }`, 'extern inline int F { return 2; }'],
    [`${weak} int F { return 1; }`, 'inline int F { return 2; } extern int F;'],
    [`${weak} int F { return 1; }`, 'inline int F { return 2; }'],
    [`int F { return 1; } int F ${weak};`, `${weak} int F { return 2; }`],
    ['extern inline __attribute__((gnu_inline)) int F { return 1; }', `${weak} int F { return 2; }`],
  ]);
  const variables = random.pick([
    [`${weak} int X = 1;`, 'int X = 2;'],
    [`extern int X ${weak}; int X = 1;`, 'int X;'],
    [`${weak} int X = 1;`, `${weak} int X = 2;`],
    [`int X = 1; extern int X ${weak};`, 'int X = 2;'],
  ]);
  const [[f, g], [x, y]] = [random.shuffle(functions), random.shuffle(variables)];
  const named = (text) => text.replace(/\bF\b/g, `${name}f(void)`).replace(/\bX\b/g, `${name}x`);
  return { before: named(`${f} ${x}`), other: named(`${g} ${y}`), body: `SEE(${name}f()); SEE(${name}x);` };
};

const unions: Maker = (random, value, name) => {
  const type = () => random.pick([...FIXED, 'unsigned char']);
  const before = `union ${name} { ${type()} n; ${type()} v[2]; uint8_t raw[3];
    struct ${name}s { ${type()} x; unsigned low : ${random.integer(1, 7)}; int high : ${random.integer(2, 11)}; } s;
    union { ${type()} m; struct { uint8_t p; ${type()} q; }; } in; unsigned long all[2]; };`;
  const member = () =>
    random.pick([
      'n',
      'v[0]',
      'v[a & 1]',
      'raw[1]',
      'raw[(unsigned) b % 3]',
      's.x',
      's.low',
      's.high',
      'in.m',
      'in.p',
      'in.q',
    ]);
  const effect = () =>
    random.oneOf(
      () => `u.${member()} = ${value()};`,
      () => `u.${member()} ^= (uint8_t) u.${member()};`,
      () => `SEE(u.${member()}--);`,
      () => `w = u; SEE(w.${member()});`,
      () => random.pick(['u.s = w.s;', 'u.in = w.in;', 'memcpy(&u, &w, 3);', 'memset(u.raw + 1, a, 2);']),
      () => `((uint8_t *) &u)[b & 7] = a; SEE(*(uint8_t *) &u.v[1]);`,
    );
  const given = () => `.${random.pick(['n', 'v[1]', 's.high', 'in.q', 'raw[2]'])} = ${random.pick([-2, 77, 0x1234])}`;
  return {
    before,
    body: `static union ${name} u = { ${random.list(1, 2, given).join(', ')} }, w = { ${given()} };
      ${random.list(2, 3, effect).join(' ')} SEE(u.${member()}); SEE(u.all[0]); SEE(u.all[1]);`,
  };
};

const padding: Maker = (random, value, name) => ({
  before: `struct ${name}h { uint8_t on : ${random.integer(1, 7)}; }; struct ${name} { struct ${name}h h; short n; char c; };
    static void ${name}w(void *p, int c, size_t n) { memset(p, c, n); }`,
  body: `static struct ${name} zero; struct ${name} s${random.pick([' = { 0 }', ' = { .n = 1 }', ' = zero', '; memset(&s, a, sizeof s)'])};
    size_t offset = offsetof(struct ${name}, n); struct ${name} *whole = (void *) ((char *) &s.n - offset);
    ${random.pick([`s.h.on = ${value()};`, `${name}w((struct ${name} *) &s.h, b, sizeof s);`, 'whole->c = 1;', ''])}
    SEE(((uint8_t *) &s)[(unsigned) b % sizeof s]); SEE(!memcmp(&s, &zero, sizeof s));`,
});

const overlays: Maker = (random, value, name) => {
  const header = () => `((struct ${name} *) (s + ${random.pick(['0', '1', '(b & 3)'])}))`;
  const place = () =>
    random.pick([
      `${header()}->${random.pick(['kind', 'more', 'n', 'rest[a & 1]'])}`,
      `((${random.pick(FIXED.slice(2, 5))} *) s)[b & 1]`,
    ]);
  return {
    before: `struct __attribute__((packed)) ${name} { uint8_t kind : 3, more : 5; ${random.pick(FIXED.slice(2, 5))} n; char rest[2]; };`,
    body: `uint8_t s[10] = { a, b, 200, 4, 5 }; struct ${name} h = { 1, 2, a }; ${place()} = ${value()}; SEE(${place()});
      ${random.pick([`*${header()} = h;`, `h = *${header()}; SEE(h.n);`, ''])} for (int i = 0; i < 10; i++) SEE(s[i]);`,
  };
};

const cleanups: Maker = (random, value, name) => {
  const guarded = (k) => `int v${k} __attribute__((cleanup(${name}))) = ${k};`;
  const leave = () =>
    `if ((${value()}) & 1) ${random.pick(['break', 'continue', `goto ${name}out`, 'return v1 + i'])};`;
  return {
    before: `static void ${name}(int *n) { SEE(*n); *n = 0; }
      static int ${name}f(int a, int b) { ${guarded(1)}
        for (int i = 0; i < 2; i++) { ${guarded(2)} ${leave()} { ${guarded(3)} ${leave()} SEE(9); } }
        ${name}out: return v1; }`,
    body: `SEE(${name}f(a, b));`,
  };
};

export const CORNERS: readonly Maker[] = [
  bitFields,
  ranges,
  enums,
  types,
  literals,
  linkage,
  unions,
  unions,
  padding,
  overlays,
  cleanups,
];
