import type * as z from 'zod/mini';
import { InputError } from '../../syntax/diagnostic.ts';
import { readBounded } from './workspace.ts';

const LARGEST_FILE = 256 * 2 ** 20;

/** Reads a file that ltl-gate wrote earlier. `kind` says what it should be, as in 'a report'. */
export function readJsonFile<T>(path: string, schema: z.ZodMiniType<T>, kind: string): T {
  const bytes = readBounded(path, path, LARGEST_FILE);
  const refusal = (cause: string): InputError =>
    new InputError(`'${path}' is not ${kind} that ltl-gate can read: ${cause}.`);
  let json: unknown;
  try {
    json = JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw refusal('it is not valid JSON in UTF-8');
  }
  const { data, error } = schema.safeParse(json);
  if (error === undefined) return data;
  const field = error.issues[0]!.path.join('.');
  throw refusal(field === '' ? 'it is not a JSON object' : `its field '${field}' is missing or wrong`);
}
