import { parseFormula } from '../../ltl/parse.ts';
import type { Model } from '../../model/model.ts';
import type { Source } from '../../syntax/source.ts';
import { quote } from '../../syntax/suggest.ts';
import type { EmbeddedProperty } from '../specification.ts';
import { type Place, refuse, spanOf } from './place.ts';

const HEAD = /^\/[/*]@\s*ltl\s+invariant\s+([\w-]+)\s*:\s*/;
const FORM = "Write this as '//@ ltl invariant name: formula;'.";

/** A comment and, up to a semicolon, the `//@` lines that go on with it. Spaces stand for the marks of those. */
function textOf({ source, start, end }: Place): string {
  let text = source.text.slice(start, end);
  if (text.startsWith('/*')) return text.slice(0, -2);
  const further = /\n[ \t]*\/\/@(?!\s*ltl\b).*/iy;
  further.lastIndex = end;
  for (let line = text; !line.includes(';'); text += line) {
    const found = further.exec(source.text);
    if (found === null) break;
    line = found[0].replace('//@', '   ');
  }
  return text;
}

/** Why the formula may be only a part of what its author wrote. */
function lossOf({ source, start }: Place, written: string): string | undefined {
  const close = written.indexOf(';');
  if (close >= 0)
    return /^;\s*(\/[/*](?!@)|$)/.test(written.slice(close)) ? undefined : 'Give each property a comment of its own.';
  const comment = /\n[ \t]*\/\/(?!@)/y;
  comment.lastIndex = start + written.length;
  return comment.test(source.text) ? "End this formula with ';', and start each of its lines with '//@'." : undefined;
}

/** Ultimate's `//@ ltl invariant name: formula;`. A near miss is an error, as to pass over it would check less. */
export function embeddedOf(annotations: readonly Place[], model: Model): EmbeddedProperty[] {
  const properties = new Map<string, EmbeddedProperty>();
  for (const at of annotations) {
    const { source, start } = at;
    const written = textOf(at);
    const [head, name = `ltl${properties.size + 1}`] = HEAD.exec(written) ?? [];
    const offset = start + (head?.length ?? 0);
    const text = written
      .slice(offset - start)
      .split(';', 1)[0]!
      .trimEnd();
    const span = spanOf({ source, start: offset, end: offset + text.length });
    const earlier = properties.get(name);
    // A header may be read more than once.
    if (earlier?.span.file === span.file && earlier.span.line === span.line && earlier.span.column === span.column)
      continue;
    const formula: Source = { file: source.file, text, span: (from, to) => source.span(offset + from, offset + to) };
    const task: EmbeddedProperty['task'] = () => {
      const problem = head === undefined ? FORM : lossOf(at, written);
      if (problem !== undefined) refuse(at, problem);
      if (earlier !== undefined) refuse(at, `Two properties are called ${quote(name)}. Rename one.`);
      return { model, assumptions: [], property: parseFormula(formula, model) };
    };
    properties.set(name, { name, span, text: text.replace(/\s*\n\s*/g, ' '), task });
  }
  return [...properties.values()];
}
