import { expect, it } from 'vitest';
import { resourcesFrom } from '../../../src/analysis/context.ts';
import { InvariantChecker } from '../../../src/engines/induction/checker.ts';
import { applyStep } from '../../../src/kernel/proof/check.ts';
import { initialProblem } from '../../../src/kernel/proof/problem.ts';
import { and } from '../../../src/logic/condition.ts';
import { evaluate } from '../../../src/logic/evaluate.ts';
import { conditionAt } from '../../../src/ltl/formula.ts';
import { parseStateFormula } from '../../../src/ltl/parse.ts';
import { buildProduct } from '../../../src/product/build.ts';
import { sourceOf } from '../../../src/syntax/source.ts';
import { solvers, taskOf } from '../../support/check.ts';

function asking(model: string) {
  const task = taskOf(model, 'false');
  const problem = initialProblem(
    buildProduct({
      ...task,
      assumptions: [taskOf(model, 'G !terminated').property],
      property: taskOf(model, 'F terminated').property,
    }),
  );
  const solver = solvers.create();
  const checker = new InvariantChecker(problem, resourcesFrom(solvers));
  return (text: string) => {
    const guard = conditionAt(parseStateFormula(sourceOf('goal', text), task.model), task.model.start);
    const work = checker.check([{ from: 0, choices: 0, guard }]);
    let next = work.next();
    while (!next.done) next = work.next();
    const answer = next.value;
    if (answer.kind === 'reached') {
      expect(evaluate(guard, answer.steps.at(-1).after)).toBe(true);
      return answer.steps.length - 1;
    }
    const { obligations } = applyStep(problem, { kind: 'invariant', conditions: answer.invariant });
    const impossible = [...obligations.map((each) => each.impossible), and(answer.invariant.get(0), guard)];
    expect(impossible.map((condition) => solver.check(condition))).toEqual(impossible.map(() => 'unsat'));
    return 'never';
  };
}

it('answers one question after another, with an inductive invariant or a path', () => {
  const ask = asking(`var x = 0, y = 0, on = 0, spare = 0
    start s
    s -> s when on == 0 do x := x + 1, on := 1
    s -> s when on == 1 do y := y + 1, on := 0, spare := spare + 2`);
  expect(ask('y > x')).toBe('never');
  expect(ask('y == 3')).toBe(6);
  expect(ask('x > y + 1')).toBe('never');
  expect(ask('spare == 4 && on == 1')).toBe(5);
});

it('projects choices away', () => {
  const ask = asking(`var x = 0, y = 0
    start s
    s -> s choose d when d > 0 && d < 4 do x := x + d, y := y - d`);
  expect(ask('x + y != 0')).toBe('never');
  expect(ask('x == 7')).toBeGreaterThanOrEqual(3);
});
