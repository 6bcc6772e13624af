import { instantiate, type Summary, summariseSequence } from '../../kernel/counterexample/summary.ts';
import type { Case, Loop, SingleEdge } from '../../kernel/counterexample/witness.ts';
import { and, type Condition, comparisons } from '../../logic/condition.ts';
import { choice, choiceNames, solveChoices } from '../../logic/relation.ts';
import { simplify } from '../../logic/simplify.ts';
import { substituteTerm } from '../../logic/substitute.ts';
import { constant, degree, type Substitution, type Term, variable, ZERO } from '../../logic/term.ts';
import { conditionVariables, termVariables } from '../../logic/variables.ts';

/** One step of the search: a shortcut of the kernel with its summary. Its guard may be stronger than the kernel's. */
export interface Block extends Summary {
  readonly shape: SingleEdge | SequenceShape | Around<Case> | Around<Loop>;
}

interface SequenceShape {
  readonly kind: 'sequence';
  readonly parts: readonly { readonly block: Block; readonly choices: readonly Term[] }[];
}

type Around<Shortcut> = Omit<Shortcut, 'body'> & { readonly body: Block };

const MAX_TERM_SIZE = 200;
const MAX_DEGREE = 8;

/** Whether composing this with anything else risks a blow-up. */
export function isUnwieldy(term: Term): boolean {
  return term.length > MAX_TERM_SIZE || degree(term) > MAX_DEGREE || term.some(({ key }) => key.length > 1000);
}

export function isUnwieldyBlock({ update, guard }: Block): boolean {
  return [...update.values()].some(isUnwieldy) || comparisons(guard).some(({ term }) => isUnwieldy(term));
}

export function choiceTerms(count: number, first = 0): Term[] {
  return Array.from({ length: count }, (_, i) => variable(choice(first + i)));
}

/** The block with a term for each choice. The terms may read the state and `count` new choices. */
export function withChoices(block: Block, terms: readonly Term[], count: number): Block {
  if (block.choices === 0) return block;
  const summary = instantiate(block, terms);
  const chosen = new Map(terms.map((term, i) => [choice(i), term]));
  const parts =
    block.shape.kind === 'sequence'
      ? block.shape.parts.map((part) => ({
          ...part,
          choices: part.choices.map((term) => substituteTerm(term, chosen)),
        }))
      : [{ block, choices: terms }];
  return { ...summary, guard: simplify(summary.guard), choices: count, shape: { kind: 'sequence', parts } };
}

export function withValues(block: Block, values: readonly bigint[]): Block {
  return withChoices(block, values.map(constant), 0);
}

export function restricted(block: Block, condition: Condition): Block {
  return { ...block, guard: simplify(and(block.guard, condition)) };
}

/** The blocks one after the other. Its choices are theirs, in order. */
export function concatenate(blocks: readonly Block[]): Block {
  if (blocks.length === 1) return blocks[0]!;
  let count = 0;
  const parts = blocks.map((block) => {
    count += block.choices;
    return { block, choices: choiceTerms(block.choices, count - block.choices) };
  });
  const summary = summariseSequence(
    parts.map(({ block, choices }) => ({ summary: block, choices })),
    count,
  );
  return { ...summary, guard: simplify(summary.guard), shape: { kind: 'sequence', parts } };
}

function substituteChoices(block: Block, solved: Substitution): Block {
  const terms = choiceNames(block).map((name) => solved.get(name) ?? variable(name));
  return withChoices(block, terms, block.choices);
}

/** The block without the choices that its guard determines. Those that reach no `live` variable become 0. */
export function withFewerChoices(block: Block, live: ReadonlySet<string>): Block {
  if (block.choices === 0) return block;
  let current = block;
  for (let solved = solveChoices(block.guard); solved.size > 0; solved = solveChoices(current.guard)) {
    current = substituteChoices(current, solved);
  }
  const read = conditionVariables(current.guard);
  for (const condition of current.blocked) conditionVariables(condition, read);
  for (const [name, term] of current.update) if (live.has(name)) termVariables(term, read);
  let count = 0;
  const terms = choiceNames(current).map((name) => (read.has(name) ? variable(choice(count++)) : ZERO));
  return count === current.choices ? current : withChoices(current, terms, count);
}

/** Names sequences of blocks, for caches. */
export class BlockKeys {
  private readonly numbers = new Map<Block, number>();

  of(blocks: readonly Block[]): string {
    for (const block of blocks) if (!this.numbers.has(block)) this.numbers.set(block, this.numbers.size);
    return blocks.map((block) => this.numbers.get(block)).join();
  }
}

/** Like `concatenate`, but gives up where terms grow too large. */
export function tryConcatenate(blocks: readonly Block[]): Block | undefined {
  if (blocks.length === 1) return blocks[0];
  const half = blocks.length >> 1;
  const [first, second] = [tryConcatenate(blocks.slice(0, half)), tryConcatenate(blocks.slice(half))];
  if (first === undefined || second === undefined || isUnwieldyBlock(first) || isUnwieldyBlock(second))
    return undefined;
  return concatenate([first, second]);
}
