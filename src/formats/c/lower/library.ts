import { sourceOf } from '../../../syntax/source.ts';
import { parseFile } from '../parse/file.ts';
import { Program } from '../parse/program.ts';
import type { FunctionSymbol } from '../parse/tree.ts';
import { tokenise } from '../preprocess/tokens.ts';
import type { Platform } from '../types/integer.ts';

/** C gives a comparison's result only its sign. */
const ORDER = 'return (unsigned char) a[i] < (unsigned char) b[i] ? -1 : 1;';

/** Functions of the standard library that are plain C, and are inlined as the program's own are. */
const LIBRARY: Readonly<Record<string, string>> = {
  strlen: 'size_t strlen(const char *s) { size_t n = 0; while (s[n]) n++; return n; }',
  strnlen: 'size_t strnlen(const char *s, size_t most) { size_t n = 0; while (n < most && s[n]) n++; return n; }',
  strcmp: `int strcmp(const char *a, const char *b) { size_t i = 0; for (; a[i] == b[i]; i++) if (!a[i]) return 0; ${ORDER} }`,
  strncmp: `int strncmp(const char *a, const char *b, size_t n) {
    for (size_t i = 0; i < n; i++) { if (a[i] != b[i]) ${ORDER} if (!a[i]) break; } return 0; }`,
  memcmp: `int memcmp(const char *a, const char *b, size_t n) { for (size_t i = 0; i < n; i++) if (a[i] != b[i]) ${ORDER} return 0; }`,
  strcpy: 'char *strcpy(char *to, const char *from) { for (size_t i = 0; to[i] = from[i], from[i]; ) i++; return to; }',
  strncpy: `char *strncpy(char *to, const char *from, size_t n) {
    size_t i = 0; for (; i < n && from[i]; i++) to[i] = from[i]; for (; i < n; i++) to[i] = 0; return to; }`,
  strchr: 'char *strchr(char *s, int c) { for (; *s != (char) c; s++) if (!*s) return 0; return s; }',
  memchr:
    'void *memchr(char *s, int c, size_t n) { for (size_t i = 0; i < n; i++) if (s[i] == (char) c) return s + i; return 0; }',
  isdigit: "int isdigit(int c) { return c >= '0' && c <= '9'; }",
  isxdigit: "int isxdigit(int c) { return c >= '0' && c <= '9' || c >= 'a' && c <= 'f' || c >= 'A' && c <= 'F'; }",
  isalpha: "int isalpha(int c) { return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z'; }",
  isalnum: "int isalnum(int c) { return c >= '0' && c <= '9' || c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z'; }",
  isupper: "int isupper(int c) { return c >= 'A' && c <= 'Z'; }",
  islower: "int islower(int c) { return c >= 'a' && c <= 'z'; }",
  isspace: "int isspace(int c) { return c == ' ' || c >= 9 && c <= 13; }",
  isprint: "int isprint(int c) { return c >= ' ' && c <= '~'; }",
  toupper: "int toupper(int c) { return c >= 'a' && c <= 'z' ? c - 32 : c; }",
  tolower: "int tolower(int c) { return c >= 'A' && c <= 'Z' ? c + 32 : c; }",
  popcount: 'int popcount(unsigned x) { int n = 0; for (; x; x >>= 1) n += x & 1; return n; }',
  ctz: 'int ctz(unsigned x) { int n = 0; if (!x) __builtin_trap(); for (; !(x & 1); x >>= 1) n++; return n; }',
  clz: 'int clz(unsigned x) { int n = 8 * (int) sizeof x; if (!x) __builtin_trap(); for (; x; x >>= 1) n--; return n; }',
};

/** These have no name without `__builtin_`. */
const INTRINSICS = /^(popcount|ctz|clz)$/;

export function libraryFunction(written: string, platform: Platform): FunctionSymbol | undefined {
  const name = written.replace(/^__builtin_/, '');
  if (!Object.hasOwn(LIBRARY, name) || INTRINSICS.test(written)) return undefined;
  const program = new Program(platform);
  parseFile(
    tokenise(sourceOf('<library>', LIBRARY[name]!)).flatMap(({ tokens }) => tokens),
    program,
    [],
  );
  return program.functions[0];
}
