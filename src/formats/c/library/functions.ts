// Functions of the standard library that are plain C, and are inlined as the program's own are.

/** C gives a comparison's result only its sign. */
function order(a: string, b: string): string {
  return `return (unsigned char) ${a} < (unsigned char) ${b} ? -1 : 1;`;
}

const ORDER = order('a[i]', 'b[i]');

function lowered(c: string): string {
  return `(${c} >= 'A' && ${c} <= 'Z' ? ${c} + 32 : ${c})`;
}

const TOKEN = `if (!s) s = NEXT; size_t n = __builtin_strspn(s, set); s += n; n = __builtin_strcspn(s, set);
  NEXT = s + n + (s[n] != 0); if (!n) return 0; if (s[n]) s[n] = 0; return s;`;

const [LOWER_A, LOWER_B] = [lowered('a[i]'), lowered('b[i]')];

// `__within` fails unless an object has that many bytes, and `__apart` if two stretches of bytes overlap.

/** For the copies that would be too large as one step. `<` cannot compare pointers into different objects. */
export const LOOPS: Readonly<Record<string, string>> = {
  memset: 'void memset(char *to, char c, size_t n) { __within(to, n); for (size_t i = 0; i < n; i++) to[i] = c; }',
  memcpy: `void memcpy(char *to, const char *from, size_t n) { __within(to, n); __within(from, n);
    __apart(to, to == from ? 0 : n, from, n); for (size_t i = 0; i < n; i++) to[i] = from[i]; }`,
  memmove: `void memmove(char *to, const char *from, size_t n) { __within(to, n); __within(from, n);
    size_t i = 1; while (i < n && from + i != to) i++;
    if (i < n) for (i = n; i > 0; i--) to[i - 1] = from[i - 1]; else for (i = 0; i < n; i++) to[i] = from[i]; }`,
};

