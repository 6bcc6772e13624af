// How we spell what TLA+, Quint and Promela spell otherwise.

import { InputError } from './diagnostic.ts';
import type { Source } from './source.ts';

/** From each of several words to the same advice. */
export function table(entries: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(Object.entries(entries).flatMap(([words, advice]) => words.split(' ').map((word) => [word, advice])));
}

/** By their names in lower case. */
export const TYPE_HABITS = table({
  'byte uint8 char': '0..255',
  bit: '0..1',
  short: '-32768..32767',
  'boolean bool': 'bool',
  'integer int long': 'int',
  'nat natural unsigned uint': "int with 'init x >= 0', or a range such as 0..9",
  'chan channel fifo queue': 'queue 3 of int',
  'seq list': 'seq 3 of T, with the most items that it holds',
  'set subset': 'set of T',
  'bag multiset': 'bag 3 of T, with the most items that it holds',
  'array map': 'the size after the name, as in var a[N]: int',
  'str string mtype': 'an enum, as in enum Phase { idle, busy }',
});

/** By their names in lower case, also where they are methods. */
export const FUNCTION_HABITS = table({
  'append enqueue send': 'push(q, v)',
  'tail dequeue': 'pop(q)',
  length: 'len(q)',
  'cardinality bagcardinality': 'size(s)',
  'front first peek': 'head(q)',
  'empty isempty': 's == {} or q == []',
  nempty: 'len(q) > 0',
  full: 'len(q) == N',
  nfull: 'len(q) < N',
  ite: 'if c then a else b',
  'count copiesin': 'count(x in s, p)',
  'sum fold foldl foldset': 'sum(x in s, t)',
  'all forall': 'forall(x in s, p)',
  exists: 'exists(x in s, p)',
  'nondet oneof random rand select choosesome': "any, or 'choose x in s'",
  'set settobag': '{a, b}',
  list: '[a, b]',
  'union concat': 's + t',
  exclude: 's - t',
  intersect: 's * t',
  subseteq: 's <= t',
  'contains in bagin': 'x in s',
  filter: '{x in s | p}',
  map: '{e for x in s}',
  'powerset subset': "set of T, as in 'choose q: set of T when q <= s'",
  'subseq slice': 'take(q, n) or drop(q, n)',
  'nth get': 'a[i]',
  'replaceat put setby': 'a[i] := v',
  with: 'r.field := v',
  'mapby tuples': 'an array, as in var a[N]: int',
  'to range': '0..N',
  leadsto: 'p ~> q',
});

const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/\\A\b/, 'forall(x in s, p)'],
  [/\\E\b/, "exists(x in s, p), or in an action 'choose x in s'"],
  [/\\notin\b|\bnot in\b|∉/, '!(x in s)'],
  [/\\in\b|∈/, 'x in s'],
  [/\\(cup|union|o|circ)\b|\(\+\)|∪/, 's + t'],
  [/\\(cap|intersect)\b|∩/, 's * t'],
  [/\\(sq)?subseteq\b|⊆/, 's <= t'],
  [/(?<!\/)\\(?![/*a-z])|\(-\)/, 's - t'],
  [/\\\*|\(\*/, '// before a comment'],
  [/<<|⟨/, '[a, b] for a sequence, and a record for a tuple'],
  [/\bEXCEPT\b/, 'a[i] := v or r.field := v'],
  [/\|->/, 'Entry { term: 1 } for a record, and var a[N] for a function'],
  [/\bSUBSET\b/, 'set of T'],
  [/\b(CHOOSE|nondet)\b/, "'choose x in s' in an action"],
  [/\b(LET|val)\b/, "'let x = e in …'"],
  [/\b(IF|CASE)\b/, "'if c then a else b'"],
  [/\bmatch\b/, "'if m is Ask then … else …', or 'choose m: Ask in net'"],
  [/\bENABLED\b/, 'enabled(a)'],
  [/\b[WS]F_/, "'fair' or 'strong fair' before the action"],
  [/\bleadsTo\b/, 'p ~> q'],
  [/\/=|#(?= )/, 'a != b'],
  [/~(?!>)/, '!p'],
];

/** Runs a parser. Where it fails on a line with a known spelling of another language, the error tells ours. */
export function withHabits<Result>(source: Source, parse: () => Result): Result {
  try {
    return parse();
  } catch (error) {
    if (!(error instanceof InputError) || error.span === undefined) throw error;
    const [first, lines] = [source.span(0, 0).line, source.text.split('\n')];
    const line = (lines[error.span.line - first] ?? source.text).replace(/\/\/.*/, '');
    const found = SPELLINGS.map(([pattern, ours]) => ({ match: pattern.exec(line), ours }))
      .filter(({ match }) => match !== null)
      .sort((a, b) => a.match!.index - b.match!.index)[0];
    if (found === undefined) throw error;
    throw new InputError(`${error.message} For '${found.match![0]}', write ${found.ours}.`, error.span);
  }
}
