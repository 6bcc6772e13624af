// Random expressions of a wanted type, over records, variants, sets, bags and sequences.
import type { Random } from '../../random.ts';

/** A declared name, or a collection. `capacity` 0 is a `set of T`, and an array has the indices of `E`. */
export type Shape =
  string | { readonly kind: 'set' | 'bag' | 'seq' | 'array'; readonly capacity?: number; readonly element: Shape };

export const RECORDS: Record<string, Record<string, Record<string, Shape>>> = {
  R: { R: { a: 'N', b: 'bool' } },
  M: { P: { x: 'N', e: 'E' }, Q: { r: 'R', x: 'N' }, S: {} },
  W: {
    W: {
      s: { kind: 'set', element: 'N' },
      q: { kind: 'seq', capacity: 2, element: 'N' },
      t: { kind: 'array', element: 'bool' },
    },
  },
  I: { I: { n: 'int' } },
};

export const isNumber = (shape: Shape): boolean => shape === 'N' || shape === 'int';

/** Whether one can stand for the other, perhaps with a fault. */
export function fits(a: Shape, b: Shape): boolean {
  if (typeof a === 'string' || typeof b === 'string') return a === b || (isNumber(a) && isNumber(b));
  return a.kind === b.kind && fits(a.element, b.element);
}

/** A variable or a bound name, or a part of one. `isStored` unless a `let` has named the result of an operation. */
export interface Place {
  readonly text: () => string;
  readonly shape: Shape;
  readonly isStored: boolean;
}

export class Expressions {
  private names = 0;
  /** Whether it may call the defines `f` and `g`. */
  calls = false;

  constructor(
    private readonly random: Random,
    public roots: readonly Place[] = [],
  ) {}

  fresh(): string {
    return `k${this.names++}`;
  }

  places(roots = this.roots): Place[] {
    return roots.flatMap((root) => {
      const { text, shape, isStored } = root;
      const part = (suffix: () => string, own: Shape): Place => ({
        text: () => text() + suffix(),
        shape: own,
        isStored,
      });
      if (typeof shape === 'string') {
        const fields = Object.values(RECORDS[shape] ?? {}).flatMap((variant) => Object.entries(variant));
        return [root, ...this.places(fields.map(([name, own]) => part(() => `.${name}`, own)))];
      }
      if (!isStored || shape.kind === 'set' || shape.kind === 'bag') return root;
      return [
        root,
        ...this.places([
          part(
            () => `[${this.of(shape.kind === 'seq' ? 'N' : 'E', this.random.pick([-2, -2, -2, 0, 0]))}]`,
            shape.element,
          ),
        ]),
      ];
    });
  }

  within<Result>(name: string, shape: Shape, isStored: boolean, make: () => Result): Result {
    const outer = this.roots;
    this.roots = [...outer, { text: () => name, shape, isStored }];
    const result = make();
    this.roots = outer;
    return result;
  }

  /** The shape of something that has elements. */
  container(): Exclude<Shape, string> {
    const found = this.places().flatMap(({ shape }) =>
      typeof shape === 'string' || shape.kind === 'array' ? [] : shape,
    );
    return this.random.pick([...found, ...found, { kind: 'set', element: 'N' }]);
  }

  /** As in `k1: P in net`, with the shape of the name. */
  binder(name: string, depth: number, whole = this.container()): [text: string, shape: Shape] {
    const { random } = this;
    if (whole.kind !== 'bag' && whole.element === 'N' && random.percent(25))
      return [
        `${name} in ${random.oneOf(
          () => 'N',
          () => `0..size(${this.of(whole, 0)}) - 1`,
        )}`,
        'N',
      ];
    const variant = whole.element === 'M' && random.percent(60) ? `: ${random.pick(['P', 'Q', 'S'])}` : '';
    return [`${name}${variant} in ${this.of(whole, depth - 1)}`, whole.element];
  }

  private over(
    depth: number,
    text: (binder: string, body: string) => string,
    body: Shape,
    whole?: Exclude<Shape, string>,
  ): string {
    const name = this.fresh();
    const [binder, shape] = this.binder(name, depth, whole);
    return text(
      binder,
      this.within(name, shape, false, () => this.of(body, depth - 1)),
    );
  }

  literal(shape: Shape, depth: number): string {
    const { random } = this;
    const inner = (own: Shape): string => this.of(own, depth - 1);
    if (typeof shape !== 'string') {
      const items =
        shape.kind === 'array'
          ? random.list(2, 2, () => inner(shape.element))
          : random.list(0, Math.min(2, shape.capacity ?? 2), () => inner(shape.element));
      return shape.kind === 'set' || shape.kind === 'bag' ? `{${items.join(', ')}}` : `[${items.join(', ')}]`;
    }
    if (shape === 'bool' || shape === 'E') return random.pick(shape === 'E' ? ['u', 'v'] : ['true', 'false']);
    if (isNumber(shape)) return `${random.integer(0, 1)}`;
    const [variant, fields] = random.pick(Object.entries(RECORDS[shape]!));
    const given = random
      .shuffle(Object.entries(fields))
      .map(([name, own]) => `${name}: ${own === 'int' ? `(${inner(own)}) % 3 - 1` : inner(own)}`);
    return given.length === 0 ? variant : `${variant} { ${given.join(', ')} }`;
  }

