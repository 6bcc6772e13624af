// Rewrites the C reader's table of macros from what each target's compiler and headers define.
import { writeFileSync } from 'node:fs';
import { expansions, HEADER_NAMES, realMacros } from '../oracles/c/real-headers.ts';
import { COMPILERS, type Compiled } from '../oracles/c/targets.ts';
import { groupBy } from '../src/logic/graph.ts';

const TARGETS = Object.keys(COMPILERS) as Compiled[];

/** They say which language and sizes the compiler has. Its others name a processor or a system. */
const OF_THE_LANGUAGE =
  /^_+(STDC|GNUC|VERSION|ORDER_|BYTE_ORDER|FLOAT_WORD|(GCC_)?ATOMIC_(?!HLE)|GCC_HAVE_SYNC|NO_INLINE|BIGGEST|W?CHAR_|I?LP(32|64)|(FLT|L?DBL|DECIMAL)_|SIZEOF_(?!INT128|FLOAT\d)|(?!SSE).*_(TYPE|MAX|MIN|WIDTH)__$|.*_C$)/;
const OF_EXOTIC_NUMBERS = /FRACT|ACCUM|BUILTIN_AVR|_[IF]BIT__|^__(DEC|FLT)\d/;
const CONSTANT = /^(\b(0x[\da-f]+|\d+)[ul]*\b|\b(int|long|unsigned)\b|"[^";]*"|[-+*/()<>|&~?: ])+$/i;

const ATTRIBUTES = `access alias aligned alloc_align alloc_size always_inline artificial assume assume_aligned availability cdecl
  cleanup cold const constructor copy counted_by deprecated designated_init destructor diagnose_if enum_extensibility error
  externally_visible fallthrough flag_enum flatten format format_arg gnu_inline hot ifunc interrupt leaf long_call malloc may_alias
  maybe_unused mode musttail naked no_instrument_function no_sanitize no_sanitize_address no_stack_protector noclone nodiscard
  noescape noinit noinline noipa nonnull nonstring noreturn nothrow optimize overloadable packed progmem pure retain
  returns_nonnull returns_twice scalar_storage_order section sentinel signal target transparent_union unavailable unused used
  vector_size visibility warn_unused_result warning weak weakref`;
const BUILTINS = `add_overflow alloca assume assume_aligned bitreverse8 bitreverse16 bitreverse32 bitreverse64 bswap16 bswap32
  bswap64 choose_expr clz clzl clzll constant_p ctz ctzl ctzll debugtrap dynamic_object_size expect expect_with_probability ffs
  ffsl ffsll memcmp memcpy memmove memset mul_overflow object_size offsetof parity parityl parityll popcount popcountl popcountll
  prefetch rotateleft32 rotateright32 sadd_overflow smul_overflow ssub_overflow strcmp strlen sub_overflow trap
  types_compatible_p uadd_overflow umul_overflow unpredictable unreachable usub_overflow`;

/** What programs ask with each of the compiler's queries. The reader warns of any other question. */
const QUESTIONS = {
  __has_attribute: ATTRIBUTES.split(/\s+/),
  __has_c_attribute: ['deprecated', 'fallthrough', 'maybe_unused', 'nodiscard', 'noreturn'],
  __has_builtin: BUILTINS.split(/\s+/).map((name) => `__builtin_${name}`),
};

interface Definition {
  readonly target: Compiled;
  readonly header: string;
  /** `NAME body`, or the name alone where the body is no constant. */
  readonly text: string;
}

function predefinedBy(target: Compiled): Definition[] {
  return [...realMacros(target, '')!]
    .filter(([name]) => !OF_EXOTIC_NUMBERS.test(name))
    .map(([name, rest]) => {
      if (!OF_THE_LANGUAGE.test(name)) return { target, header: '(withheld)', text: name };
      return { target, header: '(compiler)', text: /^[^"]*\d\./.test(rest) ? name : name + rest };
    });
}

function answersOf(target: Compiled): Definition[] {
  return Object.entries(QUESTIONS).flatMap(([query, names]) =>
    expansions(
      target,
      '',
      names.map((name) => `${query}(${name})`),
    ).flatMap((answer, i) => (/^\d+$/.test(answer) ? { target, header: query, text: `${names[i]} ${answer}` } : [])),
  );
}

/** A reserved name that is no constant is the library's own business. */
function definedBy(target: Compiled, header: string): Definition[] {
  const text = `#include <${header}.h>\n`;
  const [before, after] = [realMacros(target, '')!, realMacros(target, text)];
  if (after === undefined) return [];
  const names = [...after.keys()].filter((name) => !before.has(name));
  const bodies = expansions(target, text, names);
  return names.flatMap((name, i) => {
    if (CONSTANT.test(bodies[i]!)) return { target, header, text: `${name} ${bodies[i]}` };
    return name.startsWith('_') && !/^__(GNUC|GLIBC)_PREREQ$/.test(name) ? [] : { target, header, text: name };
  });
}

/** Such as `lp64 ilp32: stdlib sys/types; arm: stdlib`. */
function placesOf(definitions: readonly Definition[]): string {
  const byTarget = [...groupBy(definitions, ({ target }) => target)];
  const byHeaders = groupBy(byTarget, ([, own]) => own.map(({ header }) => header).join(' '));
  return [...byHeaders].map(([headers, own]) => `${own.map(([target]) => target).join(' ')}: ${headers}`).join('; ');
}

const definitions = TARGETS.flatMap((target) => [
  ...predefinedBy(target),
  ...answersOf(target),
  ...HEADER_NAMES.flatMap((header) => definedBy(target, header)),
]);
const groups = groupBy([...groupBy(definitions, ({ text }) => text)], ([, own]) => placesOf(own));
const lines = [...groups].map(([places, own]) => {
  const texts = `${own.map(([text]) => text).join('; ')};`;
  return `[${places}]\n${texts.replace(/(.{1,118};) ?/g, '$1\n')}`;
});
writeFileSync(
  new URL('../src/formats/c/preprocess/macro-table.ts', import.meta.url),
  `// Written by scripts/c-macros.ts. Each list of macros follows the targets and headers that define it.

export const MACRO_TABLE = \`
${lines.join('')}\`;
`,
);
