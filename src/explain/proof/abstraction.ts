import type { Precision } from '../../kernel/abstraction/precision.ts';
import { printTerm } from '../../logic/print.ts';
import { isInternal } from '../../model/model.ts';
import { printVariables } from '../variables.ts';
import { LIST } from './steps.ts';

const MOST_NAMED = 12;

/** What the states of an abstraction keep. */
export function summarisePrecision({ tracked, ranks }: Precision): string[] {
  const kept = tracked
    .filter(({ at }) => at?.length !== 0)
    .map(({ variables }) => variables.filter((name) => !isInternal(name)));
  const names = kept.flatMap(printVariables);
  const shown =
    names.length > MOST_NAMED ? [...names.slice(0, MOST_NAMED - 1), `${names.length - MOST_NAMED + 1} more`] : names;
  const lowered = LIST.format(ranks.map((rank) => `"${printTerm(rank)}"`));
  return [
    names.length === 0 ? 'They depend on no variable.' : `They depend only on ${LIST.format(shown)}.`,
    ...(ranks.length === 0 ? [] : [`No loop can lower ${lowered} for ever.`]),
  ];
}