const STRINGS: Readonly<Record<string, string>> = {
  memset: 'void *memset(void *to, int c, size_t n) { __builtin_memset(to, c, n); return to; }',
  memcpy: 'void *memcpy(void *to, const void *from, size_t n) { __builtin_memcpy(to, from, n); return to; }',
  memmove: 'void *memmove(void *to, const void *from, size_t n) { __builtin_memmove(to, from, n); return to; }',
  bzero: 'void bzero(void *to, size_t n) { __builtin_memset(to, 0, n); }',
  memcmp: `int memcmp(const char *a, const char *b, size_t n) {
    __within(a, n); __within(b, n); for (size_t i = 0; i < n; i++) if (a[i] != b[i]) ${ORDER} return 0; }`,
  memchr:
    'void *memchr(char *s, int c, size_t n) { for (size_t i = 0; i < n; i++) if (s[i] == (char) c) return s + i; return 0; }',
  strlen: 'size_t strlen(const char *s) { size_t n = 0; while (s[n]) n++; return n; }',
  strnlen: 'size_t strnlen(const char *s, size_t most) { size_t n = 0; while (n < most && s[n]) n++; return n; }',
  strcmp: `int strcmp(const char *a, const char *b) { size_t i = 0; for (; a[i] == b[i]; i++) if (!a[i]) return 0; ${ORDER} }`,
  strncmp: `int strncmp(const char *a, const char *b, size_t n) {
    for (size_t i = 0; i < n; i++) { if (a[i] != b[i]) ${ORDER} if (!a[i]) break; } return 0; }`,
  strcasecmp: `int strcasecmp(const char *a, const char *b) {
    size_t i = 0; for (; ${LOWER_A} == ${LOWER_B}; i++) if (!a[i]) return 0; ${order(LOWER_A, LOWER_B)} }`,
  strncasecmp: `int strncasecmp(const char *a, const char *b, size_t n) {
    for (size_t i = 0; i < n; i++) { if (${LOWER_A} != ${LOWER_B}) ${order(LOWER_A, LOWER_B)} if (!a[i]) break; } return 0; }`,
  strcpy: `char *strcpy(char *to, const char *from) {
    size_t i = 0; while (to[i] = from[i], from[i]) i++; __apart(to, i + 1, from, i + 1); return to; }`,
  strncpy: `char *strncpy(char *to, const char *from, size_t n) {
    size_t i = 0; for (; i < n && from[i]; i++) to[i] = from[i];
    __apart(to, i + (i < n), from, i + (i < n)); for (; i < n; i++) to[i] = 0; return to; }`,
  strcat: `char *strcat(char *to, const char *from) {
    size_t n = 0, i = 0; while (to[n]) n++; for (; from[i]; i++) to[n + i] = from[i];
    to[n + i] = 0; __apart(to, n + i + 1, from, i + 1); return to; }`,
  strncat: `char *strncat(char *to, const char *from, size_t most) {
    size_t n = 0, i = 0; while (to[n]) n++; for (; i < most && from[i]; i++) to[n + i] = from[i];
    to[n + i] = 0; __apart(to, n + i + 1, from, i + (i < most)); return to; }`,
  strchr: 'char *strchr(char *s, int c) { for (; *s != (char) c; s++) if (!*s) return 0; return s; }',
  strrchr: `char *strrchr(char *s, int c) {
    size_t i = 0; while (s[i]) i++; for (; s[i] != (char) c; i--) if (!i) return 0; return s + i; }`,
  strstr: `char *strstr(char *s, const char *part) {
    for (size_t n = 0, i = 0; ; ) if (!part[i]) return s + n; else if (!s[n + i]) return 0;
      else if (s[n + i] == part[i]) i++; else n++, i = 0; }`,
  strspn: `size_t strspn(const char *s, const char *set) {
    size_t n = 0; for (size_t i = 0; set[i]; ) if (s[n] == set[i]) n++, i = 0; else i++; return n; }`,
  strcspn: `size_t strcspn(const char *s, const char *set) {
    size_t n = 0; for (size_t i = 0; s[n] != set[i]; ) if (set[i]) i++; else n++, i = 0; return n; }`,
  strpbrk: `char *strpbrk(char *s, const char *set) {
    size_t n = 0; for (size_t i = 0; s[n] != set[i]; ) if (set[i]) i++; else n++, i = 0; return s[n] ? s + n : 0; }`,
  strtok_r: `char *strtok_r(char *s, const char *set, char **next) { ${TOKEN.replaceAll('NEXT', '*next')} }`,
  strtok: `char *strtok(char *s, const char *set) { static char *next; ${TOKEN.replaceAll('NEXT', 'next')} }`,
  ...Object.fromEntries(['l', 'ul', 'll', 'ull'].map((suffix) => [`strto${suffix}`, inBase(suffix)])),
  // The next of the variable arguments, which must have this size. That of a pointer is 0.
  __va_number:
    'long long __va_number(va_list next, int size) { if (next->size != size) __builtin_trap(); return next->number; }',
  __va_pointer:
    'void *__va_pointer(va_list next, int size) { if (next->size != size) __builtin_trap(); return next->pointer; }',
  atoi: decimal('int', 'atoi'),
  atol: decimal('long', 'atol'),
  toupper: "int toupper(int c) { return c >= 'a' && c <= 'z' ? c - 32 : c; }",
  tolower: `int tolower(int c) { return ${lowered('c')}; }`,
};

/** It counts downwards, as there is one more negative number. A number that does not fit overflows. */
function decimal(type: string, name: string): string {
  return `${type} ${name}(const char *s) {
    size_t i = 0; ${type} n = 0; while (s[i] == ' ' || s[i] >= 9 && s[i] <= 13) i++;
    _Bool minus = s[i] == '-'; if (minus || s[i] == '+') i++;
    for (; s[i] >= '0' && s[i] <= '9'; i++) n = 10 * n - (s[i] - '0'); return minus ? n : -n; }`;
}