  private conditions(depth: number): (() => string)[] {
    const { random } = this;
    const inner = (shape: Shape): string => this.of(shape, depth - 1);
    const [whole, any] = [this.container(), random.pick([...this.places().map(({ shape }) => shape), 'N'])];
    const order = random.pick(whole.kind === 'seq' ? ['==', '!='] : ['<=', '<=', '>=', '<', '==']);
    return [
      () => `(${inner(any)} ${random.pick(['==', '!='])} ${inner(any)})`,
      () => `(${inner('N')} ${random.pick(['<', '<=', '=='])} ${inner('N')})`,
      () => `(${inner(whole)} ${order} ${inner(whole)})`,
      () => `(${inner(whole.element)} in ${inner(whole)})`,
      () => `(${inner('N')} in 0..${inner('N')})`,
      () => `(${inner('M')} is ${random.pick(['P', 'Q', 'S'])})`,
      () => `(${inner('bool')} ${random.pick(['&&', '||', '||', '->'])} ${inner('bool')})`,
      () => `(!${inner('bool')})`,
      () => this.over(depth, (binder, body) => `${random.pick(['forall', 'exists'])}(${binder}, ${body})`, 'bool'),
      ...(this.calls ? [() => `g(${inner('M')}, ${inner({ kind: 'array', element: 'bool' })})`] : []),
    ];
  }

  private numbers(depth: number): (() => string)[] {
    const { random } = this;
    const inner = (shape: Shape): string => this.of(shape, depth - 1);
    return [
      () => `size(${inner(this.container())})`,
      () => `(${inner('N')} ${random.pick(['+', '-'])} ${inner('N')})`,
      () => `((${inner('N')} + 1) % 2)`,
      () => this.over(depth, (binder, body) => `count(${binder}, ${body})`, 'bool'),
      () => this.over(depth, (binder, body) => `${random.pick(['sum', 'min', 'max'])}(${binder}, ${body})`, 'N'),
      () => `${random.pick(['min', 'max'])}(${inner({ kind: 'set', element: 'N' })})`,
      ...(this.calls ? [() => `f(${inner({ kind: 'set', element: 'N' })})`] : []),
    ];
  }

  private operations(shape: Exclude<Shape, string>, depth: number): (() => string)[] {
    const { random } = this;
    const [inner, { kind, element }] = [(own: Shape = shape): string => this.of(own, depth - 1), shape];
    if (kind === 'array') return [];
    if (kind === 'seq') {
      const own = this.places().filter((place) => place.isStored && fits(place.shape, shape));
      const stored = (): string => (own.length > 0 ? random.pick(own).text() : `[${inner(element)}]`);
      const push = (): string =>
        `push(${random.oneOf(stored, stored, () => `take(${stored()}, 1)`)}, ${inner(element)})`;
      return [
        push,
        push,
        () => `pop(${stored()})`,
        () => `${random.pick(['take', 'drop'])}(${inner()}, ${inner('N')})`,
        () => `(${stored()} + ${inner()})`,
      ];
    }
    const few = (): string => `{${random.list(1, random.pick([1, 1, 2, 3]), () => inner(element)).join(', ')}}`;
    const filter = (): string => this.over(depth, (binder, body) => `{${binder} | ${body}}`, 'bool', shape);
    const image = (): string => this.over(depth, (binder, body) => `{${body} for ${binder}}`, element);
    const operation = (): string =>
      `(${inner()} ${random.pick(['+', '+', '+', '-', '-', '*'])} ${random.oneOf(few, few, few, inner, image)})`;
    return [operation, operation, operation, operation, filter, ...(kind === 'set' ? [image] : [])];
  }

  of(shape: Shape, depth: number): string {
    const { random } = this;
    const places = depth < -1 ? [] : this.places().filter((place) => fits(place.shape, shape));
    const kind = typeof shape === 'string' ? undefined : shape.kind;
    // A literal alone is a set, and no bag or array.
    const wantsPlace = kind === 'bag' || kind === 'array' || random.percent(75);
    const leaf = (): string =>
      places.length > 0 && wantsPlace ? random.pick(places).text() : this.literal(shape, depth);
    if (depth <= 0) return leaf();
    const own =
      typeof shape !== 'string'
        ? this.operations(shape, depth)
        : shape === 'bool'
          ? this.conditions(depth)
          : isNumber(shape)
            ? this.numbers(depth)
            : [];
    const sequences = this.places().filter(
      (place) => place.isStored && fits(place.shape, { kind: 'seq', element: shape }),
    );
    const local = (): string => {
      const [name, other] = [this.fresh(), random.pick([shape, 'N', this.container()])];
      return `(let ${name} = ${this.of(other, depth - 1)} in ${this.within(name, other, false, () => this.of(shape, depth - 1))})`;
    };
    const general = [
      () => `(if ${this.of('bool', depth - 1)} then ${this.of(shape, depth - 1)} else ${this.of(shape, depth - 1)})`,
      local,
      ...sequences.slice(0, 2).map((place) => () => `${random.pick(['head', 'last'])}(${place.text()})`),
      ...(isNumber(shape) ? [() => `(${this.of('M', depth - 1)}).x`] : []),
    ];
    return random.percent(20)
      ? random.oneOf(...general)
      : own.length > 0 && random.percent(80)
        ? random.oneOf(...own)
        : leaf();
  }
}
