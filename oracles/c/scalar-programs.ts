// Programs over plain integers, for the comparison with gcc. Each defines `run(int a, int b)`.

const GLOBALS = {
  r: 'int',
  s: 'int',
  u: 'unsigned',
  w: 'unsigned long',
  c: 'char',
  h: 'unsigned short',
  t: '_Bool',
};

const WRITTEN = [
  'void run(int a, int b) { r = a / 2 * 10 + a % 2; s = b ? a / b * 10 + a % b : -a - -b + 1; u = a; u /= 3; w = a; t = a; }',
  'void run(int a, int b) { r = -a++; s = !b--; r = r * 10 + a; s += (a) + b * 2; c = (char) a++ * 100; h = -(b) - 1; }',
  `int digits(int n) { int k = 0; do k++; while (n /= 10); return k; }
   int larger(int x, int y) { if (x > y) return x; return y; }
   void run(int a, int b) { r = digits(a * 1000) + digits(b); s = larger(larger(a, 0), larger(b, larger(1, a - b))); }`,
  `int next(void) { static int n = 10; return n++; }
   void run(int a, int b) { r = a > 0 && next(); s = b > 0 || next() > 10; a ? next() : (void) 0; u = next(); t = a < b ? s++ : r--; }`,
  `void run(int a, int b) {
     for (int i = 0; i < 6; i++) {
       switch ((a + i) % 4) { case -1: r += 7; default: r++; case 1: s += i; break; case 2: continue; case 3: { if (b > 0) break; s *= 2; } }
       u = u * 31 + i;
     }
     int n = b & 7;
     switch (n % 3) { case 0: do { c += 50; case 2: c += 30; case 1: c++; } while ((n -= 3) > 0); }
   }`,
  `void run(int a, int b) { int r = 1; { int r = 2; s = r; } s += r; if (a < 0) goto inside;
     while (b < 3) { b++; inside: s = s * 2 + 1; if (s > 40) goto out; } s = -s; out: ; }`,
  'void run(int a, int b) { switch (b) { case 0xFFFFFFFF: r = 1; } switch (a) { case 0: if (a) case 7: s++; s += 2; } if ((a) && b > 0) u = 1; }',
  `#define SUM 1 + 2 // tokens, not a value
   #define TWICE (SUM * 2)
   #ifdef SUM
   #define PICK 1
   #else
   #define PICK 2
   #endif
   #if 0
   it's not C
   #elif !defined(OTHER)
   #undef SUM
   #define SUM \\
     10
   #endif
   void run(int a, int b) { r = TWICE * a + PICK; // joined \\
     r = 0;
     s = 010 + 0x1F + 'a' + '\\n' + '\\377' + '\\'' + '\\\\' + '\\x41' + '\\0' + 0b11; u = 0xFFFFFFFF + b; t = -1 < 0u; c = -1 < 0xFFFFFFFF; h = -1L < 1u; }`,
  `typedef unsigned char byte; typedef enum { LOW, MID = 1 << 2, HIGH } level; enum sign { MINUS = -1, PLUS = MID | 3 };
   byte add(byte x, unsigned y) { return x + y; }
   void run(int a, int b) { level l = LOW; enum sign g = MINUS; r = (l - 1 < 0) + 2 * (g - 1 < 0) + HIGH * PLUS; s = (byte) -a + (byte)(b);
     u = add(a, b); w = UINT64_MAX - a; bool y = b; t = y + true; h = USHRT_MAX + abs(a); c = a >> 1; int32_t d = u - 300u; r += d; }`,
  `#define NOTED __attribute__((cleanup(note)))
   void note(int *n) { u = u * 7 + *n + r; *n = 0; }
   int early(int a) { int x NOTED = 1; if (a > 5) { int y NOTED = 2; return x + y; } return x; }
   void run(int a, int b) { int n = 0; r = early(a);
     for (int i NOTED = 0; i < 3; i++) { int j NOTED = 3; if (i == b) continue; int k NOTED = 4; if (i > a) break; }
     again: ; int z NOTED = 5; if (n++ < 1) goto again; { int q NOTED = 6; if (b) goto out; s++; } out: s += z; }`,
];

