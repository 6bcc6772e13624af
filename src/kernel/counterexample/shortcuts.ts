import { and, type Condition, compare, some } from '../../logic/condition.ts';
import { isChoiceAmong } from '../../logic/relation.ts';
import type { Term } from '../../logic/term.ts';
import { conditionVariables, termVariables } from '../../logic/variables.ts';
import type { Model } from '../../model/model.ts';
import type { Product } from '../../product/product.ts';
import type { Solver } from '../../smt/solver.ts';
import { demand, demandImpossible } from '../rejection.ts';
import {
  loopObligations,
  STEPS,
  type Summary,
  summariseCase,
  summariseEdge,
  summariseLoop,
  summariseSequence,
} from './summary.ts';
import type { Case, Loop, Shortcut } from './witness.ts';

/** The shortcuts of a run. One that is only ever replayed step by step needs no summary, so these are made on demand. */
export class Shortcuts {
  readonly product: Product;
  private readonly model: Model;
  private readonly list: readonly Shortcut[];
  private readonly solver: Solver;
  private readonly variables: ReadonlySet<string>;
  private readonly summaries = new Map<number, Summary>();

  constructor(model: Model, product: Product, list: readonly Shortcut[], solver: Solver) {
    this.model = model;
    this.product = product;
    this.list = list;
    this.solver = solver;
    this.variables = new Set(product.variables);
    for (const [index, shortcut] of list.entries()) this.demandWellFormed(shortcut, index);
  }

  private demandWellFormed(shortcut: Shortcut, index: number): void {
    if (shortcut.kind === 'edge') {
      demand(shortcut.edge in this.product.edges, 'each edge is one of the product');
      return;
    }
    const parts = shortcut.kind === 'sequence' ? shortcut.parts.map((part) => part.shortcut) : [shortcut.body];
    demand(
      parts.every((part) => part < index),
      'a shortcut is built from earlier ones',
    );
    if (shortcut.kind === 'sequence') {
      this.demandInScope(
        shortcut.parts.flatMap((part) => part.choices),
        shortcut.choices,
      );
    }
  }

  /** The only names that evidence may use are the model's variables, the choices in scope and, in an update, `STEPS`. */
  demandInScope(subjects: Iterable<Term | Condition>, choices: number, ghost?: typeof STEPS): void {
    const names = new Set<string>();
    for (const subject of subjects) {
      if ('kind' in subject) conditionVariables(subject, names);
      else termVariables(subject, names);
    }
    const known = (name: string): boolean => isChoiceAmong(name, choices) || name === ghost || this.variables.has(name);
    demand([...names].every(known), 'every name is in scope');
  }

  at(index: number): Shortcut {
    const shortcut = this.list[index];
    demand(shortcut !== undefined, 'each shortcut exists');
    return shortcut;
  }

  summary(index: number): Summary {
    if (!this.summaries.has(index)) this.summaries.set(index, this.summarise(this.at(index)));
    return this.summaries.get(index)!;
  }

  private summarise(shortcut: Shortcut): Summary {
    if (shortcut.kind === 'edge') {
      const edge = this.product.edges[shortcut.edge]!;
      demand(edge.unchecked.length === 0, 'an edge that is not replayed has an exact guard');
      return summariseEdge(this.model, this.product, edge);
    }
    if (shortcut.kind === 'sequence') {
      const parts = shortcut.parts.map((part) => ({ summary: this.summary(part.shortcut), choices: part.choices }));
      return summariseSequence(parts, shortcut.choices);
    }
    const body = this.summary(shortcut.body);
    return shortcut.kind === 'case' ? this.checkCase(body, shortcut) : this.checkLoop(body, shortcut);
  }

  private checkCase(body: Summary, shortcut: Case): Summary {
    this.demandInScope([shortcut.condition], body.choices);
    this.demandInScope(shortcut.update.values(), body.choices, STEPS);
    const summary = summariseCase(body, shortcut);
    const differences = [...summary.update].map(([name, term]) => compare(term, '!=', body.update.get(name)!));
    demandImpossible(this.solver, and(summary.guard, some(differences)), 'a case assigns the same values');
    return summary;
  }

  private checkLoop(body: Summary, shortcut: Loop): Summary {
    this.demandInScope(shortcut.closed.values(), body.choices + 1, STEPS);
    this.demandInScope(
      shortcut.lemmas.map((lemma) => lemma.condition),
      body.choices,
    );
    for (const { impossible, claim } of loopObligations(body, shortcut)) {
      demandImpossible(this.solver, impossible, claim);
    }
    return summariseLoop(body, shortcut);
  }
}
