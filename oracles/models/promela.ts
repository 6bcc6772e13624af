// Writes a finite program for SPIN, so that one step there is one step here.
import {
  compare,
  conjunction,
  divisorsOf,
  type Expression,
  fullGuard,
  infix,
  type Ltl,
  locationsOf,
  type Process,
  type Program,
  prefix,
  type Question,
  type Rule,
} from './program.ts';

const OPERATORS: Record<string, string> = { F: '<>', G: '[]', R: 'V' };

/** The value that the rule's choice stands for. */
type Chosen = Record<string, bigint>;

function term(e: Expression, chosen: Chosen): string {
  if (typeof e === 'object') return `(${term(e.left, chosen)} ${e.op} ${term(e.right, chosen)})`;
  if (typeof e === 'string') return e in chosen ? term(chosen[e]!, chosen) : e;
  // SPIN drops the space in `x < -1`, and then takes it for the start of `<->`.
  return e < 0n ? `(0 - ${-e})` : String(e);
}

const indexOf = (process: Process, location: string): number => locationsOf(process).indexOf(location);

function formula(program: Program, f: Ltl, chosen: Chosen = {}): string {
  const part = (g: Ltl): string => formula(program, g, chosen);
  if (f.op === 'compare') return `(${term(f.left, chosen)} ${f.comparator} ${term(f.right, chosen)})`;
  if (f.op === 'at') {
    const process = program.processes.find(({ name }) => name === f.process)!;
    return `(terminated == 0 && at_${f.process} == ${indexOf(process, f.location)})`;
  }
  if ('b' in f) return `(${part(f.a)} ${OPERATORS[f.op] ?? f.op} ${part(f.b)})`;
  if ('a' in f) return `(${OPERATORS[f.op] ?? f.op} ${part(f.a)})`;
  return f.op === 'true' ? 'true' : '(terminated == 1)';
}

function instances({ choice }: Rule): Chosen[] {
  if (choice === undefined) return [{}];
  const [low, high] = [choice.low, choice.high] as [bigint, bigint];
  return Array.from({ length: Number(high - low) + 1 }, (_, i) => ({ [choice.name]: low + BigInt(i) }));
}

function options(program: Program, process: Process): { guard: string; effect: string[] }[] {
  return process.rules.flatMap((rule) =>
    instances(rule).flatMap((chosen) => {
      const divisors = divisorsOf(rule);
      if (divisors.some((e) => term(e, chosen) === '0')) return [];
      const here: Ltl = { op: 'at', process: process.name, location: rule.from };
      const guard = conjunction([here, ...divisors.map((e) => compare(e, '!=', 0n)), fullGuard(rule)]);
      const effect = [
        ...rule.updates.map(([name, e]) => `new_${name} = ${term(e, chosen)}`),
        ...rule.updates.map(([name]) => `${name} = new_${name}`),
        `at_${process.name} = ${indexOf(process, rule.to)}`,
      ];
      return [{ guard: formula(program, guard, chosen), effect }];
    }),
  );
}

/** SPIN's own weak fairness (`pan -f`) covers all processes or none. For a mixture, it is put into the claim. */
export function isAllFair({ processes }: Program): boolean {
  return processes.every(({ fairness }) => fairness === 'fair');
}

/** The program, which has one initial state, with a claim `q0`, `q1`, ... for each question. */
export function promelaText(program: Program, questions: readonly Question[]): string {
  const { variables, processes } = program;
  const all = processes.map((process) => options(program, process));
  const enabled = all.map((own) => `(${own.map(({ guard }) => guard).join(' || ') || 'false'})`);
  const watched = isAllFair(program) ? [] : [...processes.keys()].filter((i) => processes[i]!.fairness === 'fair');
  // `served` says of the step just taken that the process moved in it, or could not have.
  const serve = (mover: number): string[] => watched.map((i) => `served${i} = ${i === mover ? 1 : `!${enabled[i]}`}`);
  const proctype = (name: string, mover: number, steps: { guard: string; effect: string[] }[]): string[] => [
    `active proctype ${name}() {\n  do\n  :: false`,
    ...steps.map(({ guard, effect }) => `  :: d_step { ${guard} -> ${[...serve(mover), ...effect].join('; ')} }`),
    '  od\n}',
  ];
  const fairness = watched.map((i) => prefix('G', prefix('F', compare(`served${i}`, '==', 1n))));
  const claim = ({ assumptions, property }: Question): string =>
    formula(program, infix(conjunction([...fairness, ...assumptions]), '->', property));
  return [
    ...variables.map(({ name, low }) => `int ${name} = ${low};\nhidden int new_${name};`),
    ...processes.map(({ name }) => `byte at_${name};`),
    ...watched.map((i) => `bit served${i};`),
    'bit terminated;',
    ...processes.flatMap(({ name }, i) => proctype(name, i, all[i]!)),
    ...proctype('stop', -1, [{ guard: `!(${enabled.join(' || ')})`, effect: ['terminated = 1'] }]),
    ...questions.map((question, i) => `ltl q${i} { ${claim(question)} }`),
    '',
  ].join('\n');
}
