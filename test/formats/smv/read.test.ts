import { expect, test } from 'vitest';
import { readSmv } from '../../../src/formats/smv/read.ts';
import { sourceOf } from '../../../src/syntax/source.ts';
import { blocks } from '../../support/docs.ts';
import { refusal } from '../support.ts';
import { outcomeOf, verdictOn, verdicts } from './support.ts';

const read = (text: string) => readSmv(sourceOf('model.smv', text));
const main = (body: string) => read(`MODULE main ${body}`);
const times = (count: number, make: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => make(i)).join('\n');
const COUNTER = 'VAR x : 0..3; ASSIGN init(x) := 0; next(x) := x < 3 ? x + 1 : 3;';

test('the example in the manual', () => {
  const model = read(blocks('docs/reference/smv.md', 'smv')[0]!);
  expect(verdicts(model)).toEqual({ exclusive: 'holds', spec2: 'violated' });
  expect(verdictOn(model, 'G (locked -> F !locked)')).toBe('holds');
  expect(model.processes.map(({ name, fairness }) => `${name} ${fairness}`)).toEqual(['main none', 'a weak', 'b weak']);
  expect(model.embedded![1]!.task().assumptions).toEqual([]);
});

test.each([
  ['x = 0 U FALSE U x = 1', 'violated'],
  ['x = 0 U (FALSE U x = 1)', 'holds'],
  ['FALSE -> FALSE <-> FALSE', 'holds'],
  ['X x = 1 & x = 0', 'holds'],
  ['Z FALSE & !Y TRUE', 'holds'],
  ['-7 / 2 = -3 & -7 mod 2 = -1', 'holds'],
  ['F [2, 3] x = 2 & G [1, 2] x in 1..2', 'holds'],
  ['F [0, 1] x = 2', 'violated'],
  ['G (x = 2 -> O [2, 2] x = 0 & H [1, 9] x < 2)', 'holds'],
  ['G (x = 2 -> O [0, 1] x = 0)', 'violated'],
  ['G next(x) >= x & bool(2) /-- a\ncomment --/ & toint(TRUE) = 1 -- another', 'holds'],
])('LTLSPEC %s: %s', (formula, verdict) => {
  expect(verdicts(main(`${COUNTER} LTLSPEC ${formula}`))).toEqual({ spec1: verdict });
});

test.each([
  ['AG (x = 1 -> AX x = 2)', /^holds/],
  ['!EF x = 2', /^violated/],
  ['ABF 0..2 x = 2 & ABG 1..2 x > 0', /^holds/],
  ['!EBF 0..2 x = 2', /^violated/],
  ['AG EF x = 2', /as 'EF' asks whether some path exists, .* as an LTLSPEC, or list only .* under "embedded"/],
  ['!A [x < 2 U x = 2]', /as a negated 'A \[… U …\]' asks whether some path exists/],
  ['AF AG x = 3', /waits for a temporal formula/],
  ['AG x < 3 | AG x > 0', /does not decide/],
  ['AG x < 3 <-> x = 0', /negated/],
])('SPEC %s', (formula, result) => {
  expect(verdicts(main(`${COUNTER} SPEC ${formula}`)).spec1).toMatch(result);
});

test('a property that cannot be checked costs no other, and each instance has its own', () => {
  const model = read(`MODULE cell(v) INVARSPEC v
    MODULE unused LTLSPEC FALSE
    MODULE main VAR a : cell(TRUE); b : cell(FALSE);
    PSLSPEC always {a; b} |-> eventually! c; COMPUTE MIN[a, b] LTLSPEC G missing LTLSPEC NAME fine := TRUE`);
  expect(verdicts(model)).toEqual({
    'a.spec1': 'holds',
    'b.spec1': 'violated',
    spec3: expect.stringContaining('PSL'),
    spec4: expect.stringContaining("'missing' is not declared"),
    fine: 'holds',
  });
  expect(model.warnings!.map(({ span }) => span!.line)).toEqual([2, 4]);
});

test('only invariants and formulas of the manifest see a dead end', () => {
  const model = main('VAR x : 0..1; INIT x = 0 TRANS x = 0 LTLSPEC G x = 0 SPEC AG x = 0 INVARSPEC x = 0');
  expect(verdicts(model)).toEqual({ spec1: 'holds', spec2: 'holds', spec3: 'violated' });
  expect(verdictOn(model, 'G x == 0')).toBe('violated');
  expect(outcomeOf(model.embedded![0]!.caveats![0]!.task()).verdict).toBe('violated');
});

