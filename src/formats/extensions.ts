/** In lower case, each with its dot. They are apart from the readers, which take time to load. */
export const MODEL_EXTENSIONS = ['.its', '.t2', '.koat', '.ari', '.smt2', '.c'] as const;

export type ModelExtension = (typeof MODEL_EXTENSIONS)[number];

export function modelExtensionOf(file: string): ModelExtension | undefined {
  return MODEL_EXTENSIONS.find((extension) => file.toLowerCase().endsWith(extension));
}
