// A typed model of actions in Promela, so that one step there is one step here.
import type { ActionSyntax, Assignment } from '../../src/formats/its/syntax.ts';
import type { Expression, Reference } from '../../src/syntax/expression.ts';
import { type Value, valuesIn } from './evaluate.ts';
import type { Interpreter } from './interpret.ts';
import { both, type Code, pick, plain, Translator } from './promela-expressions.ts';

interface Write {
  readonly array: string;
  readonly position: string;
  readonly code: Code;
}

/** An action with values for its parameter, its choice and each `any`. */
interface Option {
  readonly action: string;
  readonly fires: string;
  readonly faults: string;
  readonly writes: readonly Write[];
}

/** Every value that the generator's models can choose is among these. */
const CHOICES = [0, 1, 2, 3];

const product = <Item>(options: readonly (readonly Item[])[]): Item[][] =>
  options.reduce<Item[][]>((tuples, items) => tuples.flatMap((tuple) => items.map((item) => [...tuple, item])), [[]]);

function valueCodes(translator: Translator, first: string, written: Expression): Code[] {
  const { values, capacity } = translator.model.types.get(first)!;
  const checked = (expression: Expression): Code => {
    const code = translator.code(expression as Expression);
    return capacity !== undefined && code.items
      ? code
      : { ...code, ok: both(code.ok, translator.isAmong(code.value, values)) };
  };
  if (written.kind === 'name' && written.word === 'any') return values.map((value) => plain(translator.literal(value)));
  if (written.kind !== 'list') return [checked(written)];
  const items = written.items.map(checked);
  return [
    {
      value: `${items.length}`,
      ok: both(...items.map(({ ok }) => ok)),
      items: Array.from({ length: capacity! }, (_, i) => items[i]?.value ?? '0'),
    },
  ];
}

/** For each element that is assigned, the ways in which it can be. */
function writesOf(translator: Translator, assignment: Assignment): Write[][] {
  if ('binder' in assignment) {
    const { name, domain } = assignment.binder;
    const values = valuesIn(domain, translator.model.scope(new Map()));
    return values.flatMap((value) =>
      assignment.assignments.flatMap((inner) => writesOf(translator.with(name.text, value), inner)),
    );
  }
  const { first, value: position, ok } = translator.place(assignment.target as Reference);
  const array = assignment.target.head;
  return [
    valueCodes(translator, first, assignment.value).map((code) => ({
      array,
      position,
      code: { ...code, ok: both(ok, code.ok) },
    })),
  ];
}

function optionsOf(model: Interpreter, rule: ActionSyntax): Option[] {
  const [[parameter], [chosen]] = [rule.parameters, rule.choices];
  const given: (Value | undefined)[] = parameter ? valuesIn(parameter.domain, model.scope(new Map())) : [undefined];
  return product([given, chosen ? CHOICES : [undefined]]).flatMap(([argument, choice]) => {
    let translator = new Translator(model);
    if (parameter) translator = translator.with(parameter.name.text, argument!);
    if (chosen) translator = translator.with(chosen.name.text, choice!);
    const offered = chosen ? `${choice} <= ${translator.code(chosen.domain!.high!).value}` : '1';
    const guard = rule.guard ? translator.condition(rule.guard) : plain('1');
    return product(rule.assignments.flatMap((assignment) => writesOf(translator, assignment))).map((writes) => {
      const agreements = writes.flatMap((a, i) =>
        writes
          .slice(0, i)
          .flatMap((b) =>
            a.array === b.array ? `(${a.position} != ${b.position} || ${a.code.value} == ${b.code.value})` : [],
          ),
      );
      const fits = both(...writes.map(({ code }) => code.ok), ...agreements);
      return {
        action: rule.name.text + (parameter ? `(${argument})` : ''),
        fires: both(offered, guard.ok, guard.value, fits),
        faults: both(offered, `!${both(guard.ok, pick(guard.value, fits, '1'))}`),
        writes,
      };
    });
  });
}

