import { expect } from 'vitest';
import { check, project } from '../support/project.ts';

/**
 * A model's text and its entry in the manifest, where `«a¦b»` is `a` in the base and `b` in the head.
 * Then what must be reported, as `property kind: message`, with `?` after the kind of a possible weakening.
 */
type Case = [model: string, entry: string, ...reported: RegExp[]];

export const side = (text: string, index: number) => text.replace(/«(.*?)¦(.*?)»/gs, (_, ...both) => both[index]);
export const p = (property: string, keys = '') => `{ ${keys}${keys && ', '}properties: { p: ${property} } }`;

export async function expectWeakenings(cases: Record<string, Case>, others: Record<string, string> = {}) {
  const entries = Object.entries(cases);
  const [base, head] = [0, 1].map((index) => {
    const models = entries.map(([file, [, entry]]) => `  ${file}: ${side(entry, index)}\n`);
    const files = entries.map(([file, [model]]) => [file, side(model, index)]).filter(([, text]) => text !== '');
    return project({
      ...Object.fromEntries(Object.entries(others).map(([file, text]) => [file, side(text, index)])),
      ...Object.fromEntries(files),
      'ltl-gate.yml': `defaults: { vacuity: false }\nmodels:\n${models.join('')}`,
    });
  });
  const report = await check(head, { base: { tree: base, failOnWeakening: true } });
  expect([
    report.errors,
    report.results.flatMap(({ verdict, model, reason }) => (verdict === 'error' ? `${model}: ${reason}` : [])),
  ]).toEqual([undefined, []]);
  const found = (file: string) =>
    report.weakened
      .filter(({ model, blocking }) => model === file && blocking)
      .map(({ property, kind, possible, message }) => `${property} ${kind}${possible ? '?' : ''}: ${message}`);
  expect(Object.fromEntries(entries.map(([file]) => [file, found(file)]))).toEqual(
    Object.fromEntries(
      entries.map(([file, [, , ...reported]]) => [file, reported.map((each) => expect.stringMatching(each))]),
    ),
  );
  return report;
}
