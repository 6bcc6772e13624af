// Random models that use records, variants, sets, bags, sequences, whole values, `let`, and `if` among updates.
import type { Random } from '../../random.ts';
import { Expressions, type Place, RECORDS, type Shape } from './expressions.ts';

const SET: Shape = { kind: 'set', element: 'N' };

function printShape(shape: Shape): string {
  if (typeof shape === 'string') return shape;
  return `${shape.kind}${shape.capacity ? ` ${shape.capacity}` : ''} of ${printShape(shape.element)}`;
}

function declared(name: string, shape: Shape): string {
  const isArray = typeof shape !== 'string' && shape.kind === 'array';
  return `${name}${isArray ? '[E]' : ''}: ${printShape(isArray ? shape.element : shape)}`;
}

/** Those with few enough values to choose among. */
const SMALL: readonly Shape[] = [
  'N',
  'R',
  'M',
  SET,
  { kind: 'seq', capacity: 2, element: 'E' },
  { kind: 'bag', capacity: 2, element: 'N' },
  { kind: 'set', capacity: 2, element: 'R' },
  { kind: 'array', element: 'N' },
];

const isSmall = (shape: Shape): boolean => SMALL.some((other) => JSON.stringify(other) === JSON.stringify(shape));

function randomShape(random: Random, isFirst: boolean): Shape {
  const collection = (): Shape => {
    const [kind, element] = [
      random.pick(['set', 'set', 'bag', 'bag', 'seq']),
      random.pick<Shape>(['N', 'R', 'M', 'M', 'I', SET, SMALL[4]!]),
    ];
    // Past a dozen slots, a step chooses its element in another way.
    const capacity = element === 'N' && random.percent(30) ? 13 : random.integer(1, 3);
    return { kind, element, capacity: kind === 'set' && element !== 'I' && random.percent(50) ? undefined : capacity };
  };
  return isFirst
    ? collection()
    : random.oneOf(
        collection,
        () => random.pick(SMALL),
        () => random.pick(['W', 'I', 'E']),
        () => ({ kind: 'array', element: random.oneOf(collection, () => 'M') }),
      );
}

class Generator {
  readonly expressions: Expressions;
  readonly variables: readonly Place[];

  constructor(private readonly random: Random) {
    this.variables = random.list(2, 3, (i) => ({
      text: () => `v${i}`,
      shape: randomShape(random, i === 0),
      isStored: true,
    }));
    this.expressions = new Expressions(random, this.variables);
  }

  private assignment(variable: Place, depth: number): string {
    const { random, expressions } = this;
    const inner = (): string => this.assignment(variable, depth - 1);
    if (depth > 0 && random.percent(25))
      return `if ${expressions.of('bool', 1)} { ${inner()} }${random.percent(60) ? ` else { ${inner()} }` : ''}`;
    if (depth > 0 && random.percent(8)) {
      const name = expressions.fresh();
      const [binder, shape] = expressions.binder(name, 1);
      return `forall(${binder}, ${expressions.within(name, shape, false, () => this.assignment(variable, 0))})`;
    }
    const { text, shape } = random.percent(60) ? variable : random.pick(expressions.places([variable]));
    const target = text();
    if (depth > 0 && isSmall(shape) && random.percent(15)) return `${target} := any`;
    if (typeof shape === 'string' || shape.kind === 'array' || random.percent(45))
      return `${target} := ${expressions.of(shape, 2)}`;
    const item = (): string => expressions.of(shape.element, 0);
    if (shape.kind === 'seq')
      return `${target} := ${random.oneOf(
        () => `push(${target}, ${item()})`,
        () => `[${item()}] + ${target}`,
      )}`;
    return `${target} := ${target}${random.percent(40) ? ` - {${item()}}` : ''}${random.percent(80) ? ` + {${item()}}` : ''}`;
  }