/** A seeded random program with few parentheses, so that precedence is compared too. It has no undefined order. */
function randomText(seed) {
  let state = seed;
  const below = (n) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (state >>> 8) % n;
  };
  const pick = (...options) => options[below(options.length)];
  const oneOf = (...makers) => pick(...makers)();
  const name = () => pick('a', 'b', 'a', 'b', ...Object.keys(GLOBALS));
  const atom = () => (below(3) > 0 ? name() : pick('0', '1', '2', '7', '200', '3u', '0xFFFFFFFF'));
  const operand = (depth) =>
    depth === 0
      ? atom()
      : oneOf(
          atom,
          () => `(${expression(depth - 1)})`,
          () => `${pick('-', '!', '~', '(char)', '(unsigned)', '(_Bool)', '(short)')} ${operand(depth - 1)}`,
          () => `(${operand(depth - 1)} ${pick('>> 1', '& 7', '* 3')})`,
        );
  const expression = (depth) =>
    oneOf(
      () => operand(depth),
      () => `${operand(depth)} ${pick('+', '-', '*', '<', '>=', '==', '!=', '&&', '||')} ${operand(depth)}`,
      () =>
        `${atom()} ${pick('+', '-', '<', '&&', '||')} ${atom()} ${pick('-', '*', '==', '&&', '||')} ${operand(depth)}`,
      () => `${operand(depth)} ${pick('/', '%')} ${pick('3', '-2', '5u', '(b ? b : 2)')}`,
      () => `${operand(depth)} ? ${operand(depth)} : ${operand(depth)}`,
    );
  const effect = () =>
    oneOf(
      () => `${name()} ${pick('=', '=', '+=', '-=')} ${expression(1)}`,
      () => `${pick('r', 'u', 'c', 'h')}${pick('++', '--')}`,
      () => `${pick('++', '--')}${name()}`,
      () => `${name()} = mix(${expression(0)}, ${atom()})`,
    );
  const test = () =>
    oneOf(
      () => expression(1),
      () => `(${effect()}) ${pick('&&', '||')} !(${effect()})`,
    );
  const statement = (depth, inLoop) => {
    const block = (looping = inLoop) => `{ ${statement(depth - 1, looping)} ${statement(depth - 1, looping)} }`;
    if (depth === 0) return inLoop && below(4) === 0 ? `if (${test()}) ${pick('break', 'continue')};` : `${effect()};`;
    return oneOf(
      () => `${effect()};`,
      () => `if (${test()}) ${block()} else ${block()}`,
      () => `for (int i = 0; i < 3; i++) ${block(true)}`,
      () => `{ int k = 2; do ${block(true)} while (k-- > 0); }`,
      () => `switch (${expression(0)}) { case 0: ${block()} case -1: ${block()} break; default: ${effect()}; }`,
      () => `{ int v = ${test()} ? (${effect()}) : ${atom()}; s = v % 100; }`,
    );
  };
  return `short mix(char x, unsigned y) { if (x < 0) return y - x; r++; return x * 300; }
    void run(int a, int b) { ${statement(2, false)} ${statement(2, false)} ${statement(1, false)} }`;
}

/** With the globals declared, and every global name marked as the comparison wants it. */
function programOf(text) {
  const declarations = Object.entries(GLOBALS).map(([name, type]) => `${type} ${name};`);
  const marked = `${declarations.join(' ')}\n${text}`.replace(/(?<![\w\\'])([rsuwcht]|run|mix)\b(?!')/g, 'g_$1');
  return { text: marked, observed: Object.keys(GLOBALS).map((name) => `g_${name}`) };
}

export const WRITTEN_PROGRAMS = WRITTEN.map(programOf);

export const scalarProgram = (seed) => programOf(randomText(seed));
