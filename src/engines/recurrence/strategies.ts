import type { Work } from '../../analysis/meter.ts';
import { witnessTerms } from '../../analysis/projection.ts';
import { conjuncts, isFalse } from '../../logic/condition.ts';
import { choiceNames } from '../../logic/relation.ts';
import { termKey, variable } from '../../logic/term.ts';
import { type Block, choiceTerms, concatenate, isUnwieldyBlock, withChoices } from './block.ts';
import type { Refuter } from './refuter.ts';

const MAX_LOOKAHEAD = 3;
const MAX_UNKNOWNS = 150;

/**
 * Ways to choose in every round of a cycle, as variants of it. In the first, each choice keeps one value for ever.
 * In the others, some follow a bound that this round or the next ones impose. All have the same choices.
 */
export function* strategiesFor(refuter: Refuter, cycle: Block): Work<Block[]> {
  const variants = new Map([[choiceTerms(cycle.choices).map(termKey).join(), cycle]]);
  const own = choiceNames(cycle);
  let rounds = cycle;
  for (let lookahead = 2; lookahead <= MAX_LOOKAHEAD && own.length > 0 && !isUnwieldyBlock(rounds); lookahead++) {
    if (lookahead * own.length > MAX_UNKNOWNS) break;
    rounds = concatenate([rounds, cycle]);
    const unknowns = choiceNames(rounds).reverse();
    const model = yield* refuter.model(rounds.guard, unknowns);
    if (model === undefined) return lookahead === 2 ? [] : [...variants.values()];
    for (const side of ['lower', 'upper'] as const) {
      yield* refuter.spend(unknowns.length * conjuncts(rounds.guard).length);
      const solved = witnessTerms(rounds.guard, unknowns, model, side, new Set(own));
      const terms = own.map((name) => solved.get(name) ?? variable(name));
      const key = terms.map(termKey).join();
      if (!variants.has(key)) variants.set(key, withChoices(cycle, terms, cycle.choices));
    }
  }
  return [...variants.values()].filter((variant) => !isFalse(variant.guard));
}
