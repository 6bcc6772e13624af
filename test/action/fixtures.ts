import { stringify } from 'yaml';

export const PUMP = `var x = 3
start idle

// Fill, then drain.
idle -> busy do x := 3
busy -> busy when x > 0 do x := x - 1
busy -> idle when x <= 0
`;

/** Line 6 no longer counts down. */
export const STUCK_PUMP = PUMP.replace('x := x - 1', 'x := x');

export const DRAINS = { drains: 'G (at(busy) -> F at(idle))' };
export const BOUNDED = { bounded: 'G x <= 3' };
/** Violated by both pumps. */
export const STOPS = { stops: 'F terminated' };

/** With one model, the first property is on line 4. */
export function manifest(properties: object, model = 'pump.its') {
  return stringify({ models: { [model]: { properties } } }, { lineWidth: 0 });
}

export function project(properties: object, model = PUMP) {
  return { 'ltl-gate.yml': manifest(properties), 'pump.its': model };
}

/** `pump.its` drains, and `spare.its` is bounded. No test changes the spare, so its evidence stays good. */
export const TWO_PUMPS = {
  'ltl-gate.yml': stringify({ models: { 'pump.its': { properties: DRAINS }, 'spare.its': { properties: BOUNDED } } }),
  'pump.its': PUMP,
  'spare.its': PUMP,
};

export function numbered(count: number, property: (index: number) => unknown) {
  return Object.fromEntries(Array.from({ length: count }, (_, index) => [`p${index}`, property(index)]));
}

/** The empty string stands for an input's default. */
export const CACHED = { cache: '' };
export const UPLOADED = { upload: '' };

/** Whether this ends for every start is the Collatz problem, so the search runs until it is stopped. */
export const COLLATZ = `var n init n > 0 start l
  l -> l when n > 1 && n % 2 == 0 do n := n / 2
  l -> l when n > 1 && n % 2 == 1 do n := 3 * n + 1`;
