import { describe, expect, test } from 'vitest';
import { readIts } from '../../../src/formats/its/read.ts';
import { writeIts } from '../../../src/formats/its/write.ts';
import { sourceOf } from '../../../src/syntax/source.ts';
import { check } from '../../support/check.ts';
import { formula, its, refusal, shown } from '../../syntax/support.ts';
import { wellFormed } from './support.ts';

const TYPES = `const CAP = 2  type Node = 0..2  type Entry = { term: 1..2, value: int }
  type Msg = Ask { from: Node, to: Node } | Vote { from: Node } | Stop\n`;

const STATE = `${TYPES} var s: set of Node = {0, 2}, net: bag 3 of Msg = {Stop, Vote { from: 1 }, Stop},
  log: seq 3 of Entry = [Entry { term: 1, value: -7 }, Entry { term: 2, value: 9 }], a[Node] = [4, 5, 6], x = 1`;

test.each([
  'size(s + {x, 2}) == 3 && s - {0} == {2} && s * {x, 2} == {2} && {0} < s && !(s <= {0, x}) && Node - s == {x}',
  'size(net) == 3 && count(m: Stop in net, true) == 2 && size(net - {Stop}) == 2 && !({Stop, Stop, Stop} <= net)',
  'size(s + {7}) == 3 && !(7 in s) && x in Node && !(x + 2 in Node) && x in 0..2',
  'last(log).value == 9 && take(log, 9) == log && drop(log, x) + take(log, x) == [log[1], log[0]]',
  'min(e in log, e.value) == -7 && max(s) == 2 && sum(i in s, a[i]) == 10 && {e.term for e in log} == {1, 2}',
  'a == [4, 5, 6] && forall(i in 0..len(log) - 1, log[i].term == i + 1) && exists(q in set of Node, q == s)',
  '!exists(m in net, m.to == 0) && !exists(m in net, m.to != 0) && let h = head([Stop]) in h is Stop',
])('%s', (condition) => {
  expect(check(`${STATE} action t`, condition).verdict).toBe('holds');
});

const ECHO = `${TYPES} var net: bag 2 of Msg = {}, got: set of Node = {}
  action ask(i: Node) when net == {} && !(i in got) do net := net + {Ask { from: i, to: 0 }}
  fair action answer choose m: Ask in net do net := net - {m}, got := got + {m.from}  stutter`;

test.each([
  ['forall(i in Node, Ask { from: i, to: 0 } in net ~> i in got)', 'holds'],
  ['true ~> 0 in got', 'violated'],
  ['G forall(m: Ask in net, F m.from in got)', 'holds'],
  // The message is that of this state, whatever its slot holds in the next.
  ["G forall(m: Ask in net, (m in net)' || (m.from in got)')", 'holds'],
  ["G got <= got' && G (enabled(answer) <-> net != {})", 'holds'],
])('%s %s of a model that passes messages', (property, verdict) => {
  expect(check(ECHO, property).verdict).toBe(verdict);
});

test('fields may be unbounded, in a bag too', () => {
  const text = `type M = { n: int }  var sent = 0, net: bag 2 of M = {}
    action send when size(net) < 2 do net := net + {M { n: sent }}, sent := sent + 1
    action lose choose m in net do net := net - {m}`;
  expect(check(text, 'G forall(m in net, m.n < sent)').verdict).toBe('holds');
  expect(check(text, 'G !(M { n: 5 } in net)').verdict).toBe('violated');
});

test('a define may range up to the length of what each of its callers chooses', () => {
  const text = `var n = 0  define total(s) = sum(i in 0..len(s) - 1, s[i])
    action few choose s: seq 1 of 1..1 do n := total(s)  action many choose s: seq 3 of 1..1 do n := total(s)`;
  expect(['G n <= 3', 'G n < 3'].map((property) => check(text, property).verdict)).toEqual(['holds', 'violated']);
});