/** `strtol` and its kin. `ERANGE` is 34 on every target. */
function inBase(suffix: string): string {
  const [isSigned, long] = [!suffix.startsWith('u'), suffix.endsWith('ll') ? 'long long' : 'long'];
  const digit = (c: string): string =>
    `(${c} >= '0' && ${c} <= '9' ? ${c} - '0' : ${c} >= 'a' && ${c} <= 'z' ? ${c} - 87 : ${c} >= 'A' && ${c} <= 'Z' ? ${c} - 55 : 36)`;
  return `${isSigned ? '' : 'unsigned '}${long} strto${suffix}(char *s, char **end, unsigned base) {
    size_t i = 0; while (s[i] == ' ' || s[i] >= 9 && s[i] <= 13) i++;
    _Bool minus = s[i] == '-', over = 0; if (minus || s[i] == '+') i++;
    if ((base == 0 || base == 16) && s[i] == '0' && (s[i + 1] == 'x' || s[i + 1] == 'X') && ${digit('s[i + 2]')} < 16) i += 2, base = 16;
    if (base == 0) base = s[i] == '0' ? 8 : 10;
    unsigned ${long} n = 0, most = ${isSigned ? `(unsigned ${long}) -1 / 2 + minus` : '-1'};
    size_t stop = 0;
    for (unsigned char digit; (digit = ${digit('s[i]')}) < base; stop = ++i)
      if (n > (most - digit) / base) over = 1; else n = n * base + digit;
    if (end) *end = s + stop;
    if (over) errno = 34, n = most${isSigned ? '' : ', minus = 0'};
    return minus ? -n : n; }`;
}

/** The codes of each class, and what glibc gives for them. That is seldom 1, and a program must not count on it. */
const CLASSES: Readonly<Record<string, readonly [result: number, ...ranges: number[]]>> = {
  isalnum: [8, 48, 57, 65, 90, 97, 122],
  isalpha: [1024, 65, 90, 97, 122],
  isascii: [1, 0, 127],
  isblank: [1, 9, 9, 32, 32],
  iscntrl: [2, 0, 31, 127, 127],
  isdigit: [2048, 48, 57],
  isgraph: [32768, 33, 126],
  islower: [512, 97, 122],
  isprint: [16384, 32, 126],
  ispunct: [4, 33, 47, 58, 64, 91, 96, 123, 126],
  isspace: [8192, 9, 13, 32, 32],
  isupper: [256, 65, 90],
  isxdigit: [4096, 48, 57, 65, 70, 97, 102],
};

function classTest(name: string): string {
  const [result, ...ends] = CLASSES[name]!;
  const tests = ends.flatMap((low, i) => (i % 2 === 0 ? `c >= ${low} && c <= ${ends[i + 1]}` : []));
  return `int ${name}(int c) { return ${tests.join(' || ')} ? ${result} : 0; }`;
}

/** gcc's builtins on the bits of `x`. */
const BITS: Readonly<Record<string, string>> = {
  popcount: 'int n = 0; for (; x; x >>= 1) n += x & 1; return n;',
  parity: 'int n = 0; for (; x; x >>= 1) n += x & 1; return n & 1;',
  ctz: 'int n = 0; if (!x) __builtin_trap(); for (; !(x & 1); x >>= 1) n++; return n;',
  clz: 'int n = 8 * (int) sizeof x; if (!x) __builtin_trap(); for (; x; x >>= 1) n--; return n;',
  ffs: 'int n = 1; if (!x) return 0; for (; !(x & 1); x >>= 1) n++; return n;',
};

export function definitionOf(written: string): string | undefined {
  const name = written.replace(/^__builtin_/, '');
  if (Object.hasOwn(STRINGS, name)) return STRINGS[name];
  if (Object.hasOwn(CLASSES, name)) return classTest(name);
  const [, stem, longs] = /^(popcount|parity|ctz|clz|ffs)(l{0,2})$/.exec(name) ?? [];
  if (stem === undefined || (name === written && stem !== 'ffs')) return undefined;
  return `int ${name}(unsigned ${'long '.repeat(longs!.length)}x) { ${BITS[stem]} }`;
}