  action(index: number): string {
    const { random, expressions } = this;
    const bind = (make: (name: string) => readonly [string, Shape], isStored: boolean): string => {
      const name = expressions.fresh();
      const [text, shape] = make(name);
      expressions.roots = [...expressions.roots, { text: () => name, shape, isStored }];
      return text;
    };
    const ofType = (shape: Shape): string => bind((name) => [declared(name, shape), shape], true);
    const local = (): string => {
      const shape = random.pick<Shape>(['N', 'bool', 'M', expressions.container()]);
      return ` let ${bind((name) => [`${name} = ${expressions.of(shape, 1)}`, shape], false)}`;
    };
    const head = `action a${index}${random.percent(25) ? `(${ofType(random.pick<Shape>(['N', 'E', 'R', SET]))})` : ''}`;
    const element = (): string => bind((name) => expressions.binder(name, random.pick([0, 0, 2])), false);
    const choices =
      index === 0
        ? [ofType(random.pick(SMALL))]
        : random.list(0, random.pick([1, 1, 2]), (i) =>
            i === 0 && random.percent(35) ? ofType(random.pick(SMALL)) : element(),
          );
    const early = random.percent(20) ? local() : '';
    const guard = random.percent(index === 0 ? 20 : 50) ? ` when ${expressions.of('bool', 2)}` : '';
    const late = random.percent(20) ? local() : '';
    const updates = random
      .shuffle(this.variables)
      .slice(0, random.integer(1, 2))
      .map((variable) => this.assignment(variable, 2));
    expressions.roots = this.variables;
    return `${head}${choices.length > 0 ? ` choose ${choices.join(', ')}` : ''}${early}${guard}${late}\n  do ${updates.join(', ')}`;
  }
}

export interface RandomModel {
  readonly text: string;
  /** Makes a condition on one state. */
  condition(): string;
  /** Makes a condition on a step. */
  stepCondition(): string;
}

export function modelWithValues(random: Random): RandomModel {
  const generator = new Generator(random);
  const { expressions, variables } = generator;
  const types = Object.entries(RECORDS).map(([name, variants]) => {
    const braces = (fields: Record<string, Shape>): string =>
      `{ ${Object.entries(fields)
        .map((field) => declared(...field))
        .join(', ')} }`;
    const texts = Object.entries(variants).map(([variant, fields]) =>
      variant === 'S' ? variant : `${variant === name ? '' : variant} ${braces(fields)}`,
    );
    return `type ${name} = ${texts.join(' | ')}`;
  });
  const constants = new Expressions(random);
  const declarations = variables.map(({ text, shape }, i) => {
    const isFree =
      i === 1 && isSmall(shape) && (typeof shape === 'string' || shape.kind !== 'seq') && random.percent(40);
    return `var ${declared(text(), shape)}${isFree ? '' : ` = ${constants.literal(shape, 0)}`}`;
  });
  const macros = [
    `define f(s) = ${expressions.within('s', SET, false, () => expressions.of('N', 1))}`,
    `define g(m: M, t[E]: bool) = ${expressions.within('m', 'M', true, () => expressions.within('t', { kind: 'array', element: 'bool' }, true, () => expressions.of('bool', 2)))}`,
  ];
  expressions.calls = true;
  const actions = random.list(3, 4, (i) => generator.action(i));
  const stepCondition = (): string => {
    const name = expressions.fresh();
    const [binder, shape] = expressions.binder(name, 0);
    const { text, shape: own } = random.pick(variables);
    return random.percent(30)
      ? `${text()}' == ${text()} || ${text()}' != ${expressions.of(own, 1)}`
      : `forall(${binder}, ${expressions.within(name, shape, false, () => `${expressions.of('bool', 1)} || next(${name} in ${expressions.of({ kind: 'set', element: shape }, 0)} || ${expressions.of('bool', 1)})`)})`;
  };
  const lines = [
    'enum E { u, v }',
    `type N = 0..${random.integer(1, 2)}`,
    ...types,
    ...declarations,
    ...macros,
    ...actions,
  ];
  return { text: lines.join('\n'), condition: () => expressions.of('bool', 2), stepCondition };
}
