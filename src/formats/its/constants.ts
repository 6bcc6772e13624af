import { quote } from '../../syntax/suggest.ts';
import type { ReadOptions } from '../specification.ts';
import type { Declarations } from './declarations.ts';
import type { Context } from './symbols.ts';
import type { ItsSyntax } from './syntax.ts';

/** A name stands for the constant outside the processes, or else for those inside them. */
export function override(
  file: ItsSyntax,
  declarations: Declarations,
  top: Context,
  constants: ReadOptions['constants'],
): void {
  const bodies = [file.body, ...file.processes.map(({ body }) => body)];
  const [outer, ...inner] = bodies.map((body) => body.declarations.filter(({ kind }) => kind === 'const'));
  for (const [name, text] of constants ?? []) {
    const found = [outer!, inner.flat()]
      .map((list) => list.filter((each) => each.name.text === name))
      .find(({ length }) => length > 0);
    for (const declaration of found ?? []) declarations.overrides.set(declaration, text);
    if (found !== undefined) continue;
    const other = file.body.declarations.find((each) => each.name.text === name);
    const suggestion = declarations.initResolver(top).suggestion(
      name,
      [...outer!, ...inner.flat()].map((each) => each.name.text),
    );
    const advice = other === undefined ? suggestion || ' It has none.' : ` It is a ${other.kind}.`;
    throw declarations.expansion.error(
      `The model has no const ${quote(name)} to give a value to.${advice}`,
      other?.name ?? { start: 0, end: 0 },
    );
  }
}

/** The constants outside the processes that are written as a number above 1, and so may set the model's size. */
export function sizeConstants({ body }: ItsSyntax): string[] {
  return body.declarations.flatMap(({ kind, name, value }) =>
    kind === 'const' && value?.kind === 'number' && !/^0*[01]$/.test(value.digits) ? name.text : [],
  );
}

/** The model's text, with the values that its constants were given. */
export function overriddenText({ expansion, overrides }: Declarations): string {
  let { text } = expansion.source;
  for (const [{ value, end }, given] of [...overrides].sort(([a], [b]) => b.end - a.end)) {
    text = `${text.slice(0, value?.start ?? end)}${value === undefined ? ' = ' : ''}${given}${text.slice(end)}`;
  }
  return text;
}
