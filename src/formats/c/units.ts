import { InputError } from '../../syntax/diagnostic.ts';
import type { Source } from '../../syntax/source.ts';
import { quote } from '../../syntax/suggest.ts';
import type { ReadOptions } from '../specification.ts';
import { parseFile } from './parse/file.ts';
import { markUnlinked } from './parse/linkage.ts';
import type { Program } from './parse/program.ts';
import type { Scope } from './parse/scope.ts';
import { type Place, refuseAll, tolerate } from './place.ts';
import { Definitions } from './preprocess/definitions.ts';
import type { Files } from './preprocess/includes.ts';
import { preprocess } from './preprocess/preprocess.ts';

/** One source file with its headers, as it stands at its end. */
export interface Unit {
  readonly scope: Scope;
  readonly macros: Definitions;
  readonly annotations: readonly Place[];
}

/** Parses the model's own file, and then the further sources, into the program. */
export function readUnits(main: Source, options: ReadOptions, files: Files, program: Program): Unit[] {
  const refusals: InputError[] = [];
  const units = [...new Set([main.file, ...(options.sources ?? [])])].flatMap((path) => {
    const unit = tolerate((): Unit => {
      const source = path === main.file ? main : files.open(path);
      if (source === undefined) throw new InputError(`The source file ${quote(path)} was not found.`, main.span(0, 0));
      const macros = new Definitions(files, program.platform, options.constants ?? new Map());
      const { tokens, annotations } = preprocess(source, files, macros);
      return { scope: parseFile(tokens, program, refusals), macros, annotations };
    });
    if (!(unit instanceof InputError)) return [unit];
    refusals.push(unit, ...unit.others.map(({ message, span }) => new InputError(message, span)));
    return [];
  });
  refuseAll(refusals);
  markUnlinked(program);
  return units;
}
