import { readModel } from '../../formats/read.ts';
import type { Model } from '../../model/model.ts';
import { decodeSource } from '../../syntax/decode.ts';
import { MAX_FILE_BYTES } from '../../syntax/limits.ts';
import type { Span } from '../../syntax/source.ts';
import type { ModelFile } from '../check.ts';
import { digest } from './digest.ts';
import { readBounded } from './workspace.ts';

export interface LoadedModel {
  readonly model: Model;
  /** Equal for the same text and entry function. */
  readonly digest: string;
  /** The source text of a span, on one line. */
  readonly textAt: (span: Span) => string;
}

export async function loadModel({ file, path, entry }: ModelFile): Promise<LoadedModel> {
  const source = decodeSource(file, readBounded(path, file, MAX_FILE_BYTES));
  const model = await readModel(source, { entry });
  let lines: string[] | undefined;
  const textAt = ({ line, column, endLine, endColumn }: Span): string => {
    lines ??= source.text.split('\n');
    const parts = lines.slice(line - 1, endLine);
    parts.push((parts.pop() ?? '').slice(0, endColumn - 1));
    return parts
      .join(' ')
      .slice(column - 1)
      .replace(/\s+/g, ' ')
      .trim();
  };
  return { model, digest: digest(source.text, entry ?? ''), textAt };
}
