import { describe, expect, test } from 'vitest';
import { follow, LOCK, ndjson, step } from './support.ts';

const WRONG_AT_3 = [step('ask', { i: 2 }), { note: 'né 😀' }, step('grant', {}, { owner: 1 })];
const text = ndjson(WRONG_AT_3);
const utf16 = (string) => Buffer.from(string, 'utf16le');

test.for([
  ['a byte-order mark on each line', text.replaceAll('{"', '\ufeff{"').replaceAll(':\ufeff', ':')],
  ['CRLF', text.replaceAll('\n', '\r\n')],
  ['CR', text.replaceAll('\n', '\r')],
  ['no last line end', text.trimEnd()],
  ['UTF-16', utf16(`\ufeff${text}`)],
  ['UTF-16 without a mark', utf16(text)],
  ['big-endian UTF-16', utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`).swap16()],
  ['a legacy code page in a key that is ignored', Buffer.from(text.replace(' 😀', ''), 'latin1')],
  ['a blank line', text.replace(/^{"note.*/m, ' \t')],
])('a log is read with %s', async ([, log]) => {
  expect(await follow(LOCK, log)).toMatchObject({ line: 3, events: 1 });
});

test.for([
  ['{"action": "ask"}\nstarting up\n', 2, 1, /not JSON/],
  ['{"action": "ask"}\n{"action": "gra', 2, 16, /cut off/],
  ['[{"action": "ask"}]', 1, 1, /not an object/],
  ['{"action": "asks"}', 1, 2, /no action or transition 'asks'. Did you mean 'ask'/],
  ['{"action": 3}', 1, 2, /'action' must be the name/],
  ['{"action": "ask", "args": {"j": 1}}', 1, 28, /no parameter or chosen value 'j'/],
  ['{"action": "ask", "args": [1]}', 1, 19, /'args' must be an object/],
  ['{"action": "ask", "args": {"i": 0.5}}', 1, 28, /'i' must be an integer, but is 0.5/],
  ['{"state": {"lockd": true}}', 1, 12, /Did you mean 'locked'/],
  ['{"state": {"locked": 1}}', 1, 12, /must be true or false/],
  ['{"state": {"served": 1e21}}', 1, 12, /must be an integer/],
  ['{"state": {"phase": ["idle"]}}', 1, 12, /'phase' must be a list of 3/],
  ['{"state": {"phase[3]": "idle"}}', 1, 12, /no variable or define 'phase\[3\]'/],
  ['{"state": {"phase[0]": "idel"}}', 1, 12, /has no value 'idel'. Did you mean 'idle'/],
  ['{"state": {"__proto__": 1}}', 1, 12, /no variable or define '__proto__'/],
  ['{"action": "grant"}\n{"action": "nothing"}', 2, 2, /no action or transition/],
  ['\n{"level": "info"}\n{"state": {}}\n', 1, 1, /no event/],
  [Buffer.from('{"note": "\x95\\", "action": "ask"}', 'latin1'), 1, expect.any(Number), /legacy code page/],
  ['{\0\0\0}\0\0\0', 1, 2, /zero bytes/],
])('%j is an error at its place', async ([log, line, column, message]) => {
  await expect(follow(LOCK, log)).rejects.toMatchObject({
    span: { file: 'a.ndjson', line, column },
    message: expect.stringMatching(message),
  });
});

test('an integer is exact, however long and however it is spelt', async () => {
  const model = 'var x = 9007199254740993\naction wait';
  for (const spelt of ['9007199254740993', '"9007199254740993"', '{"#bigint": "9007199254740993"}']) {
    expect((await follow(model, `{"note": ":9007199254740993,", "state": {"x": ${spelt}}}`)).line).toBeUndefined();
  }
  expect((await follow(model, '{"state": {"x": 9007199254740992}}')).line).toBe(1);
});

test('steps of processes and transitions have several names', async () => {
  const model = `var n = 0
    process p[2] { var own = 0  start idle  idle -> busy do own := self + 1  action count(k: 1..2) do n := n + k }
    define isBusy = p[1]@busy`;
  const names = [
    step('p[1].idle -> busy'),
    step('p[1].idle->p[1].busy'),
    step('idle -> busy'),
    step('p.idle -> busy', { self: 1 }),
  ];
  const rest = [
    step('p[0].count(2)', null, { n: 2, isBusy: true }),
    step('count', { k: 1 }, { n: 3, p: [{ own: 0 }, { own: 2 }] }),
  ];
  for (const first of names) expect((await follow(model, [first, ...rest])).line).toBeUndefined();
  expect(await follow(model, [names[3], names[3]])).toMatchObject({
    line: 2,
    why: expect.stringContaining('p[1] is at busy'),
  });
});

describe('values of every type', () => {
  const MODEL = `enum Side { left, right }
    type Entry = { term: 1..2, value: int }
    type Msg = Ask { from: 0..2 } | Stop
    var seen: set of 0..2 = {2, 0}, net: bag 3 of Msg = {Stop, Ask { from: 1 }, Stop}
    var log: seq 2 of Entry = [Entry { term: 1, value: 7 }], turn[Side]: Side = [right, left]
    define rest = seen - {0}
    action wait`;
  const [ask, stop, big] = [{ tag: 'Ask', value: { from: 1 } }, { tag: 'Stop' }, (n) => ({ '#bigint': `${n}` })];

  test.for([
    [{ seen: [2, 0] }, { seen: [0] }],
    [{ seen: { '#set': [big(0), big(2)] } }, { seen: [0, 2, 3] }],
    [{ net: [stop, ask, 'Stop'] }, { net: [ask, stop] }],
    [
      {
        net: {
          '#map': [
            [{ tag: 'Stop', value: { '#tup': [] } }, big(2)],
            [{ tag: 'Ask', value: big(1) }, 1],
          ],
        },
      },
      { net: [ask, stop, stop, stop] },
    ],
    [{ log: [{ value: 7, term: 1 }] }, { log: [] }],
    [{ 'log[0].value': 7 }, { 'log[1].value': 0 }],
    [{ turn: ['right', 'left'] }, { turn: { right: 'right' } }],
    [{ turn: { '#map': [['left', { tag: 'right', value: { '#tup': [] } }]] } }, { 'turn[left]': 'left' }],
    [{ rest: [2] }, { rest: [0, 2] }],
  ])('%j is explained, and its twin is not', async ([right, wrong]) => {
    expect((await follow(MODEL, [{ state: right }, { state: wrong }])).line).toBe(2);
  });

  test('a record needs exactly its fields', async () => {
    await expect(follow(MODEL, [{ state: { log: [{ term: 1 }] } }])).rejects.toThrow('an object with term, value');
    await expect(follow(MODEL, [{ state: { net: [{ tag: 'Halt' }] } }])).rejects.toThrow("no variant 'Halt'");
  });
});

describe('an ITF trace', () => {
  const MODEL = 'var x = 0\naction add choose d: 1..3 do x := x + d\naction reset do x := 0';
  const picks = (d) => ({
    d: d ? { tag: 'Some', value: { '#bigint': `${d}` } } : { tag: 'None', value: { '#tup': [] } },
  });
  const state = (x, action?, d?) => ({
    '#meta': { index: 0 },
    'counter::x': { '#bigint': `${x}` },
    ...(action && { 'mbt::actionTaken': action, 'mbt::nondetPicks': picks(d) }),
  });
  const trace = (states) =>
    `{"#meta": {"states": [{}]},\n"states": [\n${states.map((each) => JSON.stringify(each)).join(',\n')}]}`;
  const lineOf = async (...states) => (await follow(MODEL, trace(states), [], 'a.itf.json')).line;

  test('has its actions and picks checked, and diverges at the line of a state', async () => {
    expect(await lineOf(state(0, 'init'), state(2, 'add', 2), state(0, 'reset', 3))).toBeUndefined();
    expect(await lineOf(state(0, 'init'), state(2, 'add'), state(4, 'add', 3))).toBe(5);
  });

  test('without actions takes any one step between two states', async () => {
    expect(await lineOf(state(0), state(3), state(3), state(0))).toBeUndefined();
    expect(await lineOf(state(0), state(4))).toBe(4);
  });

  test('has errors at their place', async () => {
    await expect(lineOf(state(0), { y: 1 })).rejects.toMatchObject({ span: { line: 4, column: 2 } });
  });
});

describe('a name that several parts of the model share', () => {
  const twoProcesses = (first, second) => `enum Colour { red, green }
    enum Size { small, big }
    var last = 0
    process p { action put${first} do last := 1 }
    process q { action put${second} do last := 2 }`;

  test.for([
    ['(v: Colour)', '(v: Size)', 'big', [2]],
    ['(v: Colour)', '(v: Size)', 'green', [1]],
    ['(v: 0..1)', '(v: bool)', true, [2]],
    ['(v: 0..1)', '(v: 0..3)', 1, [1, 2]],
    ['(v: 0..1)', ' choose v: 0..3', 1, [1, 2]],
    ['(v: 0..1)', ' choose v: 0..3', 3, [2]],
    [' choose v: Colour', ' choose v: Size', 'small', [2]],
  ])('put%s and put%s each read %j in their own way', async ([first, second, v, possible]) => {
    for (const last of [1, 2]) {
      const { line } = await follow(twoProcesses(first, second), [step('put', { v }, { last })]);
      expect(line).toBe(possible.includes(last) ? undefined : 1);
    }
  });

  test('an argument that no step can read is an error', async () => {
    const model = twoProcesses('(v: Colour)', '(v: Size)');
    await expect(follow(model, [step('put', { v: 'blue' })])).rejects.toThrow(/has no value 'blue'/);
  });

  test('a field that has another type in each variant is not taken for the first', async () => {
    const model = 'type Msg = A { v: 0..1 } | B { v: 0..5 }\nvar m: Msg = B { v: 1 }\naction wait';
    await expect(follow(model, [{ state: { 'm.v': 1 } }])).rejects.toThrow(/Give the whole value/);
    expect((await follow(model, [{ state: { m: { tag: 'B', value: { v: 1 } } } }])).line).toBeUndefined();
  });
});
