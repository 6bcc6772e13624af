import type { Abstraction, Invariant, Rank, Recurrence, Refine } from '../../kernel/proof/steps.ts';
import { type Condition, conditionKey, conditionSize, disjuncts, some } from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { type Term, termKey, termSize, withoutConstant } from '../../logic/term.ts';
import type { Model } from '../../model/model.ts';
import type { Words } from '../../model/words.ts';
import { printLines } from '../../syntax/lines.ts';
import { LARGEST_FACT } from './key-fact.ts';
import type { Places } from './places.ts';

const MAX_LENGTH = 120;
const MOST_FACTS = 6;
const MOST_TERMS = 3;

export const LIST = new Intl.ListFormat('en-GB');

function clipped(text: string): string {
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}

export function depthOf({ depth }: { depth: number }): string {
  return depth === 1 ? 'one step' : `${depth} steps`;
}

export function casesOf({ cases }: Refine): string {
  const amount = [...cases.values()].reduce((sum, { length }) => sum + length, 0);
  return `${amount} case${amount === 1 ? '' : 's'}`;
}

/** Puts one step into words, in terms of the model's names and lines. */
export class Narrator {
  /** `model` is the one that the proof speaks of, and `words` are those of the written one. */
  constructor(
    private readonly model: Model,
    private readonly words: Words,
    readonly places: Places,
  ) {}

  private term(term: Term): string {
    return termSize(term) <= 2 * LARGEST_FACT ? clipped(this.words.term(term)) : 'a large term';
  }

  /** `!a || b` reads better as `a -> b`. */
  private condition(fact: Condition): string {
    const texts = disjuncts(fact).map((part) => this.words.condition(part));
    const isDenial = (text: string): boolean => /^![^ ]+$/.test(text);
    const [premises, rest] = [texts.filter(isDenial), disjuncts(fact).filter((_, i) => !isDenial(texts[i]!))];
    if (premises.length === 0 || rest.length === 0) return this.words.condition(fact);
    return `${premises.map((text) => text.slice(1)).join(' && ')} -> ${this.words.condition(some(rest))}`;
  }

  private located(fact: Condition, place: string, facts: ReadonlyMap<string, readonly Condition[]>): string {
    const isIt = (other: Condition): boolean => conditionKey(other) === conditionKey(fact);
    const holding = new Set([...facts].flatMap(([each, own]) => (own.some(isIt) ? each : [])));
    return clipped(this.condition(fact)) + this.places.around(place, holding, facts.keys());
  }

  /** One fact that the step gives a node, and where else it holds. */
  fact(step: Invariant | Refine, fact: Condition, node: number): string {
    return this.located(fact, this.places.of(node), this.places.facts(step));
  }

  /** Tells only what holds at every copy of a location, the most widely true first. */
  invariant(step: Invariant): string {
    const facts = this.places.facts(step);
    const uses = [...facts].flatMap(([place, own]) => own.map((fact) => ({ place, fact })));
    const ranked = [...groupBy(uses, ({ fact }) => conditionKey(fact)).values()].sort((a, b) => b.length - a.length);
    const told: string[] = [];
    for (const [{ fact, place }] of ranked as [(typeof uses)[number]][]) {
      if (told.length === MOST_FACTS) break;
      if (conditionSize(fact) <= LARGEST_FACT && this.words.condition(fact) !== 'true')
        told.push(this.located(fact, place, facts));
    }
    if (told.length === 0) return 'An invariant rules out some of the paths.';
    return `Invariant: ${told.join('; ')}${ranked.length > told.length ? `; and ${ranked.length - told.length} more` : ''}.`;
  }

  refine(step: Refine): string {
    return `The states are divided into ${casesOf(step)}, to tell the paths through them apart.`;
  }

  /** A rank has a term for each node. This is the one that most have, unless all are constants. */
  measure({ terms, falling }: Rank): string | undefined {
    const varying = [...terms].filter(([, term]) => withoutConstant(term).length > 0);
    const groups = [...groupBy(varying, ([, term]) => termKey(withoutConstant(term))).values()];
    const [group] = groups.sort((a, b) => b.length - a.length);
    if (group === undefined) return undefined;
    const [node, term] = group[0]!;
    const isExact = group.every(([, other]) => termKey(other) === termKey(term));
    const holding = new Set(group.map(([each]) => this.places.of(each)));
    const ranked = [...terms.keys()].map((each) => this.places.of(each));
    const where = this.places.naming(this.places.of(node), holding, ranked);
    const ids = new Set(falling);
    const origins = this.places.problem.edges.filter((edge) => ids.has(edge.id)).flatMap((edge) => edge.origins);
    const lines = origins.flatMap((index) => this.model.transitions[index]?.span.line ?? []);
    const text = isExact ? this.term(term) : `${this.term(withoutConstant(term))} plus a constant`;
    return `${text}${where} falls${lines.length > 0 ? ` through ${printLines(lines)}` : ''}`;
  }

  rank(step: Rank): string {
    const measure = this.measure(step);
    if (measure === undefined) return 'Some locations are left for good.';
    return step.phase
      ? `Phase: ${measure} and never rises, so in the end it is negative.`
      : `Ranking function: ${measure}, which it cannot do for ever.`;
  }

  tracked({ terms }: Abstraction): string {
    const named = terms
      .filter((term) => termSize(term) <= 2 * LARGEST_FACT)
      .slice(0, MOST_TERMS)
      .map((term) =>
        this.term(term)
          .replace(/^location\(([^()]+)\)$/, 'where $1 is')
          .replace(/^\(if ((?:(?! then ).)+) then 1 else 0\)$/, 'whether $1'),
      );
    const more = terms.length - named.length;
    const others = `${more} ${named.length > 0 ? 'more' : 'derived'} ${more === 1 ? 'quantity' : 'quantities'}`;
    return LIST.format(more > 0 ? [...named, others] : named);
  }

  recurrence({ node, terms }: Recurrence): string {
    const place = this.places.of(node);
    return `The closed form of the loop${this.places.naming(place, new Set([place]), this.places.nodes.keys())} gives the final sign of ${this.term(terms[0] ?? [])}.`;
  }
}
