// Changes to a question that must not change its answer.

import type { Random } from '../random.ts';
import type { Expression, Ltl, Question, Rule } from './program.ts';

function mapRules(question: Question, map: (rules: Rule[]) => Rule[]): Question {
  const processes = question.program.processes.map((process) => ({ ...process, rules: map(process.rules) }));
  return { ...question, program: { ...question.program, processes } };
}

/** The new names also sort in another order. */
export function renamed({ program, assumptions, property }: Question, random: Random): Question {
  const pool = random.shuffle(['a', 'B', 'x', 'y', 'z', 'l0', 'l1', 'x1', 'x_', 'div', 'Int', 'c0', 'v', 'abs']);
  const names = new Map([['', '']]);
  const name = (old: string): string => {
    if (!names.has(old)) names.set(old, pool.pop()!);
    return names.get(old)!;
  };
  const expression = (e: Expression): Expression => {
    if (typeof e === 'object') return { ...e, left: expression(e.left), right: expression(e.right) };
    return typeof e === 'string' ? name(e) : e;
  };
  const bound = (e?: Expression): Expression | undefined => (e === undefined ? e : expression(e));
  const formula = (f: Ltl): Ltl => {
    if (f.op === 'compare') return { ...f, left: expression(f.left), right: expression(f.right) };
    if (f.op === 'at') return { ...f, process: name(f.process), location: name(f.location) };
    if ('b' in f) return { ...f, a: formula(f.a), b: formula(f.b) };
    return 'a' in f ? { ...f, a: formula(f.a) } : f;
  };
  const rule = ({ from, to, choice, guard, updates }: Rule): Rule => ({
    from: name(from),
    to: name(to),
    choice: choice && { name: name(choice.name), low: bound(choice.low), high: bound(choice.high) },
    guard: formula(guard),
    updates: updates.map(([target, e]) => [name(target), expression(e)]),
  });
  return {
    program: {
      variables: program.variables.map((variable) => ({ ...variable, name: name(variable.name) })),
      processes: program.processes.map((p) => ({
        ...p,
        name: name(p.name),
        start: name(p.start),
        rules: p.rules.map(rule),
      })),
    },
    assumptions: assumptions.map(formula),
    property: formula(property),
  };
}

export function reordered(question: Question, random: Random): Question {
  const { program, assumptions, property } = mapRules(question, (rules) =>
    random.shuffle(rules).map((rule) => ({ ...rule, updates: random.shuffle(rule.updates) })),
  );
  return {
    program: { variables: random.shuffle(program.variables), processes: random.shuffle(program.processes) },
    assumptions: random.shuffle(assumptions),
    property,
  };
}

/** Nothing else reads the variable, but it may keep every state from repeating. */
export function withUnusedVariable(question: Question, random: Random): Question {
  const counted: Expression = {
    op: '+',
    left: 'unused',
    right: random.pick([1n, question.program.variables[0]!.name]),
  };
  const { program } = mapRules(question, (rules) =>
    rules.map((rule) => (random.percent(50) ? { ...rule, updates: [...rule.updates, ['unused', counted]] } : rule)),
  );
  return { ...question, program: { ...program, variables: [{ name: 'unused' }, ...program.variables] } };
}
