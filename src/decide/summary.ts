import { type Problem, START } from '../kernel/proof/problem.ts';
import type { Invariant, Proof, Rank, Refine, Step } from '../kernel/proof/steps.ts';
import { conjuncts, isFalse, isTrue, TRUE } from '../logic/condition.ts';
import { groupBy } from '../logic/graph.ts';
import { printCondition, printTerm } from '../logic/print.ts';
import { termKey, withoutConstant } from '../logic/term.ts';
import type { Model } from '../model/model.ts';
import type { Product } from '../product/product.ts';

const MAX_SENTENCES = 12;
const MAX_LENGTH = 120;

function clipped(text: string): string {
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}

function listed(items: readonly string[], most: number, separator: string): string {
  const more = items.length - most;
  return items.slice(0, most).join(separator) + (more > 0 ? `${separator}and ${more} more` : '');
}

/** Puts one step into words, in terms of the model's locations and lines. */
class Narrator {
  /** The problem's nodes before a violation, by the location that each is a copy of. */
  private readonly places: Map<string, number[]>;

  constructor(
    private readonly model: Model,
    private readonly product: Product,
    private readonly problem: Problem,
  ) {
    const isOpen = (node: number): boolean => node !== START && !product.nodes[problem.nodes[node]!]!.accepting;
    const nodes = new Set(problem.edges.map((edge) => edge.from).filter(isOpen));
    this.places = groupBy(nodes, (node) => this.place(node));
  }

  private place(node: number): string {
    return this.product.nodes[this.problem.nodes[node] ?? -1]?.location ?? 'the end';
  }

  /** A location of several processes names them all, so a set of those is told by what they share, or by its size. */
  private where(places: readonly string[]): string {
    const chosen = [...new Set(places)];
    if (chosen.length === 0) return 'nowhere';
    if (chosen.length > 1 && chosen.length === this.places.size) return 'everywhere';
    const parts = chosen.map((place) => place.split(', '));
    if (parts.every(({ length }) => length === 1)) return `at ${listed(chosen, 3, ', ')}`;
    const shared = parts.reduce((common, own) => common.filter((part) => own.includes(part)));
    const sharing = [...this.places.keys()].filter((place) => shared.every((part) => place.split(', ').includes(part)));
    const telling = shared.filter(
      (part) => ![...this.places.keys()].every((place) => place.split(', ').includes(part)),
    );
    return sharing.length === chosen.length
      ? `at ${(telling.length > 0 ? telling : shared).join(' with ')}`
      : `at ${chosen.length} locations`;
  }

  /** Tells only what holds at every copy of a location, the most widely true first. */
  private invariant({ conditions }: Invariant): string {
    const facts = [...this.places].flatMap(([place, nodes]) => {
      const reached = nodes.map((node) => conditions.get(node) ?? TRUE).filter((condition) => !isFalse(condition));
      const [first = [], ...others] = reached.map((condition) =>
        conjuncts(condition).map((part) => printCondition(part)),
      );
      return first.filter((text) => others.every((texts) => texts.includes(text))).map((text) => ({ place, text }));
    });
    const ranked = [...groupBy(facts, ({ text }) => text)].sort(([, a], [, b]) => b.length - a.length);
    const groups = groupBy(ranked, ([, group]) => group.map(({ place }) => place).join('\n'));
    const parts = [...groups].map(([places, group]) => {
      const texts = group.map(([text]) => (text.includes('||') && group.length > 1 ? `(${text})` : text));
      return `${clipped(texts.join(' && '))} ${this.where(places.split('\n'))}`;
    });
    return parts.length > 0 ? `Invariant: ${listed(parts, 3, '; ')}.` : 'Invariants rule out some of the paths.';
  }

  private refine({ cases }: Refine): string {
    const all = [...cases].flatMap(([node, conditions]) => conditions.map((condition) => ({ node, condition })));
    const example = all.find(({ condition }) => !isTrue(condition));
    if (example === undefined) return 'Locations are copied, to tell the paths through them apart.';
    const instance = `${clipped(printCondition(example.condition))} ${this.where([this.place(example.node)])}`;
    return `The states are divided into ${all.length} case${all.length === 1 ? '' : 's'}, such as ${instance}.`;
  }

  private rank({ terms, falling, phase }: Rank): string {
    const ids = new Set(falling);
    const origins = this.problem.edges.filter((edge) => ids.has(edge.id)).flatMap((edge) => edge.origins);
    const lines = [...new Set(origins.flatMap((index) => this.model.transitions[index]?.span.line ?? []))];
    const steps = `line${lines.length === 1 ? '' : 's'} ${listed(lines.sort((a, b) => a - b).map(String), 6, ', ')}`;
    const shapes = [...groupBy(terms, ([, term]) => termKey(withoutConstant(term))).values()].map((group) => {
      const [, term] = group[0]!;
      const isExact = group.every(([, other]) => termKey(other) === termKey(term));
      const form = withoutConstant(term);
      const text = isExact ? printTerm(term) : form.length > 0 ? `${printTerm(form)} plus a constant` : 'a constant';
      const places = group.map(([node]) => this.place(node));
      const copies = [...terms.keys()].filter((node) => places.includes(this.place(node)));
      return `${clipped(text)} ${copies.length > group.length ? 'in some cases' : this.where(places)}`;
    });
    const rank = shapes.length === 1 ? shapes[0] : `(${listed(shapes, 3, '; ')})`;
    return phase
      ? `Phase: ${rank} never rises and falls through ${steps}, so in the end it is negative.`
      : `Ranking function: ${rank} never rises, and falls through ${steps}, which it can do only finitely often.`;
  }

  sentence(step: Step): string | undefined {
    switch (step.kind) {
      case 'invariant':
        return this.invariant(step);
      case 'refine':
        return this.refine(step);
      case 'rank':
        return this.rank(step);
      case 'recurrence': {
        const term = clipped(printTerm(step.terms[0] ?? []));
        return `The closed form of the loop ${this.where([this.place(step.node)])} gives the final sign of ${term}.`;
      }
      case 'flow':
        return 'Counting how often each transition fires shows that some states cannot be reached.';
      case 'abstraction':
        return `The values of ${clipped(step.terms.map((term) => printTerm(term)).join(', '))} show which steps cannot recur in a fair run.`;
      default:
        return undefined;
    }
  }
}

const TOLD: readonly Step['kind'][] = ['invariant', 'refine', 'rank', 'recurrence', 'flow', 'abstraction'];

/** A checked proof in words. `history` holds the problem before each step. */
export function summarise(model: Model, product: Product, proof: Proof, history: readonly Problem[]): string[] {
  const told = [...proof.steps.entries()].filter(([, step]) => TOLD.includes(step.kind));
  if (told.length === 0) return ['Every path to a violation has contradictory guards.'];
  const shown = told.slice(0, MAX_SENTENCES);
  const sentences = shown.flatMap(([i, step]) => new Narrator(model, product, history[i]!).sentence(step) ?? []);
  const more = told.length - shown.length;
  return [
    ...new Set(sentences),
    ...(more > 0 ? [`The evidence has ${more} more such step${more === 1 ? '' : 's'}.`] : []),
    'That leaves no run that could violate the property.',
  ];
}
