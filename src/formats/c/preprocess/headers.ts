// The standard headers hold macros alone, those that the target's real ones define. Their types are always known
// (parse/scope.ts), and so are the functions that a model can call. Whatever else they would declare is refused where
// it is used.

import { type Source, sourceOf } from '../../../syntax/source.ts';
import type { Platform } from '../types/integer.ts';
import { MACRO_TABLE } from './macro-table.ts';
import { STDATOMIC } from './stdatomic.ts';

/** Macros that the same headers define, each as `NAME body`, or as its name if the body is no constant. */
interface Group {
  readonly headers: readonly string[];
  readonly macros: readonly string[];
}

const tables = new Map<string, readonly Group[]>();

function groupsOf({ name }: Platform): readonly Group[] {
  if (!tables.has(name)) {
    const isOwn = (place: string): boolean =>
      place
        .split(':')[0]!
        .split(' ')
        .includes(name === 'unbounded' ? 'lp64' : name);
    const groups = [...MACRO_TABLE.matchAll(/^\[(.*)\]\n([^[]*);/gm)].flatMap(([, places, macros]) => {
      const headers = places!.split('; ').find(isOwn)?.split(': ')[1]?.split(' ');
      return headers === undefined ? [] : { headers, macros: macros!.split(/;\s/) };
    });
    tables.set(name, groups);
  }
  return tables.get(name)!;
}

function listed(header: string, platform: Platform): string[] {
  return groupsOf(platform).flatMap(({ headers, macros }) => (headers.includes(header) ? macros : []));
}

/** The macros that are no constants. Any other such name stands for itself, and is refused where it is used. */
const WRITTEN = new Map(
  [
    'NULL ((void *)0)',
    'offsetof(type, member) __builtin_offsetof(type, member)',
    ...['start', 'arg', 'end', 'copy'].map((name) => `va_${name} __builtin_va_${name}`),
    ...['bool _Bool', 'alignas _Alignas', 'alignof _Alignof', 'noreturn _Noreturn', 'complex _Complex'],
    ...['static_assert _Static_assert', 'thread_local _Thread_local'],
    ...['not !', 'not_eq !=', 'xor ^', 'and_eq &=', 'or_eq |=', 'xor_eq ^='],
    ...['stdin ((FILE *)1)', 'stdout ((FILE *)2)', 'stderr ((FILE *)3)'],
    '__GNUC_PREREQ(major, minor) (__GNUC__ * 65536L + __GNUC_MINOR__ >= (major) * 65536L + (minor))',
    '__GLIBC_PREREQ(major, minor) (__GLIBC__ * 65536L + __GLIBC_MINOR__ >= (major) * 65536L + (minor))',
    ...['8', '16', '32', '64', 'MAX'].flatMap((size) => [
      `INT${size}_C(c) __INT${size}_C(c)`,
      `UINT${size}_C(c) __UINT${size}_C(c)`,
    ]),
    ...[16, 32, 64].flatMap((bits) => [
      ...[`bswap_${bits}`, `htobe${bits}`, `be${bits}toh`].map((name) => `${name}(x) __builtin_bswap${bits}(x)`),
      ...[`htole${bits}`, `le${bits}toh`].map((name) => `${name}(x) ((uint${bits}_t) (x))`),
    ]),
  ].map((text) => [/^\w+/.exec(text)![0], text]),
);

function defines(macros: readonly string[]): string {
  const textOf = (macro: string): string => (/\W/.test(macro) ? macro : (WRITTEN.get(macro) ?? `${macro} ${macro}`));
  return macros.map((macro) => `#define ${textOf(macro)}\n`).join('');
}

/** What a header does besides, each time that it is included. */
const ENDINGS: Readonly<Record<string, string>> = {
  // A program may ask `#ifdef assert`, so the built-in function is a macro as well.
  'assert.h':
    '#undef assert\n#ifdef NDEBUG\n#define assert(c) ((void)0)\n#else\n#define assert assert\n#endif\n' +
    '#define static_assert _Static_assert\n',
  'errno.h': 'int errno;\n',
  'stdatomic.h': STDATOMIC,
};

/** Each group is a file of its own, which is read once however many headers define it. */
function headerText(file: string, platform: Platform): string | undefined {
  const groups = groupsOf(platform);
  const [, index] = /^macros-(\d+)$/.exec(file) ?? [];
  if (index !== undefined) return `#pragma once\n${defines(groups[Number(index)]?.macros ?? [])}`;
  const name = /^([a-z][\w/]*)\.h$/.exec(file)?.[1] ?? '';
  const includes = groups.flatMap(({ headers }, i) => (headers.includes(name) ? `#include <macros-${i}>\n` : []));
  return includes.length === 0 ? undefined : includes.join('') + (ENDINGS[file] ?? '');
}

/** The language of gcc and the target's sizes, and of the names of processors and systems only the target's own. */
function predefinedText(platform: Platform): string {
  const own = Object.entries(platform.macros).map(([name, value]) => `${name} ${value}`);
  const dates = ['__DATE__ "Jan  1 1970"', '__TIME__ "00:00:00"', '__TIMESTAMP__ "Thu Jan  1 00:00:00 1970"'];
  return defines([...listed('(compiler)', platform), ...own, ...dates]);
}

const sources = new Map<string, Source>();

function supplied(file: string, platform: Platform, write: () => string | undefined): Source | undefined {
  const key = `${platform.name} ${file}`;
  const text = sources.has(key) ? undefined : write();
  if (text !== undefined) sources.set(key, sourceOf(`<${file}>`, text));
  return sources.get(key);
}

export function standardHeader(file: string, platform: Platform): Source | undefined {
  return supplied(file, platform, () => headerText(file, platform));
}

export function predefined(platform: Platform): Source {
  return supplied('(compiler)', platform, () => predefinedText(platform))!;
}

/** Whether gcc may define a name for the target, though the reader does not. */
export function isWithheld(name: string, platform: Platform): boolean {
  return groupsOf(platform).some(({ headers, macros }) => headers[0] === '(withheld)' && macros.includes(name));
}

/** What gcc answers to a query such as `__has_attribute`, for the names that are known. There are none if it lacks the query. */
export function answersTo(query: string, platform: Platform): Map<string, string> {
  const answers = query.startsWith('__has_') ? listed(query.replace('_cpp_', '_'), platform) : [];
  return new Map(answers.map((answer) => answer.split(' ') as [string, string]));
}
