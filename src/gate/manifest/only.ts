import type { Check } from '../check.ts';
import { withSlashes } from '../files/workspace.ts';

export function matchesWildcards(pattern: string, text: string): boolean {
  const [first, ...rest] = pattern.split('*') as [string, ...string[]];
  const last = rest.pop();
  if (last === undefined) return text === first;
  let at = text.startsWith(first) ? first.length : -1;
  for (const part of rest) {
    const found = at < 0 ? -1 : text.indexOf(part, at);
    at = found < 0 ? -1 : found + part.length;
  }
  return at >= 0 && text.slice(at).endsWith(last);
}

/** Gives the patterns that name a check: by property, by model (with or without its folders), or by both. */
export function matcherOf(patterns: readonly string[]): (check: Pick<Check, 'model' | 'property'>) => string[] {
  const exact = new Map<string, string[]>();
  const wild: string[] = [];
  for (const pattern of patterns) {
    const name = withSlashes(pattern);
    if (name.includes('*')) wild.push(pattern);
    else exact.set(name, [...(exact.get(name) ?? []), pattern]);
  }
  return ({ model, property }) => {
    const models = [model, model.slice(model.lastIndexOf('/') + 1)];
    // A property's name stands for all its sizes and logs.
    const unsized = property.replace(/ \[[^[]*=.*\]$/, '');
    const properties = [...new Set([property, unsized, unsized.replace(/ \[.*\]$/, '')])];
    const both = models.flatMap((name) => properties.map((each) => `${name}:${each}`));
    const names = [...properties, ...models, ...both].map(withSlashes);
    return [
      ...names.flatMap((name) => exact.get(name) ?? []),
      ...wild.filter((pattern) => names.some((name) => matchesWildcards(withSlashes(pattern), name))),
    ];
  };
}
