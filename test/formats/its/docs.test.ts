import { expect, test } from 'vitest';
import { decide } from '../../../src/decide/decide.ts';
import { readModel } from '../../../src/formats/read.ts';
import { sourceOf } from '../../../src/syntax/source.ts';
import { check, solvers } from '../../support/check.ts';
import { blocks, page } from '../../support/docs.ts';
import { its, shown } from '../../syntax/support.ts';

/** Each line of an `ltl` block, with the model above it. A block marked `continued` adds to that model. */
function claimsOf(path: string) {
  let model = '';
  return [...page(path).matchAll(/^```(its|its continued|ltl)\n(.*?)^```/gms)].flatMap(([, kind, text]) => {
    if (kind === 'ltl')
      return text
        .trim()
        .split('\n')
        .map((line) => [path, line, model]);
    model = kind === 'its' ? text : model + text;
    return [];
  });
}

const claims = ['reference/its', 'reference/formulas', 'guides/recipes', 'guides/coming-from'].flatMap((name) =>
  claimsOf(`docs/${name}.md`),
);

test('the pages make claims', () => expect(claims.length).toBeGreaterThan(40));

test.each(claims)('%s, %s', (_, line, model) => {
  const [verdict, formula] = line.split(/(?<=^\w+): /);
  const outcome =
    formula === 'well-formed'
      ? decide(its(model).embedded![0].task(), { solvers, wanted: () => true })
      : check(model, formula);
  expect(outcome.verdict).toBe(verdict);
});

test('formulas are parsed as the page says', () => {
  const text = page('docs/reference/formulas.md');
  const rows = [
    ...text
      .slice(text.indexOf('| Written | Parsed |'))
      .split('\n\n')[0]
      .matchAll(/\| `(.*)` \| `(.*)` \|/g),
  ];
  expect(rows).not.toHaveLength(0);
  for (const [, written, parsed] of rows)
    expect(shown(written, its(blocks('docs/reference/formulas.md', 'its')[0]))).toBe(parsed);
});

test.each([
  ['t2', 'n'],
  ['koat', 'a'],
])('the .%s model reads', async (format, first) => {
  const { variables } = await readModel(sourceOf(`m.${format}`, blocks('docs/reference/formats.md', format)[0]));
  expect(variables[0]).toBe(first);
});
