import { decide } from '../../../src/decide/decide.ts';
import { solvers } from '../../support/check.ts';
import { its } from '../../syntax/support.ts';

/** `holds`, or what goes wrong. */
export function wellFormed(text: string): string {
  const [property] = its(text).embedded!;
  const outcome = decide(property.task(), { solvers, wanted: () => true });
  return outcome.verdict === 'violated' ? property.explain!(outcome.trace.states) : outcome.verdict;
}