test('a large model leaves out what is never reached, and means the same', () => {
  const text = `var up: set of 0..8 = {0, 1, 2, 3}
    define canAct = exists(q in set of 0..8, size(q) == 5 && forall(k in 0..999, k >= 0) && q <= up)
    action grow when !canAct do up := up + {8}`;
  expect(check(text, '!canAct && X canAct').verdict).toBe('holds');
});

test('a parameter may be any constant value, and is an action of its own', () => {
  const model = its(`${TYPES} const Quorums = {{0, 1}, {1, 2}}  fair action t(q in Quorums, m: Vote) when m.from in q`);
  expect(model.actions![1].name).toBe('t({0, 1}, Vote { from: 1 })');
  expect(shown('F taken(t({1, 0}, Vote { from: 1 }))', model)).toContain('taken');
});

test.each([
  [
    'var b: bag CAP of Node = {}  action t choose i: 1..1 do b := b + {i}',
    /with i = 1, gives b 3 elements.* 'bag CAP of Node'/,
  ],
  ['var b: set 1 of int = {}  action t do b := b + {3}', /^holds/],
  ['var q: seq CAP of Node  action t do q := push(q, 1)', /full.* raise the capacity in 'seq CAP of Node'/],
  ['var q: seq 2 of Node  action t do q := q + [1]', /gives q 3 elements, past the capacity of 2/],
  ['var s: set of Node = {}, n = 3  action t do s := s + {n}', /puts into s the value 3, outside 0..2/],
  ['var m = Stop  action t when m.to == 0', /field to of m, which is a Stop/],
  ['var m = Stop  action t do m.from := 0', /field from of m/],
  ['var e = Entry { term: 2, value: 0 }  action t do e.term := e.term + 1', /gives e.term the value 3/],
  ['var q: seq 2 of Node = [1]  action t do q[1] := 0', /uses q\[1\]/],
  ['var s: set of Node = {}  action t when min(s) > 0', /min of no values/],
  ['var s: set of Node = {}  action t do forall(i in Node, s := s + {i})', /gives s two values/],
  ['var q: seq 1 of Node, n = 0  action t let h = head(q) do if q != [] { n := h } else { n := 0 }', /^holds/],
])('well-formed in %s', (text, message) => {
  expect(wellFormed(TYPES + text)).toMatch(message);
});

describe('constants', () => {
  const text = `${TYPES} const bad: set of Node = {}, order = [0, 1]  var net: bag CAP of Msg = {}  action t`;
  const read = (given: Record<string, string>) =>
    readIts(sourceOf('m.its', text), { constants: new Map(Object.entries(given)) });

  test('give capacities and whole values, also in what is converted', () => {
    const model = read({ CAP: '3', bad: '{2, 0}', order: '[2]' });
    expect(model.composites!.get('net')).toMatchObject({ capacity: 3 });
    expect(check(writeIts(model), 'bad == {0, 2} && order == [2]').verdict).toBe('holds');
  });

  test('must fit their types', () => {
    expect(refusal(() => read({ bad: '{3}' }))).toMatch(/'bad' is given '\{3\}'.* outside 0..2/);
  });
});

test('the new words are still names', () => {
  const model = its(`type set = 0..1  const bag = 2  var let, is, in, for, of: set  var seq: bag..3, size[bag]
    define last(i) = size[i], take = 1  start is
    is -> in when let > in do let := is  in -> let choose drop: set when last(drop) > take  let -> of when for > of`);
  expect(model.locations).toEqual(['is', 'in', 'let', 'of']);
  expect(shown('G is < in U let > for', model)).toBe('(G (is < in)) U (let > for)');
});

