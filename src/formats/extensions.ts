/** In lower case, each with its dot. They are apart from the readers, which take time to load. */
export const MODEL_EXTENSIONS = ['.its', '.t2', '.koat', '.ari', '.smt2', '.c', '.smv', '.vmt'] as const;

export type ModelExtension = (typeof MODEL_EXTENSIONS)[number];

export function modelExtensionOf(file: string): ModelExtension | undefined {
  return MODEL_EXTENSIONS.find((extension) => file.toLowerCase().endsWith(extension));
}

/** Whether a file of this format can state properties of its own. */
export function embedsProperties(file: string): boolean {
  return /\.(smv|vmt|c)$/i.test(file);
}

/** The name of the property that no step leaves a type. */
export const WELL_FORMED = 'well-formed';

export function hasTypes(file: string): boolean {
  return /\.(its|smv)$/i.test(file);
}

export function readsOtherFiles(file: string): boolean {
  return /\.c$/i.test(file);
}

/** Whether a part of a model of this format can be told to be its environment. */
export function hasEnvironment(file: string): boolean {
  return /\.(its|smv|c)$/i.test(file);
}