/** All values are computed before any is stored. */
function effectOf(writes: readonly Write[]): string[] {
  const stores = writes.flatMap(({ array, position, code: { value, items = [] } }) => [
    [`v_${array}`, position, value],
    ...items.map((item, i) => [
      `items_${array}`,
      `${position} * ${items.length} + ${i}`,
      pick(`${i} < ${value}`, item, '0'),
    ]),
  ]);
  return [
    ...stores.map(([, position, value], i) => `where[${i}] = ${position}; what[${i}] = ${value}`),
    ...stores.map(([array], i) => `${array}[where[${i}]] = what[${i}]`),
  ];
}

/**
 * The claims may read these bits: `p0`, `p1`, … for the conditions, `fault`, `took` and `fell` (the last step was `t0`,
 * and lowered `x`), `round` (each fair action has had its turn), and `ready`, which is unset only before the first state.
 */
export function promelaText(model: Interpreter, conditions: readonly Expression[], claims: readonly string[]): string {
  const rules = model.file.body.rules as ActionSyntax[];
  const options = rules.flatMap((rule) =>
    optionsOf(model, rule).map((option) => ({ ...option, isFair: rule.fairness === 'weak' })),
  );
  const fair = [...new Set(options.filter(({ isFair }) => isFair).map(({ action }) => action))];
  const either = (wanted: (option: Option) => boolean): string =>
    `(${options.flatMap((option, i) => (wanted(option) ? `can[${i}]` : [])).join(' || ')})`;
  const translator = new Translator(model, new Map(), true);
  const step = (guard: string, action: string, effect: readonly string[]): string => {
    const served = fair.reduceRight(
      (rest, name, i) =>
        pick(`turn == ${i}`, name === action ? '1' : `!${either((option) => option.action === name)}`, rest),
      '1',
    );
    const turns = Math.max(1, fair.length);
    const before = `round = ${served} && turn == ${turns - 1}; turn = (turn + ${served}) % ${turns}; old = v_x[0]`;
    return `  :: d_step { ready && ${guard} -> ${[before, ...effect].join('; ')}; took = ${Number(action.startsWith('t0'))}; fell = v_x[0] < old }`;
  };
  const counts = new Map<string, number>();
  const first = [...model.initial[0]!].flatMap(([name, value]) => {
    const array = name.replace(/\[.*/, '');
    const [position, { capacity }] = [counts.get(array) ?? 0, model.types.get(name)!];
    counts.set(array, position + 1);
    if (capacity === undefined) return `v_${array}[${position}] = ${translator.literal(value)}`;
    const items = (value as Value[]).map(
      (item, i) => `items_${array}[${position * capacity + i}] = ${translator.literal(item)}`,
    );
    return [`v_${array}[${position}] = ${items.length}`, ...items];
  });
  const steps = [
    `  :: d_step { !ready -> ${first.join('; ')} }`,
    ...options.map(({ action, writes }, i) => step(`can[${i}]`, action, effectOf(writes))),
    step(model.file.stutter ? '1' : `!${either(() => true)}`, '', []),
  ];
  const observations = [
    ...options.map(({ fires }, i) => `can[${i}] = ${fires}`),
    ...conditions.map((condition, i) => `p${i} = ${translator.condition(condition).value}`),
    'fault = 0',
    ...options.map(({ faults }) => `fault = fault || ${faults}`),
    'ready = 1',
  ];
  return [
    ...[...counts].map(([array, count]) => `short v_${array}[${count}]; short items_${array}[${2 * count}];`),
    `bit ready, fault, took, fell, round, can[${options.length}], ${conditions.map((_, i) => `p${i}`).join(', ')};`,
    'byte turn; hidden int old; hidden int where[32]; hidden int what[32];',
    // The bits are brought up to date once, after whichever step was taken. No claim sees the state in between.
    `active proctype run_() {\n  do :: atomic { if\n${steps.join('\n')}\n  fi;`,
    `  d_step {\n    ${observations.join(';\n    ')}\n  } } od\n}`,
    ...claims.map((claim, i) => `ltl q${i} { ${claim} }`),
    '',
  ].join('\n');
}
