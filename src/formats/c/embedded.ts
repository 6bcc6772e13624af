import { parseFormula } from '../../ltl/parse.ts';
import type { Model } from '../../model/model.ts';
import type { Source } from '../../syntax/source.ts';
import { quote } from '../../syntax/suggest.ts';
import type { EmbeddedProperty } from '../specification.ts';
import { type Place, refuse, spanOf } from './place.ts';

/** Ultimate's `//@ ltl invariant name: formula;`. Other annotations are comments. */
export function embeddedOf(annotations: readonly Place[], model: Model): EmbeddedProperty[] {
  const properties = new Map<string, EmbeddedProperty>();
  for (const at of annotations) {
    const { source, start, end } = at;
    const written = source.text.slice(start, end);
    if (!/^\s*ltl\s+invariant\b/.test(written)) continue;
    const [head, name = `ltl${properties.size + 1}`] = /^\s*ltl\s+invariant\s+([\w-]+)\s*:\s*/.exec(written) ?? [];
    const offset = start + (head?.length ?? 0);
    const text = source.text.slice(offset, end).trimEnd().replace(/;$/, '').trimEnd();
    const span = spanOf({ source, start: offset, end: offset + text.length });
    const earlier = properties.get(name);
    // A header may be read more than once.
    if (earlier?.span.file === span.file && earlier.span.line === span.line) continue;
    const formula: Source = { file: source.file, text, span: (from, to) => source.span(offset + from, offset + to) };
    const task: EmbeddedProperty['task'] = () => {
      if (head === undefined) refuse(at, "Write this as '//@ ltl invariant name: formula;'.");
      if (earlier !== undefined) refuse(at, `Two properties are called ${quote(name)}. Rename one.`);
      return { model, assumptions: [], property: parseFormula(formula, model) };
    };
    properties.set(name, { name, span, text, task });
  }
  return [...properties.values()];
}
