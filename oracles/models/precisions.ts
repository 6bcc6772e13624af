// No precision may prove a property that a known run violates. The precisions here are random, as no engine's would be.

import { inductiveRanges } from '../../src/engines/abstraction/ranges.ts';
import { prove } from '../../src/kernel/abstraction/check.ts';
import { TOO_MUCH_WORK } from '../../src/kernel/abstraction/machine.ts';
import type { Precision } from '../../src/kernel/abstraction/precision.ts';
import { Program } from '../../src/kernel/abstraction/program.ts';
import { fire } from '../../src/logic/relation.ts';
import { negate, subtract, variable } from '../../src/logic/term.ts';
import { outgoing, type State } from '../../src/model/model.ts';
import type { Task } from '../../src/product/task.ts';
import { viewsOf } from '../../src/product/view.ts';
import { taskOf } from '../../test/support/check.ts';
import { Random } from '../random.ts';
import { explicitVerdict } from './finite.ts';
import { finiteProgram, flagProgram, questionOn } from './generate.ts';
import { itsText, ltlText } from './print.ts';
import type { Process } from './program.ts';

const NAMES = ['x', 'y', 'z'];
const FAIRNESS: Process['fairness'][] = ['', 'fair', 'strong fair'];
const [PRECISIONS, STEPS] = [3, 14];

function arithmeticModel(random: Random): string {
  const number = (): string =>
    random.percent(8) ? random.pick(['2^53', '2^64', '4294967295']) : `${random.integer(0, 9)}`;
  const leaf = (): string => random.pick([...NAMES, ...NAMES, 'd', number()]);
  const test = (depth: number): string =>
    depth > 0 && random.percent(35)
      ? `(${test(depth - 1)} ${random.pick(['&&', '||'])} ${test(depth - 1)})`
      : `${term(depth - 1)} ${random.pick(['<', '<=', '==', '!=', '!=', '>'])} ${leaf()}`;
  const term = (depth: number): string => {
    if (depth <= 0) return leaf();
    const [a, b] = [term(depth - 1), term(depth - 1)];
    return random.pick([
      a,
      `(${a} + ${b})`,
      `(${a} - ${b})`,
      `(${a} + ${number()})`,
      `(${a} * ${random.pick([leaf(), '-2'])})`,
      `(${a} ${random.pick(['/', '%', '%'])} ${random.pick([2, 4, 7, -3, leaf()])})`,
      `(${random.integer(-1, 1)} * ${a} + ${a} % 8 - ${a} % 2)`,
      `(if ${test(0)} then ${a} else ${b})`,
    ]);
  };
  const rules = random.list(4, 7, (i) => {
    const updates = NAMES.flatMap((name) => (random.percent(45) ? `${name} := ${term(random.integer(0, 2))}` : []));
    const guard = random.percent(60) ? `when ${test(2)}` : '';
    return `l${i % 3} -> l${random.integer(0, 2)} choose d: -2..3 ${guard} ${updates.length > 0 ? 'do' : ''} ${updates.join(', ')}`;
  });
  return `var x = ${random.integer(-3, 3)}, y = ${number()}, z = 0  start l0\n${rules.join('\n')}`;
}

/** A property that a random run of the model violates, by a state that it reaches or by one that it repeats. */
function violatedBy(random: Random, text: string): string {
  const { model } = taskOf(text, 'true');
  const { variables, start, transitions } = model;
  const initial = Program.initialRanges(model)!;
  let state: State = {
    location: start,
    values: new Map(variables.map((name, slot) => [name, initial.get(slot)!.low as bigint])),
  };
  const describe = ({ location, values }: State): string =>
    `(at(${location}) && ${NAMES.map((name) => `${name} == ${values.get(name)}`).join(' && ')})`;
  const seen = new Set([describe(state)]);
  for (let attempt = 0; attempt < 3 * STEPS && seen.size < STEPS; attempt++) {
    const transition = transitions[random.pick([...outgoing(model, state.location), -1])];
    const values =
      transition &&
      fire(
        transition,
        state.values,
        Array.from({ length: transition.choices }, () => random.big(-2, 3)),
      );
    if (values === undefined || [...values.values()].some((value) => `${value}`.length > 60)) continue;
    state = { location: transition!.to, values };
    if (seen.has(describe(state)) && random.percent(20)) return `F G !${describe(state)}`;
    seen.add(describe(state));
  }
  return `G !${describe(state)}`;
}

function randomPrecision(random: Random, { model }: Task): Precision {
  const analysis = inductiveRanges(new Program(model, new Map()));
  let ranges = analysis.next();
  while (!ranges.done) ranges = analysis.next();
  const tracked = model.variables
    .filter(() => random.percent(90))
    .map((name) => ({
      variables: [name],
      cuts: random.list(0, 4, () => random.big(-9, 9)),
      ...(random.percent(15) && { at: model.locations.filter(() => random.percent(60)) }),
      ...(random.percent(70) && { window: random.big(0, 12) }),
      ...(random.percent(60) && { span: random.big(0, 5), group: random.integer(0, 4) >> 2 }),
      splits: random.percent(30),
    }));
  const some = (): ReturnType<typeof variable> => variable(random.pick(model.variables));
  const ranks = random.list(0, 3, () => random.pick([some(), negate(some()), subtract(some(), some())]));
  return { ranges: ranges.value, tracked, ranks, enumerates: random.percent(15) };
}

function violatedQuestion(random: Random, index: number): { text: string; formula: string; assume: string[] } {
  if (index % 3 !== 0) {
    const text = arithmeticModel(random);
    return { text, formula: violatedBy(random, text), assume: [] };
  }
  for (;;) {
    const fairness = random.list(2, 3, (i) => random.pick(FAIRNESS.slice(i === 0 ? 1 : 0)));
    const program = random.percent(60)
      ? flagProgram(random, fairness)
      : finiteProgram(random, random.pick([[], fairness]));
    const question = questionOn(random, program);
    if (explicitVerdict(question) === 'holds') continue;
    return {
      text: itsText(question.program),
      formula: ltlText(question.property),
      assume: question.assumptions.map(ltlText),
    };
  }
}

/** How many searches found a violation before they grew too large. It throws if one proves the property. */
export function violationsFound(seed: number, index: number): number {
  const random = new Random(seed, index);
  const { text, formula, assume } = violatedQuestion(random, index);
  const { task } = viewsOf(taskOf(text, formula, assume))('written');
  const finds = (precision: Precision): boolean => {
    try {
      const { done, value } = prove(task, precision).next();
      if (done && 'kind' in value) throw new Error(`case ${index} is proved: ${formula}\n${text}`);
      return done === true;
    } catch (error) {
      if (error !== TOO_MUCH_WORK) throw error;
      return false;
    }
  };
  return Array.from({ length: PRECISIONS }, () => randomPrecision(random, task)).filter(finds).length;
}