test.each([
  ['x == 1 && x in s ~> x in 0..2', 'G ((x == 1 && x in s) -> F (0 <= x <= 2))'],
  [
    'G !exists(m: Vote in net, m.from in {i in Node | a[i] > 4})',
    'G !exists(m: Vote in net, m.from in {i in Node | a[i] > 4})',
  ],
  ["G let e = last(log) in e.term <= last(log').term", "G (let e = last(log) in e.term <= last(log').term)"],
  ['forall(i in s, F i in s - {0})', 'forall(i in s, F (i in s - {0}))'],
])('shows %s so that it reads back', (written, parsed) => {
  const model = its(`${STATE} action t`);
  expect(shown(written, model)).toBe(parsed);
  expect(shown(parsed, model)).toBe(parsed);
});

test.each([
  ['s + 1 == s', /Expected a set or a bag, but '1' is a number. A set of one element is written \{x\}/],
  ['x in net', /Expected a value of Msg, but 'x' is a number/],
  ['s == net', /Expected a number, but 'net' holds a value of Msg/],
  ['len(s) > 0', /Expected a sequence, but 's' is a set of 0..2.* size\(s\)/],
  ['s[0]', /has no indices.* 'x in s'/],
  ['head(log).trem == 1', /Unknown field of Entry, 'trem'. Did you mean 'term'/],
  ['Ask { from: 0 } in net', /'to' is missing. Write Ask \{ from: …, to: … \}/],
  ['Ask in net', /needs its fields/],
  ['exists(m: Aks in net, true)', /Did you mean 'Ask'/],
  ['G let old = x in F x > old', /must name a constant/],
  ['G forall(e in log, F e.term == 2)', /ranges over all of Entry/],
  ['x \\in s', /write x in s/],
  ['s \\cup s = s', /write s \+ t/],
  ['s \\ {x} = s', /write s - t/],
  ['log = <<>>', /write \[a, b\]/],
  ['[term |-> 1] = log[0]', /Entry \{ term: 1 \}/],
  ['{i in s : i > 0} = s', /Write \{x in s \| p\}/],
  ['{ term: 1 } == log[0]', /A record names its type/],
  ['x not in s', /write !\(x in s\)/],
  ['Cardinality(s) > 1', /Write size\(s\)/],
  ['SubSeq(log, 1, 1) = log', /take\(q, n\)/],
  ['s.contains(x)', /Write x in s/],
  ['s.filter(i => i > 0) == Set(1)', /Write \{x in s \| p\}/],
  ['Vote(1) in net', /Write Vote \{ from: … \}/],
])('refuses the formula %s', (text, message) => {
  expect(refusal(() => formula(text, its(`${STATE} action t`)))).toMatch(message);
});

test.each([
  ['var s: set of int', /more than 10000 integers.* 'set 4 of int'/],
  ['var s: set of set of 0..99', /more than 10000 integers/],
  ['var s: seq 200 of seq 200 of bool', /more than 10000 integers/],
  ['var b: bag of Msg', /the most items that the bag holds/],
  ['var s: Set[Node]', /Write set of T/],
  ['var s: SUBSET Node', /write set of T/],
  ['var s: set of Ask', /is a variant. Its type is Msg/],
  ['type T = Some(int) | None', /fields of a variant are named/],
  ['type T = { next: T }', /in terms of itself/],
  ['var b: bag 1 of Node = {0, 1}', /2 elements, past the capacity of 1/],
  ['var b: bag 1 of Node = {}, s: set of Node = {}  action u do s := b', /Expected a set of 0..2, but 'b' is a bag/],
  ['var s: set of Node  action u(i in s)', /write 'choose i …'/],
  ['type T = A { v: int } | B { v: bool }  var m: T  action u when m.v > 0', /another type in each variant/],
  ['type A = Some { v: int }  type B = Some { v: bool }  define d = Some { v: 1 }', /Write A.Some/],
  ['var x  action u when LET y == x IN y > 0', /write 'let x = e in …'/],
])('refuses %s', (text, message) => {
  expect(refusal(() => its(`${TYPES}${text}  action t`))).toMatch(message);
});
