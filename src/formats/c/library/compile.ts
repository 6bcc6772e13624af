import { sourceOf } from '../../../syntax/source.ts';
import { parseFile } from '../parse/file.ts';
import { Program } from '../parse/program.ts';
import type { FunctionSymbol } from '../parse/tree.ts';
import { tokenise } from '../preprocess/tokens.ts';

/** The function that a text defines. It is a program of its own, so no name in it is the user's but `errno`. */
export function compile(text: string, user: Program): FunctionSymbol {
  const program = new Program(user.platform);
  const errno = user.externals.get('errno');
  if (errno !== undefined) program.standard.bindings.set('errno', errno);
  const whole = errno === undefined && text.includes('errno') ? `int errno; ${text}` : text;
  parseFile(
    tokenise(sourceOf('<library>', whole)).flatMap(({ tokens }) => tokens),
    program,
    [],
  );
  return program.functions[0]!;
}