test.each(['JUSTICE x = 0', 'COMPASSION (x > 0, x = 0)'])('%s hides no dead end from the manifest', (fairness) => {
  const model = main(`VAR x : 0..2; INIT x = 0 TRANS x < 2 ${fairness} LTLSPEC G x < 2`);
  expect(verdicts(model)).toEqual({ spec1: 'holds' });
  expect(verdictOn(model, 'G !terminated')).toBe('violated');
  expect(verdictOn(model, 'G F x != 1')).toBe('holds');
});

test('a formula of the manifest never takes a symbol for its code', () => {
  const model = main('VAR s : {a, b}; t : {b, c}; m : {0, 1, none}; n : 0..9; k : 0..1; INVAR s = t & m = k');
  for (const formula of [
    'm != 4',
    'n != a',
    'm != n',
    's + 1 > 0',
    's < t',
    'm < 2',
    '(if k > 0 then s else 2) == a',
  ]) {
    expect(() => verdictOn(model, formula), formula).toThrow(/^Expected a (number|value of)/);
  }
  expect(verdictOn(model, 's == t && b == s && m == k && m != none && (m == 0 || m == 1)')).toBe('holds');
});

test('an input labels the step that leaves, and one that is blocked makes no dead end', () => {
  const model = main(`IVAR up : boolean; VAR x : 0..1; INIT x = 0 TRANS next(x) = x + (up ? 1 : -1)
    LTLSPEC G (up <-> X x = 1) INVARSPEC up -> x = 0 INVARSPEC up`);
  expect(verdicts(model)).toEqual({ spec1: 'holds', spec2: 'holds', spec3: 'violated' });
  expect(verdictOn(model, 'G !terminated && G (up <-> x == 0)')).toBe('holds');
});

test('arrays, defines in other instances, and ISA', () => {
  const model = read(`MODULE base VAR on : boolean; ASSIGN init(on) := FALSE; next(on) := go;
    MODULE cell ISA base
    MODULE main VAR cells : array 1..size.n of cell; size : limits; i : 1..2; grid : array 0..1 of array 0..1 of 0..0;
    DEFINE cells[1].go := TRUE; cells[2].go := cells[1].on; table := [[1, 2], [3, 4]];
    LTLSPEC X X cells[i].on LTLSPEC X cells[i].on INVARSPEC table[i - 1][1] + grid[1][i - 1] = 2 * i
    MODULE limits DEFINE n := 1 + 1;`);
  expect(verdicts(model)).toEqual({ spec1: 'holds', spec2: 'violated', spec3: 'holds' });
  expect(verdictOn(model, 'G (cells[2].go <-> cells[1].on)')).toBe('holds');
});

test('a symbol is one value in every enum, and never a number', () => {
  const model = main(`VAR a : {red, green}; b : {green, blue, red}; m : {0, 1, red}; n : 0..9; DEFINE same := a;
    ASSIGN b := a; m := red; INVARSPEC a = b INVARSPEC m != n`);
  expect(verdicts(model)).toEqual({ spec1: 'holds', spec2: 'holds' });
  expect(verdictOn(model, 'G (b != blue && m == red && (same == red <-> b == red))')).toBe('holds');
  expect(verdictOn(model, 'G a == b')).toBe('holds');
});

test.each([
  ['x < 3 ? x + 1 : 0', 'y := x;', 'holds'],
  ['x + 1', 'y := x;', 'violated'],
  ['case x < 2 : x + 1; esac', '', 'violated'],
  ['case x = 0 : 1; x = 1 : 0; esac', '', 'holds'],
  ['1 / x', '', 'violated'],
  ['0', 'init(y) := 1 / x;', 'violated'],
])('well-formed with next(x) := %s and %s: %s', (next, more, verdict) => {
  const model = main(`VAR x : integer; y : 0..3; ASSIGN init(x) := 0; next(x) := ${next}; ${more}`);
  const [property] = model.embedded!;
  expect(property).toMatchObject({ name: 'well-formed', mandatory: true });
  const outcome = outcomeOf(property!.task());
  expect(outcome.verdict).toBe(verdict);
  if (outcome.verdict === 'violated')
    expect(property!.explain!(outcome.trace.states)).toMatch(/^Line 1: .* (type|applies|zero)/);
});

