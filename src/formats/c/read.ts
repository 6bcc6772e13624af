import type { Source } from '../../syntax/source.ts';
import { nearest, quote } from '../../syntax/suggest.ts';
import type { Specification } from '../specification.ts';
import { BUILTINS } from './builtins.ts';
import { inline, translateCall } from './calls.ts';
import { namedConstants } from './constants.ts';
import { Context } from './context.ts';
import { declareFile } from './declarations.ts';
import { flowOf } from './graph.ts';
import { parse } from './parse.ts';
import { prepare } from './prepare.ts';
import { preprocess } from './preprocess.ts';
import { isIdentifier } from './tokens.ts';
import { Variables } from './variables.ts';

const INTEGERS =
  'Signed integers (int, long and long long) are unbounded: overflow is not modelled. ' +
  'Unsigned integers, char and short wrap as on x86-64 Linux.';

/** Reads an integer C program that starts at the function `entry`, whose parameters are inputs. */
export async function readC(source: Source, entry = 'main'): Promise<Specification> {
  const { tokens: expanded, macros } = preprocess(source);
  const tokens = prepare(source, expanded);
  const variables = new Variables(new Set(tokens.filter(isIdentifier).map(({ text }) => text)));
  const context: Context = new Context(source, variables, translateCall);
  declareFile(context, await parse(source, tokens));
  const definition = context.functions.get(entry);
  if (definition === undefined) {
    const near = nearest(entry, context.functions.keys());
    const advice = near === undefined ? '' : ` Name the function to start at with 'entry', such as ${quote(near)}.`;
    context.refuse({ start: 0, end: 0 }, `The file defines no function ${quote(entry)}.${advice}`);
  }
  const start = context.here;
  context.visit(definition.body, () => inline(context, definition));
  context.jump(context.exits.end);
  const spend = (work: number): void => context.spend(work, definition.body);
  const { locationAliases, ...flow } = flowOf(start, context.exits, context.labels, spend);
  return {
    ...flow,
    variables: variables.names,
    init: variables.init(),
    processes: [],
    scope: { locationAliases, defines: namedConstants(context.file, macros, variables.names) },
    warnings: [...context.functions.values()]
      .filter(({ name }) => /^(assert|error)$/.test(BUILTINS.get(name)?.kind ?? ''))
      .map(({ name, body }) => ({
        message: `This definition replaces the built-in ${quote(name)}, so a call goes to 'error' only if this body does.`,
        span: source.span(body.start, body.end),
      })),
    notes: [INTEGERS, ...context.notes],
  };
}
