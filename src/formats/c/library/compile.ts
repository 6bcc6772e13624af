import { sourceOf } from '../../../syntax/source.ts';
import { parseFile } from '../parse/file.ts';
import { Program } from '../parse/program.ts';
import type { FunctionSymbol } from '../parse/tree.ts';
import { tokenise } from '../preprocess/tokens.ts';
import type { Platform } from '../types/integer.ts';

/** The function that a text defines. It is a program of its own, so no name in it is the user's. */
export function compile(text: string, platform: Platform): FunctionSymbol {
  const program = new Program(platform);
  parseFile(
    tokenise(sourceOf('<library>', text)).flatMap(({ tokens }) => tokens),
    program,
    [],
  );
  return program.functions[0]!;
}