test('a program counter gives one guarded update for each case', () => {
  const { transitions } = main(`VAR pc : {test, add, done}; x : integer;
    TRANS pc = test -> next(pc) = (x > 9 ? done : add) & next(x) = x
    TRANS pc = add -> next(pc) = test & next(x) = x + 1`);
  expect(transitions.map(({ choices }) => choices)).toEqual([0, 0, 2]);
});

test.each([
  ['VAR x : 0..3; ASSIGN next(x) := x + 1;', /^1:34 .*outside its type when x = 3\. As in NuSMV/],
  ['VAR x : 0..3; INVAR x < 3 ASSIGN next(x) := case x < 3 : 0; esac;', /No branch of this case applies when x = 3/],
  ['VAR x : 0..3; TRANS next(x) = 3 / x', /divisor can be zero when x = 0/],
  ['VAR x : 0..3; a : array 0..2 of boolean; INIT a[x]', /index can leave 0\.\.2 when x = 3/],
  ['VAR x : 0..3; INIT x-1 = 0', /'x-1' is not declared.*space/],
  ['VAR a : boolean; INIT a->a', /'a-' is not declared.*space/],
  ['VAR x : 0..3; INIT !x = 1', /Expected a Boolean, not an integer/],
  ['VAR x : boolean; ASSIGN next(x) := case 1 : x; esac;', /Write TRUE and FALSE/],
  ['VAR x : {a, b}; INIT x = 0', /compares a symbol with an integer/],
  ['VAR x : 0..3; INIT x = {1, 2}', /A set can only/],
  ['VAR x : boolean; ASSIGN x := TRUE; init(x) := TRUE;', /assigned twice/],
  ['VAR x : boolean; y : boolean; ASSIGN next(x) := next(y); y := !x;', /depend on itself/],
  ['VAR x : boolean; y : boolean; ASSIGN init(x) := y; init(y) := x;', /depend on itself/],
  ['DEFINE a := b; b := !a; INIT a', /in terms of itself/],
  ['VAR x : boolean; INIT next(x)', /cannot use next/],
  ['IVAR i : boolean; INVAR i', /input 'i'/],
  ['IVAR i : boolean; TRANS next(i)', /input 'i'/],
  ['FROZENVAR k : boolean; ASSIGN next(k) := k;', /Only init/],
  ['VAR x : {x, y}; INIT x = y', /symbol of an enum/],
  ['VAR c : array 0..1 of cell; DEFINE c[2].go := TRUE; MODULE cell', /index can leave 0\.\.1/],
  ['VAR m : main;', /contain itself/],
  ['VAR x : real;', /Real numbers/],
  ['VAR x : 0..1; INIT x = 0.5', /Real numbers/],
  ['VAR x : clock;', /Clocks/],
  ['VAR x : unsigned word[4];', /Words/],
  ['VAR x : 0..1; INIT x << 1 = 0', /Words/],
  ['\n#define N 3', /^2:1 The C preprocessor/],
  ['VAR a : array 0..1000000000000 of boolean;', /at most 100000 names/],
  [`INIT ${'('.repeat(5000)}`, /nested deeper/],
  [
    `VAR x : integer; DEFINE d0 := x; ${times(900, (i) => `d${i + 1} := d${i} > ${i} ? x : 0;`)} INIT d900 = 0`,
    /nested deeper/,
  ],
  [`VAR x : integer; DEFINE d0 := x + 1; ${times(60, (i) => `d${i + 1} := d${i} * d${i};`)} INIT d60 = 0`, /limit/],
  [`DEFINE d0 := {0, 2}; ${times(60, (i) => `d${i + 1} := d${i} union d${i};`)} INIT 1 in d60`, /limit/],
])('refusal %#', async (body, message) => {
  expect(await refusal('smv', `MODULE main ${body}`)).toMatch(message);
});

test('defines are shared', () => {
  const chain = times(60, (i) => `d${i + 1} := d${i} xor (a & d${i} | b);`);
  const model = main(
    `VAR a : boolean; b : boolean; DEFINE d0 := a; ${chain} ASSIGN init(a) := FALSE; b := FALSE; next(a) := d60; INVARSPEC !a`,
  );
  expect(verdicts(model)).toEqual({ spec1: 'holds' });
});
