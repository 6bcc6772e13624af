/** A number is one of the two infinities. */
export type Bound = bigint | number;

export type Interval = readonly [low: Bound, high: Bound];

export const EVERYTHING: Interval = [-Infinity, Infinity];

function least(bounds: readonly Bound[]): Bound {
  return bounds.reduce((a, b) => (b < a ? b : a));
}

function greatest(bounds: readonly Bound[]): Bound {
  return bounds.reduce((a, b) => (b > a ? b : a));
}

export function hull(a: Interval, b: Interval): Interval {
  return [least([a[0], b[0]]), greatest([a[1], b[1]])];
}

export function meet(a: Interval, b: Interval): Interval {
  return [a[0] > b[0] ? a[0] : b[0], a[1] < b[1] ? a[1] : b[1]];
}

function addBounds(a: Bound, b: Bound): Bound {
  if (typeof a === 'number') return a;
  return typeof b === 'number' ? b : a + b;
}

export function plus(a: Interval, b: Interval): Interval {
  return [addBounds(a[0], b[0]), addBounds(a[1], b[1])];
}

function multiplyBounds(a: Bound, b: Bound): Bound {
  if (typeof a === 'bigint' && typeof b === 'bigint') return a * b;
  if (a === 0n || b === 0n) return 0n;
  return a > 0 === b > 0 ? Infinity : -Infinity;
}

export function times(a: Interval, b: Interval): Interval {
  const corners = a.flatMap((x) => b.map((y) => multiplyBounds(x, y)));
  return [least(corners), greatest(corners)];
}

/** As `Division` defines it: toward zero, and total. */
export function divided(operator: '/' | '%', a: Interval, b: Interval): Interval {
  const divisor = b[0] === b[1] && typeof b[0] === 'bigint' && b[0] !== 0n ? b[0] : undefined;
  if (operator === '/') {
    if (divisor === undefined) return times(a, [b[0] < 0n ? -1n : 0n, 1n]);
    const ends = a.map((end) => (typeof end === 'bigint' ? end / divisor : multiplyBounds(end, divisor)));
    return [least(ends), greatest(ends)];
  }
  const [low, high] = a;
  if (divisor !== undefined && typeof low === 'bigint' && typeof high === 'bigint') {
    if (low / divisor === high / divisor) return [low % divisor, high % divisor];
  }
  const signed = hull(a, [0n, 0n]);
  if (b[0] <= 0n && b[1] >= 0n) return signed;
  const most = addBounds(greatest([-b[0], b[1]]), -1n);
  return meet(signed, [-most, most]);
}
