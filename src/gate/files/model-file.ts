import { lstatSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { readModel } from '../../formats/read.ts';
import type { LoadedModel } from '../../formats/specification.ts';
import { type DecodedSource, decodeSource } from '../../syntax/decode.ts';
import { InputError } from '../../syntax/diagnostic.ts';
import { MAX_FILE_BYTES } from '../../syntax/limits.ts';
import type { Source, Span } from '../../syntax/source.ts';
import { type ModelFile, readingKey } from '../check.ts';
import { digest } from './digest.ts';
import { baseSourceOf, type Mixture, mixedSource } from './mixture.ts';
import { isWithin, locate, readBounded, relativePath, type Workspace, workspaceOf } from './workspace.ts';

function exists(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink() || statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The files of one model, each read once. */
class Sources {
  readonly read = new Map<string, DecodedSource>();
  private readonly lines = new Map<string, string[]>();

  constructor(private readonly workspace: Workspace) {}

  add(file: string, path: string): DecodedSource {
    if (!this.read.has(file)) this.read.set(file, decodeSource(file, readBounded(path, file, MAX_FILE_BYTES)));
    return this.read.get(file)!;
  }

  mix(own: Source, mixture: Mixture): Source {
    const base = baseSourceOf(mixture);
    this.read.set(base.file, base);
    return mixedSource(own, base, mixture);
  }

  /** A path outside the workspace is refused whether or not it exists, so that a model cannot ask which do. */
  open(given: string): DecodedSource | undefined {
    const { workspace } = this;
    const path = resolve(workspace.cwd, given);
    if (isWithin(workspace, path) && !exists(path)) return undefined;
    return this.add(relativePath(workspace.cwd, path), locate(workspace, path));
  }

  textAt({ file, line, column, endLine, endColumn }: Span): string {
    if (!this.lines.has(file)) this.lines.set(file, this.read.get(file)?.text.split('\n') ?? []);
    const parts = this.lines.get(file)!.slice(line - 1, endLine);
    parts.push((parts.pop() ?? '').slice(0, endColumn - 1));
    return parts
      .join(' ')
      .slice(column - 1)
      .replace(/\s+/g, ' ')
      .trim();
  }

  /** An error on a line whose text was guessed may be due to that. */
  explained(error: unknown): unknown {
    if (!(error instanceof InputError) || error.span === undefined) return error;
    const { warning } = this.read.get(error.span.file) ?? {};
    return warning === undefined ? error : new InputError(error.message, error.span, [...error.others, warning]);
  }
}

export interface LoadedFiles extends LoadedModel {
  /** All that were read, the model's own first. */
  readonly files: readonly Source[];
}

export async function loadModel(modelFile: ModelFile): Promise<LoadedFiles> {
  const { file, path, workspace = workspaceOf({}), constants, mixture, ...options } = modelFile;
  const sources = new Sources(workspace);
  const own = sources.add(file, path);
  const read = await readModel(mixture ? sources.mix(own, mixture) : own, {
    ...options,
    constants: constants && new Map(Object.entries(constants)),
    open: (other) => sources.open(other),
  }).catch((error: unknown) => Promise.reject(sources.explained(error)));
  const files = [...sources.read.values()];
  const warnings = [...files.flatMap(({ warning }) => warning ?? []), ...(read.warnings ?? [])];
  return {
    model: { ...read, warnings },
    digest: digest(readingKey(modelFile), ...files.map(({ text }) => text)),
    textAt: (span) => sources.textAt(span),
    files,
  };
}
