import { readModel } from '../../../src/formats/read.ts';
import { InputError } from '../../../src/syntax/diagnostic.ts';
import { sourceOf } from '../../../src/syntax/source.ts';
import { endings } from '../support.ts';

/** Reads the first of some files as the model. */
export function readFiles(files, options = {}) {
  const [main] = Object.keys(files);
  const open = (path) => (Object.hasOwn(files, path) ? sourceOf(path, files[path]) : undefined);
  return readModel(open(main), { open, ...options });
}

/** With the body on line 2, and a global `r`. */
export function program(body, before = '', options = {}) {
  return readFiles({ 'model.c': `int r; ${before} int main(void) {\n${body}\n}` }, options);
}

/** How the runs end: `error`, or the value of `r`. */
export async function results(body, before = '', options = {}) {
  const found = endings(await program(body, before, options), ['r']);
  return [...new Set(found.map((ending) => (ending.startsWith('end') ? ending.slice(4) : ending.split(' ')[0])))].join(
    ' ',
  );
}

/** All that is refused, each as `file:line:column message`. */
export async function refusals(reading) {
  const error = await reading.then(
    () => undefined,
    (thrown) => thrown,
  );
  if (error === undefined) return [];
  if (!(error instanceof InputError)) throw error;
  return [error, ...error.others].map(({ span, message }) => `${span?.file}:${span?.line}:${span?.column} ${message}`);
}
