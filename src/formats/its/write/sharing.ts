import { type Condition, conditionKey, isComparison, type Junction } from '../../../logic/condition.ts';
import { printCondition, printTerm, type Spelling } from '../../../logic/print.ts';
import { SHARED_SIZE } from '../../../logic/sharing.ts';
import { type Conditional, factorTerm, type Term } from '../../../logic/term.ts';
import { conditionVariables, termVariables } from '../../../logic/variables.ts';

type Part = Junction | Conditional;

const keyOf = (part: Part): string => ('key' in part ? part.key : conditionKey(part));

/** Prints a large part that has several uses once, as a define, so that the text is no larger than the graph. */
export class Sharing {
  /** Each comes after those that it uses. */
  readonly defines: string[] = [];
  private readonly uses = new Map<string, number>();
  private readonly calls = new Map<string, string>();
  private readonly spelling: Spelling;

  /** `isChosen` tells the values that a define has to be passed. */
  constructor(
    spelling: Spelling,
    private readonly freshName: (wanted: string) => string,
    private readonly isChosen: (name: string) => boolean,
  ) {
    this.spelling = { ...spelling, shared: (part) => this.call(part) };
  }

  /** Everything must be counted before anything is printed. */
  count(root: Condition | Term): void {
    if ('kind' in root) {
      if (isComparison(root)) this.count(root.term);
      else if (this.isFirstUse(root)) for (const part of root.parts) this.count(part);
      return;
    }
    for (const factor of root.flatMap(({ factors }) => factors)) {
      if (typeof factor === 'string') continue;
      if (factor.operator !== '?') for (const part of [factor.dividend, factor.divisor]) this.count(part);
      else if (this.isFirstUse(factor))
        for (const part of [factor.condition, factor.whenTrue, factor.whenFalse]) this.count(part);
    }
  }

  print(root: Condition | Term): string {
    if (!('kind' in root)) return printTerm(root, this.spelling);
    return (isComparison(root) ? undefined : this.call(root)) ?? printCondition(root, this.spelling);
  }

  private isFirstUse(part: Part): boolean {
    if (part.size <= SHARED_SIZE) return false;
    const uses = this.uses.get(keyOf(part)) ?? 0;
    this.uses.set(keyOf(part), uses + 1);
    return uses === 0;
  }

  private call(part: Part): string | undefined {
    if (part.size <= SHARED_SIZE || (this.uses.get(keyOf(part)) ?? 0) < 2) return undefined;
    if (!this.calls.has(keyOf(part))) {
      const { spelling } = this;
      const body =
        'key' in part
          ? `if ${this.print(part.condition)} then ${this.print(part.whenTrue)} else ${this.print(part.whenFalse)}`
          : printCondition(part, spelling);
      const read = 'key' in part ? termVariables(factorTerm(part)) : conditionVariables(part);
      const call = `${this.freshName(`part${this.calls.size + 1}`)}(${[...read].filter(this.isChosen).join(', ')})`;
      this.calls.set(keyOf(part), call);
      this.defines.push(`define ${call} = ${body}`);
    }
    return this.calls.get(keyOf(part));
  }
}
