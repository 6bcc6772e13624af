// Each model violates its formula with the first value of its parameter, and meets it with the second.

export interface Twins {
  model: (parameter: string) => string;
  violated: string;
  holds: string;
  formula: string;
}

function twins(violated: string, holds: string, model: Twins['model'], formula = 'F terminated'): Twins {
  return { model, violated, holds, formula };
}

const TRILLION = '1000000000000';

export const refill = twins(
  'y',
  '0',
  (p) => `var x, y  start l0
    l0 -> l1 when x > 0 do y := x
    l1 -> l1 when x > 0 do x := x - 1
    l1 -> l2 when x <= 0
    l2 -> l1 when ${p} > 0 do x := y`,
);

const lock = (fairness: string) => `var held = 0
  ${fairness} process client[2] {
    start idle
    idle -> critical when held == 0 do held := 1
    critical -> idle do held := 0
  }`;
export const starvedLock = twins('fair', 'strong fair', lock, 'G F at(client[0].critical)');

export const closedDoor = twins(
  'open == 1',
  'open == 0',
  (p) => `var open = 0, ticks = 0
    strong fair process guest { start out  out -> inside when ${p} && ticks >= 0 }
    fair process clock { start run  run -> run do ticks := ticks + 1 }`,
  'F at(guest.inside)',
);

export const magicNumber = twins(
  '7919',
  '7920',
  (p) => `var x = 0, y = 0  start a
    a -> b do x := any
    b -> b when x == ${p} && x % 2 == 1 do y := 1 - y`,
);

export const equations = twins(
  '1',
  '0',
  (p) => `var x, y, z  start a
    a -> b when 3 * x + 5 * y == 1001 + z && 7 * x - 2 * y == 20 * z + 3
    b -> b when 11 * x + 13 * y > 4000 && ${p} * x > 0`,
);

export const countUp = twins('+', '-', (p) => `var x  start a  a -> a when x > 0 do x := x ${p} 1`);

export const eventuallyRising = twins(
  '+',
  '-',
  (p) => `var x, y, z  init z == -9 && y < 0  start a  a -> a when x > 0 do x := x + y, y := y + z, z := z ${p} 1`,
);

export const oscillating = twins('-2 * x', '-x / 2', (p) => `var x  start a  a -> a when x > 1 || x < -1 do x := ${p}`);

export const squaring = twins('x * x', '-x * x', (p) => `var x  start a  a -> a when x > 1 do x := ${p}`);

export const stayAhead = twins(
  'd <= y + 2',
  'd <= 90',
  (p) => `var x, y = 0  start a  a -> a choose d when x > y && ${p} do x := d, y := y + 1`,
);

export const missedParity = twins(
  '2 * k + 1',
  '2 * k',
  (p) => `var x  start a  a -> b choose k when k > 0 do x := ${p}  b -> b when x != 0 do x := x - 2`,
);

/** No sequence of paths ever repeats: the inner loop halves, and gets longer. */
export const halvingRounds = twins(
  'n + 1',
  'n - 1',
  (p) => `var n, x  start outer
    outer -> inner when n > 0 do x := n
    inner -> inner when x > 1 do x := x / 2
    inner -> outer when x <= 1 do n := ${p}`,
);

/** The run must return to `outer`, so the inner loop has to be shown to end. */
export const returningRounds = { ...halvingRounds, formula: 'F G !at(outer)' };

export const growingRounds = twins(
  'n + 1',
  `n - 1`,
  (p) => `var n = ${TRILLION}, i = 0  start outer
    outer -> inner when n > 0 do i := 0
    inner -> inner when i < n do i := i + 1
    inner -> outer when i >= n do n := ${p}`,
  'F G !at(outer)',
);

export const longCount = twins(
  TRILLION,
  `${TRILLION} + 1`,
  (p) => `var i = 0, last = 0  start a
    a -> a when i < ${TRILLION} do i := i + 1, last := i
    a -> bad when i == ${p}`,
  'G !at(bad)',
);

export const longSum = twins(
  '499999500000',
  '499999500001',
  (p) => `var i = 0, s = 0  start a
    a -> a when i < 1000000 do i := i + 1, s := s + i
    a -> bad when i >= 1000000 && s == ${p}`,
  'G !at(bad)',
);

export const nestedCount = twins(
  TRILLION,
  `${TRILLION} + 1`,
  (p) => `var i = 0, j = 0, c = 0  start outer
    outer -> inner when i < 1000000 do j := 0
    inner -> inner when j < 1000000 do j := j + 1, c := c + 1
    inner -> outer when j >= 1000000 do i := i + 1
    outer -> bad when c >= ${p}`,
  'G !at(bad)',
);

export const triangle = twins(
  '499999500000',
  '499999500001',
  (p) => `var i = 0, j = 0, c = 0  start outer
    outer -> inner when i < 1000000 do j := 0
    inner -> inner when j < i do j := j + 1, c := c + 1
    inner -> outer when j >= i do i := i + 1
    outer -> bad when c >= ${p}`,
  'G !at(bad)',
);

export const toggling = twins(
  '0',
  '1',
  (p) => `var i = 0, bit = 0  start a
    a -> a when i < ${TRILLION} do i := i + 1, bit := 1 - bit
    a -> bad when i == ${TRILLION} && bit == ${p}`,
  'G !at(bad)',
);

export const ringIndex = twins(
  '1',
  '2',
  (p) => `var i = 0, slot = 0  start a
    a -> a when i < ${TRILLION} do i := i + 1, slot := (slot + 1) % 3
    a -> bad when i == ${TRILLION} && slot == ${p}`,
  'G !at(bad)',
);

export const wrapAround = twins(
  '4294967295',
  '4294967296',
  (p) => `var x = 0  start a  a -> a do x := (x + 1) % 4294967296  a -> bad when x >= ${p}`,
  'G !at(bad)',
);

export const everyOther = twins(
  '500000000000',
  '500000000001',
  (p) => `var i = 0, even = 0  start a
    a -> a when i < ${TRILLION} && i % 2 == 0 do i := i + 1, even := even + 1
    a -> a when i < ${TRILLION} && i % 2 != 0 do i := i + 1
    a -> bad when even >= ${p}`,
  'G !at(bad)',
);

export const lateDivergence = twins(
  '+',
  '-',
  (p) => `var i = 0, x = 1  start a
    a -> a when i < ${TRILLION} do i := i + 1
    a -> b when i >= ${TRILLION}
    b -> b when x > 0 do x := x ${p} 1`,
);

export const longLasso = twins(
  'i := 0',
  'i := i + 1',
  (p) => `var i = 0  start a
    a -> a when i < ${TRILLION} do i := i + 1
    a -> b when i == ${TRILLION}
    b -> a do ${p}`,
);

/** The broken lock admits whoever holds the latest ticket. */
export const ticketLock = twins(
  'ticket == issued - 1 && busy == 0',
  'ticket == serving',
  (p) => `var issued = 0, serving = 0, busy = 0
    fair process client[3] {
      var ticket = 0
      start idle
      idle -> waiting do ticket := issued, issued := issued + 1
      waiting -> critical when ${p} do busy := 1
      critical -> idle do serving := serving + 1, busy := 0
    }`,
  'G (at(client[0].waiting) -> F at(client[0].critical)) || F terminated',
);
