import { InputError } from '../../../syntax/diagnostic.ts';
import type { Assignment } from '../protocol.ts';
import type { Resources } from './search.ts';

/** Does a job whose question is about a log. */
export async function performOnLog({ question }: Assignment, _: Resources): Promise<void> {
  throw new InputError('This version cannot check logs.', question.ltl.span);
}
