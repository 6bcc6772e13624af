import { Random } from '../random.ts';
import type { Expression, Program, Statement } from './program.ts';

/** A variable that is 1, a label, or `error`; or the opposite. */
export interface Literal {
  name: string;
  isTrue: boolean;
}

export const SHAPES = {
  invariant: 'G (P)',
  response: 'G (P -> F (Q))',
  lasting: 'G (P -> G (Q))',
  precedence: '(P) W (Q)',
  stable: 'F G (P)',
  starts: 'G F taken(H)',
  guarded: 'G (taken(H) -> P)',
  settles: '(F G !taken(H)) -> F G (P)',
};

/** `p` is a disjunction, and `q` a conjunction. */
export interface Property {
  shape: keyof typeof SHAPES;
  p: Literal[];
  q: Literal[];
  handler: number;
}

export function printProperty({ shape, p, q, handler }: Property): string {
  const print = ({ name, isTrue }: Literal): string =>
    name.startsWith('@') ? `${isTrue ? '' : '!'}${name}` : `${name} == ${Number(isTrue)}`;
  const parts = { P: `(${p.map(print).join(' || ')})`, Q: q.map(print).join(' && '), H: `h${handler}` };
  return SHAPES[shape].replace(/[PQH]/g, (letter) => parts[letter]);
}

/** Each thread uses only some of the variables, so that many steps are independent of a handler. */
export function randomCase(seed: number): { program: Program; properties: Property[] } {
  const random = new Random(seed, 11);
  const pool = random.shuffle(['a', 'b', 'n', 'm', 'f.x', 'f.y', 'w']).slice(0, random.integer(2, 4));
  const [labels, written] = [[] as string[], new Set<string>()];
  const bodyOf = (most: number, isMain: boolean): Statement[] => {
    const own = random.shuffle(pool).slice(0, random.integer(isMain ? 2 : 1, 3));
    const expression = (depth = random.integer(0, 2)): Expression => {
      const [name, operand] = [random.pick(own), () => expression(depth - 1)];
      if (depth > 0 && random.percent(12)) return { kind: '?', test: operand(), left: operand(), right: operand() };
      if (depth > 0 && random.percent(60))
        return { kind: random.pick(['^', '==', '&&', '||']), left: operand(), right: operand() };
      if (name === 'w' || random.percent(35))
        return random.pick<Expression>([0, 1, 1, { kind: 'local' }, { kind: 'input' }]);
      return name === 'm' ? { kind: 'element', index: expression(depth - 1) } : { kind: 'read', name };
    };
    const access = (): Statement[] => {
      const [name, value] = [random.pick(own), random.percent(30) ? random.pick([0, 1, 1]) : expression()];
      if (name === 'w') {
        const fill: Statement[] = [{ kind: 'set', name: 't', value }, { kind: 'fill' }];
        return random.percent(50)
          ? fill
          : [{ kind: 'probe' }, { kind: 'assert', value: { kind: '==', left: { kind: 'local' }, right: 0 } }];
      }
      written.add(name === 'm' ? `m[${random.integer(0, 1)}]` : name);
      if (name === 'm') return [{ kind: 'store', index: expression(1), value }];
      if (name === 'n' && random.percent(40)) return [{ kind: random.pick(['exchange', 'swap']), value }];
      return [
        {
          kind: name === 'b' && random.percent(30) ? 'call' : random.pick(['set', 'set', 'flip']),
          name,
          value,
        } as Statement,
      ];
    };
    const block = (count: number, depth: number): Statement[] =>
      random
        .list(1, count, (): Statement[] => {
          const roll = random.integer(0, 99);
          if (roll < 50 || (roll < 76 && depth === 0)) return access();
          if (roll < 62) return [{ kind: 'if', value: expression(), body: block(2, depth - 1) }];
          if (roll < 70) return [{ kind: 'critical', body: block(2, depth - 1) }];
          if (roll < 73 || (roll < 76 && isMain))
            return [{ kind: 'while', value: expression(1), body: random.percent(50) ? [] : block(1, 0) }];
          if (roll < 82) return [{ kind: 'set', name: 't', value: expression() }];
          if (roll < 89) return [{ kind: 'label', name: `l${labels.push(`@l${labels.length}`) - 1}` }];
          if (roll < 92) return [{ kind: random.pick(['assert', 'assert', 'assume']), value: expression(2) }];
          return random.percent(30)
            ? [{ kind: random.pick(['mask', 'unmask']) }]
            : [{ kind: 'mask' }, ...access(), { kind: 'unmask' }];
        })
        .flat();
    const body = block(most, 2);
    return isMain && random.percent(55) ? [...block(1, 0), { kind: 'while', value: 1, body }] : body;
  };
  const handlers = random.list(1, 3, (i) => ({
    name: `h${i}`,
    priority: random.integer(1, 3),
    isFair: random.percent(40),
    body: bodyOf(2, false),
  }));
  const [target, wide] = [random.pick(['arm', 'avr']), random.pick(['integer', 'integer', 'struct', 'memcpy'])];
  const main = bodyOf(4, true);
  if (!/^(mask|critical)$/.test(main[0].kind)) main.unshift({ kind: 'set', name: 'b', value: 0 });
  const program = { target, wide, handlers, main };
  // An element that no index may reach has no name.
  const names = [...[...written].filter((name) => !name.startsWith('m')), ...labels, '@error'];
  const literals = () => random.list(1, 2, () => ({ name: random.pick(names), isTrue: random.percent(40) }));
  const shapes = random.shuffle(Object.keys(SHAPES) as Property['shape'][]).slice(0, 3);
  const properties = shapes.map((shape) => ({
    shape,
    p: literals(),
    q: literals(),
    handler: random.integer(0, handlers.length - 1),
  }));
  return {
    program,
    properties: [{ shape: 'invariant', p: [{ name: '@error', isTrue: false }], q: [], handler: 0 }, ...properties],
  };
}
