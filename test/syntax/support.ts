import { readIts } from '../../src/formats/its/read.ts';
import { readKoat } from '../../src/formats/koat/read.ts';
import { readT2 } from '../../src/formats/t2/read.ts';
import { fire } from '../../src/logic/relation.ts';
import { parseFormula } from '../../src/ltl/parse.ts';
import { printFormula } from '../../src/ltl/print.ts';
import type { Model } from '../../src/model/model.ts';
import { InputError } from '../../src/syntax/diagnostic.ts';
import { sourceOf } from '../../src/syntax/source.ts';

export const its = (text: string) => readIts(sourceOf('m.its', text));
export const t2 = (text: string) => readT2(sourceOf('m.t2', text));
export const koat = (text: string) => readKoat(sourceOf('m.koat', text));
export const formula = (text: string, model: Model) => parseFormula(sourceOf('formula', text), model);
export const shown = (text: string, model: Model) => printFormula(formula(text, model));

export const repeat = (count: number, piece: (i: number) => string, separator = '') =>
  Array.from({ length: count }, (_, i) => piece(i)).join(separator);

/** `line:column message` of the input error that reading throws. */
export function refusal(read: () => unknown): string {
  try {
    read();
  } catch (error) {
    if (error instanceof InputError) return `${error.span?.line}:${error.span?.column} ${error.message}`;
    throw error;
  }
  return 'accepted';
}

/** The states after one step, sorted, each as `location value value …`, for choices from -reach to reach. */
export function successors(model: Model, location: string, values: (number | bigint)[], reach = 1): string[] {
  const before = new Map(model.variables.map((name, i) => [name, BigInt(values[i])]));
  const range = Array.from({ length: 2 * reach + 1 }, (_, i) => BigInt(i - reach));
  const found = new Set<string>();
  for (const transition of model.transitions.filter(({ from }) => from === location)) {
    let tuples: bigint[][] = [[]];
    for (let i = 0; i < transition.choices; i++) tuples = tuples.flatMap((tuple) => range.map((v) => [...tuple, v]));
    for (const tuple of tuples) {
      const after = fire(transition, before, tuple);
      if (after) found.add([transition.to, ...model.variables.map((name) => after.get(name))].join(' '));
    }
  }
  return [...found].sort();
}

export const SAMPLES = {
  its: `// A pump, at 20 °C.
var x, y = 0
const n
const limit = 3
init x > 0 && n >= 1
define low = x < limit
start idle

idle -> busy when x > 0 do y := x * 2
busy -> busy choose d when 1 <= d && d <= x do x := x - d /* drains */
busy -> idle when x <= 0 || !low do x := y / n, y := any
`,
  processes: `var issued = 0, serving = 0
fair process client[2] {
  var ticket = 0
  start idle
  idle -> waiting do ticket := issued, issued := issued + 1
  waiting -> critical when ticket == serving && !at(client[(self + 1) % 2].critical)
  critical -> idle do serving := serving + 1
}
`,
  t2: `// Counts down, at 20 °C.
START: 0;
CUTPOINT: spin;
FROM: 0; n := nondet(); AT(3, "a.c") assume(n > 0 && !(n == 7)); TO: spin;
FROM: spin; n := n * 2 - 1; assume(n >= 0); TO: spin;
`,
  koat: `# Counts down, at 20 °C.
(GOAL COMPLEXITY)
(STARTTERM (FUNCTIONSYMBOLS go))
(VAR a b k)
(RULES
  go(a,b) -> Com_1(run(a,0))
  run(a,b) -{2}> run(a - k, b * 2 + a^2) :|: a > 0 && k >= 1
)
`,
};
