// A VMT-LIB invariant as Horn clauses. The file's own terms are copied, so the peer owes nothing to our reader.
import { headOf, readSExpressions, type SExpression } from '../src/formats/smtlib/sexpression.ts';
import { sourceOf } from '../src/syntax/source.ts';

const itemsOf = (expression: SExpression): SExpression[] => (expression.kind === 'list' ? expression.items : []);

/** Satisfiable exactly if the property with this number holds. */
export function hornClauses(file: string, text: string, property: string): string {
  const sorts = new Map<string, string>();
  const definitions = new Map<string, string>();
  const annotations: { key: string; argument: string; term: string }[] = [];
  const symbols = new Map<string, string>();
  const symbol = (name: string): string => symbols.get(name) ?? symbols.set(name, `s!${symbols.size}`).get(name)!;
  const written = (expression: SExpression): string => {
    if (expression.kind !== 'list')
      return expression.kind === 'symbol' ? (symbols.get(expression.text) ?? expression.text) : expression.text;
    if (headOf(expression) !== '!') return `(${expression.items.map(written).join(' ')})`;
    const [, body, ...attributes] = expression.items;
    const term = written(body!);
    for (const [i, key] of attributes.entries()) {
      const argument = attributes[i + 1];
      if (key.kind === 'other')
        annotations.push({ key: key.text, argument: argument && 'text' in argument ? argument.text : '', term });
    }
    return term;
  };
  for (const command of readSExpressions(sourceOf(file, text), Infinity)) {
    const [head, name, last] = [headOf(command), itemsOf(command)[1], itemsOf(command).at(-1)!];
    if (name?.kind !== 'symbol') continue;
    if (head === 'declare-fun' || head === 'declare-const') sorts.set(symbol(name.text), written(last));
    if (head === 'define-fun') definitions.set(symbol(name.text), written(last));
  }

  const pairs = annotations
    .filter(({ key }) => key === ':next')
    .map(({ term, argument }) => [term, symbol(argument)] as const);
  for (const [now, next] of pairs) sorts.set(next, sorts.get(now)!);
  const terms = (wanted: string, number?: string): string =>
    `(and true ${annotations.flatMap(({ key, argument, term }) => (key === wanted && (number ?? argument) === argument ? term : [])).join(' ')})`;
  const reached = (side: 0 | 1): string => `(reached ${pairs.map((pair) => pair[side]).join(' ')})`;
  const clause = (body: string, head: string): string => {
    const needed = new Set(body.match(/s!\d+/g));
    for (const name of needed) for (const inner of definitions.get(name)?.match(/s!\d+/g) ?? []) needed.add(inner);
    const lets = [...definitions]
      .filter(([name]) => needed.has(name))
      .map(([name, term]) => `(let ((${name} ${term})) `);
    const bound = [...sorts].map(([name, sort]) => `(${name} ${sort})`).join(' ');
    return `(assert (forall (${bound}) (=> ${lets.join('')}${body}${')'.repeat(lets.length)} ${head})))`;
  };
  return [
    '(set-logic HORN)',
    `(declare-fun reached (${pairs.map(([now]) => sorts.get(now)).join(' ')}) Bool)`,
    clause(terms(':init'), reached(0)),
    clause(`(and ${reached(0)} ${terms(':trans')})`, reached(1)),
    clause(`(and ${reached(0)} (not ${terms(':invar-property', property)}))`, 'false'),
    '(check-sat)',
  ].join('\n');
}
