// Finds a symmetry that the kernel will accept, by trying each family of indices with the kernel's own test.

import { formOf } from '../../../analysis/form.ts';
import type { Work } from '../../../analysis/meter.ts';
import type { Preserved } from '../../../kernel/enumeration/ample.ts';
import {
  preservedMovers,
  probeSetsOf,
  type Reductions,
  reductionsSchema,
} from '../../../kernel/enumeration/reductions.ts';
import { type Asymmetries, asymmetriesOf, instancesOf, stepSize } from '../../../kernel/enumeration/symmetry/check.ts';
import { Group } from '../../../kernel/enumeration/symmetry/group.ts';
import { INSTANCE } from '../../../kernel/enumeration/symmetry/instances.ts';
import { Rejection } from '../../../kernel/rejection.ts';
import type { Model } from '../../../model/model.ts';
import { printLines } from '../../../syntax/lines.ts';
import type { SearchContext } from '../../engine.ts';
import { type Family, familiesOf } from './families.ts';
import { symmetryOf } from './tables.ts';

/** A model with the resets of its dead variables, and what a reduction must preserve of it. */
export interface Subject {
  readonly model: Model;
  readonly preserved: Preserved;
}

/** Fewer permutations than this save less than finding representatives costs. */
const LEAST_ORDER = 4;
/** In nodes of all steps together, and in milliseconds for each. */
const [MAX_SIZE, NODE_WORK] = [400_000, 0.001];
/** In milliseconds: for a test of each step and assignment, and for all tests together. */
const [STEP_WORK, MAX_WORK] = [0.02, 600];
/** A model in which more of the lines differ is not nearly symmetric. */
const [MAX_BREAKING_LINES, MAX_BREAKING_SHARE] = [2, 0.5];

function orderOf(families: readonly Family[]): number {
  return families.reduce((order, { indices }) => indices.reduce((product, _, i) => product * (i + 1), order), 1);
}

function isSymmetric(found: Asymmetries | undefined): boolean {
  return found?.transitions.length === 0 && !found.inProbes;
}

class Finder {
  readonly families: readonly Family[];
  private readonly model: Model;
  private readonly movers: readonly number[];
  private readonly testWork: number;
  private work = 0;
  private hasBlamed = false;

  constructor(
    private readonly context: SearchContext,
    private readonly subjectOf: (reductions: Reductions) => Subject | undefined,
  ) {
    const { model, preserved } = subjectOf({})!;
    // Resets would look like values that the model assigns.
    this.model = { ...model, transitions: context.task.model.transitions.slice(0, model.transitions.length) };
    this.movers = [...new Set(preservedMovers(model, preserved).flat())].sort((a, b) => a - b);
    this.families = familiesOf(this.model, this.movers);
    const steps = this.model.transitions.flatMap(instancesOf);
    this.testWork = STEP_WORK * steps.reduce((sum, { update }) => sum + 2 + update.size, 0);
    context.meter.spend(this.testWork);
  }

  claimOf(families: readonly Family[]): Reductions {
    const symmetry = symmetryOf(this.model, families, this.movers);
    const family = families.findIndex(({ hasInstances }) => hasInstances);
    if (family < 0) return { symmetry };
    const values = families[family]!.indices.map((_, i) => i);
    const instance = { families: [], names: [INSTANCE], holds: { family, values } };
    return { symmetry: { ...symmetry, variables: [...symmetry.variables, instance] }, instances: values.length };
  }

  /** `undefined` if the tables are not well formed, or the budget is spent. */
  *test(families: readonly Family[]): Work<Asymmetries | undefined> {
    if (this.work > MAX_WORK) return undefined;
    this.work += this.testWork;
    this.context.meter.spend(this.testWork);
    yield;
    const { data: reductions } = reductionsSchema.safeParse(this.claimOf(families));
    const subject = reductions && this.subjectOf(reductions);
    if (subject === undefined) return undefined;
    const { model, preserved } = subject;
    try {
      return asymmetriesOf(
        new Group(model, reductions!.symmetry!),
        model,
        preservedMovers(model, preserved),
        probeSetsOf(preserved),
      );
    } catch (error) {
      if (error instanceof Rejection) return undefined;
      throw error;
    }
  }

