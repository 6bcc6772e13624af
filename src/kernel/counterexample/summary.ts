// What a shortcut does, as one relation. Whenever its guard holds, the product has a path with that effect.

import { all, and, type Condition, compare, FALSE, not } from '../../logic/condition.ts';
import { choice, type Relation, substituteRelation } from '../../logic/relation.ts';
import { substitute, substituteFactor, substituteTerm } from '../../logic/substitute.ts';
import {
  addConstant,
  constant,
  degree,
  divide,
  type Factor,
  multiply,
  ONE,
  type Substitution,
  sameTerm,
  scale,
  sum,
  type Term,
  variable,
  ZERO,
} from '../../logic/term.ts';
import { mentions } from '../../logic/variables.ts';
import type { Model } from '../../model/model.ts';
import type { Product, ProductEdge } from '../../product/product.ts';
import { blockedAt } from '../../product/stuck.ts';
import type { Obligation } from '../proof/problem.ts';
import { demand } from '../rejection.ts';
import type { Case, Loop } from './witness.ts';

/** A ghost variable that every edge raises by one. */
export const STEPS = '#steps';

export interface Summary extends Relation {
  readonly from: number;
  readonly to: number;
  readonly marks: bigint;
  /** For each strongly fair process, a condition under which it cannot move in any state on the way. */
  readonly blocked: readonly Condition[];
}

export function summariseEdge(model: Model, product: Product, edge: ProductEdge): Summary {
  const { from, to, marks, choices, guard } = edge;
  const update = new Map([...edge.update, [STEPS, addConstant(variable(STEPS), 1n)]]);
  const blocked = product.strong.map(({ mover }) => {
    const { condition, unchecked } = blockedAt(model, product.nodes[from]!.location, mover);
    return unchecked.length === 0 ? condition : FALSE;
  });
  return { from, to, marks, choices, guard, update, blocked };
}

/** Fixes the choices to terms. With `before`, the summary starts from those values, which the terms do not see. */
export function instantiate(summary: Summary, terms: readonly Term[], before: Substitution = new Map()): Summary {
  demand(terms.length === summary.choices, 'each choice has a term');
  const substitution = new Map([...before, ...terms.map((term, i) => [choice(i), term] as const)]);
  const { guard, update } = substituteRelation(summary, substitution);
  const blocked = summary.blocked.map((condition) => substitute(condition, substitution));
  const { from, to, marks } = summary;
  return { from, to, marks, choices: 0, guard, update: new Map([...before, ...update]), blocked };
}

export function summariseSequence(
  parts: readonly { readonly summary: Summary; readonly choices: readonly Term[] }[],
  choices: number,
): Summary {
  demand(parts.length > 0, 'a sequence takes a step');
  const steps: Summary[] = [];
  for (const part of parts) {
    const last = steps.at(-1);
    demand(last === undefined || last.to === part.summary.from, 'each part starts where the one before ends');
    steps.push(instantiate(part.summary, part.choices, last?.update));
  }
  const { to, update } = steps.at(-1)!;
  const marks = steps.reduce((union, step) => union | step.marks, 0n);
  const blocked = steps[0]!.blocked.map((_, i) => all(steps.map((step) => step.blocked[i]!)));
  return { from: steps[0]!.from, to, marks, choices, guard: all(steps.map((step) => step.guard)), update, blocked };
}

export function summariseCase(body: Summary, { condition, update }: Omit<Case, 'body'>): Summary {
  const { from, to, marks, choices, blocked } = body;
  const simpler = new Map([...body.update].map(([name, term]) => [name, update.get(name) ?? term]));
  return { from, to, marks, choices, blocked, guard: and(body.guard, condition), update: simpler };
}

export type ClosedForm = Pick<Loop, 'closed' | 'denominator'>;

function numerators(body: Summary, { closed }: ClosedForm, count: Term): Map<string, Term> {
  const counter = new Map([[choice(body.choices), count]]);
  return new Map([...body.update.keys()].map((name) => [name, substituteTerm(closed.get(name) ?? ZERO, counter)]));
}

/** The values after `count` iterations. Each division is exact, as the quotient is the value of a variable. */
export function valuesAfter(body: Summary, form: ClosedForm, count: Term): Map<string, Term> {
  const divisor = constant(form.denominator);
  return new Map([...numerators(body, form, count)].map(([name, term]) => [name, divide('/', term, divisor)]));
}

/** The inductive step, as an identity of polynomials once both sides are multiplied by a power of the denominator. */
export function isClosedForm(body: Summary, form: ClosedForm): boolean {
  const count = variable(choice(body.choices));
  const [now, next] = [numerators(body, form, count), numerators(body, form, addConstant(count, 1n))];
  const values = valuesAfter(body, form, count);
  const scaled = (factor: Factor): Term =>
    (typeof factor === 'string' && now.get(factor)) || scale(substituteFactor(factor, values), form.denominator);
  const power = (exponent: number): bigint => form.denominator ** BigInt(exponent);
  return [...body.update].every(([name, term]) => {
    const top = Math.max(1, degree(term));
    const monomials = term.map(({ coefficient, factors }) =>
      scale(factors.map(scaled).reduce(multiply, ONE), coefficient * power(top - factors.length)),
    );
    return sameTerm(sum(monomials), scale(next.get(name)!, power(top - 1)));
  });
}

/** The base of the induction. It restricts only variables that the body overwrites. */
export function settledWhen(body: Summary, form: ClosedForm): Condition {
  const starts = [...numerators(body, form, ZERO)];
  return all(starts.map(([name, term]) => compare(term, '==', scale(variable(name), form.denominator))));
}

export function summariseLoop(body: Summary, loop: Omit<Loop, 'body'>): Summary {
  demand(body.from === body.to, 'the body of a loop is a cycle');
  demand(loop.denominator > 0n, 'the denominator is positive');
  demand(isClosedForm(body, loop), 'the closed form follows the update');
  const count = variable(choice(body.choices));
  const last = valuesAfter(body, loop, addConstant(count, -1n));
  const lemmas = loop.lemmas.map(({ condition, direction }) =>
    direction === 'forward' ? condition : substitute(condition, last),
  );
  const guard = and(compare(count, '>=', ONE), settledWhen(body, loop), ...lemmas);
  const { from, to, marks } = body;
  const blocked = body.blocked.map((part) => (mentions(part, (name) => body.update.has(name)) ? FALSE : part));
  return { from, to, marks, choices: body.choices + 1, guard, update: valuesAfter(body, loop, count), blocked };
}

/** By induction on their order, each lemma holds before every iteration (Frohn, TACAS 2020). */
export function loopObligations(body: Summary, { lemmas }: Loop): Obligation[] {
  const conditions = lemmas.map((lemma) => lemma.condition);
  const inductive = lemmas.map(({ condition, direction }, i) => {
    const next = substitute(condition, body.update);
    const broken = direction === 'forward' ? and(condition, not(next)) : and(next, not(condition));
    return { impossible: and(...conditions.slice(0, i), broken), claim: 'each lemma of a loop is inductive' };
  });
  return [...inductive, { impossible: and(...conditions, not(body.guard)), claim: 'the lemmas imply the guard' }];
}
