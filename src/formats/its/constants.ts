import { truth } from '../../logic/condition.ts';
import { constant } from '../../logic/term.ts';
import { Expansion } from '../../model/expansion.ts';
import { Resolver } from '../../model/resolve.ts';
import { BOOL } from '../../model/sort.ts';
import { isScalar, printSort, sortOf, type Type } from '../../model/types/type.ts';
import { converted, giving } from '../../model/values/cast.ts';
import { constantText } from '../../model/values/constants.ts';
import { describeSort, logical, scalar, type Value } from '../../model/values/value.ts';
import { InputError } from '../../syntax/diagnostic.ts';
import { MAX_DIGITS } from '../../syntax/limits.ts';
import { sourceOf } from '../../syntax/source.ts';
import { quote } from '../../syntax/suggest.ts';
import type { ReadOptions } from '../specification.ts';
import { type Declarations, refuseCertain } from './declarations.ts';
import { Phrases } from './phrases.ts';
import type { Context } from './symbols.ts';
import type { Declaration, ItsSyntax } from './syntax.ts';

/** A record or a collection is given as it would be written. */
function compositeValue(
  declarations: Declarations,
  { name }: Declaration,
  context: Context,
  type: Type,
  text: string,
): Value {
  const source = sourceOf(name.text, text);
  const { parser, tokens } = new Phrases(source, true);
  const written = parser.expression();
  tokens.expectKind('the end of the value', 'end');
  const resolver = new Resolver(new Expansion(source), declarations.initResolver(context).names);
  const given = resolver.value(written, 'term');
  const value = isScalar(type) ? given : converted(resolver, type, [given, written], giving(name.text));
  refuseCertain(resolver, written);
  if (constantText(value) !== undefined) return value;
  throw resolver.error('That is no constant.', written);
}

/** The value that the manifest gives a constant. */
export function overridden(declarations: Declarations, declaration: Declaration, context: Context, type: Type): Value {
  const { name, domain, value, dimensions } = declaration;
  const [text, sort, subject] = [
    declarations.overrides.get(declaration)!,
    sortOf(type),
    `The constant ${quote(context.prefix + name.text)}`,
  ];
  const isOpen = domain === undefined && sort === undefined && value?.kind !== 'number';
  if (!isScalar(type) || (isOpen && dimensions.length === 0 && /^[[{]/.test(text))) {
    try {
      return compositeValue(declarations, declaration, context, type, text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw declarations.expansion.error(`${subject} is given ${quote(text)}. ${error.message}`, name);
    }
  }
  const named = [...(sort?.names ?? [])].find(([, spelling]) => spelling === text)?.[0];
  const isNumber = /^[-+]?\d+$/.test(text) && text.length <= MAX_DIGITS && sort?.names === undefined;
  const number = isNumber ? BigInt(text) : named;
  if (number !== undefined && (sort === undefined || (sort.low <= number && number <= sort.high)))
    return scalar(constant(number), sort);
  if (isOpen && (text === 'true' || text === 'false')) return logical(truth(text === 'true'));
  const wanted =
    sort === undefined ? 'an integer' : sort.kind === 'enum' ? describeSort(sort) : `in ${printSort(sort)}`;
  throw declarations.expansion.error(
    `${subject} must be ${sort === BOOL ? 'true or false' : wanted}, and is given ${quote(text)}.`,
    name,
  );
}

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