  /** The largest set of the family's indices that can be exchanged with one of its last two. */
  *largestPart(family: Family, mayHaveInstances: boolean): Work<Family | undefined> {
    const whole = yield* this.test([family]);
    if (isSymmetric(whole)) return family;
    const quantified = { ...family, hasInstances: true };
    if (mayHaveInstances && whole?.transitions.length === 0 && isSymmetric(yield* this.test([quantified])))
      return quantified;
    const { indices } = family;
    let best: string[] = [];
    for (const pivot of indices.length > 2 ? indices.slice(-2).reverse() : []) {
      if (2 * best.length >= indices.length) break;
      const part = [pivot];
      for (const [tried, other] of indices
        .filter((index) => index !== pivot)
        .reverse()
        .entries()) {
        // Where the nearest two differ from it, the rest are unlikely to be like it.
        if (tried === 2 && part.length === 1) break;
        if (isSymmetric(yield* this.test([{ ...family, indices: [pivot, other] }]))) part.push(other);
      }
      if (part.length > Math.max(1, best.length)) best = part;
    }
    if (whole !== undefined && orderOf([family]) >= LEAST_ORDER) this.blame(family, whole);
    return best.length > 0 ? { ...family, indices: indices.filter((index) => best.includes(index)) } : undefined;
  }

  /** Names the few lines that keep a family from being symmetric. */
  private blame(family: Family, { transitions }: Asymmetries): void {
    const linesOf = (steps: Model['transitions']): number[] => [
      ...new Set(steps.flatMap(({ span, stutter }) => (stutter ? [] : span.line))),
    ];
    const [all, lines] = [linesOf(this.model.transitions), linesOf(transitions.map((i) => this.model.transitions[i]!))];
    if (
      this.hasBlamed ||
      lines.length === 0 ||
      lines.length > Math.min(MAX_BREAKING_LINES, MAX_BREAKING_SHARE * all.length)
    )
      return;
    const { names } = this.claimOf([family]).symmetry!.variables.find(({ families }) => families.length > 0) ?? {};
    if (names === undefined) return;
    this.hasBlamed = true;
    const range = `${names[0]} to ${names.at(-1)}`.replace(/#\w+ /g, '');
    this.context.report({
      note: `symmetry in the indices of ${range} could not be used, because of ${printLines(lines)}`,
    });
  }
}

/** `subjectOf` gives what the kernel would check a claim on, unless it cannot apply. */
export function* findSymmetry(
  context: SearchContext,
  subjectOf: (reductions: Reductions) => Subject | undefined,
): Work<Reductions | undefined> {
  const { task, meter } = context;
  if (formOf(task.model) === 'program') return undefined;
  let size = 0;
  for (const transition of task.model.transitions) {
    const own = instancesOf(transition).reduce((sum, instance) => sum + stepSize(instance), 0);
    size += own;
    if (size > MAX_SIZE) return undefined;
    meter.spend(NODE_WORK * own);
    if (meter.shouldPause()) yield;
  }
  const finder = new Finder(context, subjectOf);
  const found: Family[] = [];
  for (const family of finder.families) {
    const part = yield* finder.largestPart(family, !found.some(({ hasInstances }) => hasInstances));
    if (part !== undefined) found.push(part);
  }
  if (orderOf(found) < LEAST_ORDER) return undefined;
  // One family's holders are kept alive, which can change what is dead for another.
  const isWhole = found.length > 1 && isSymmetric(yield* finder.test(found));
  return finder.claimOf(isWhole ? found : found.slice(0, 1));
}
