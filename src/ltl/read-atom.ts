import { type Condition, isFalse, isTrue } from '../logic/condition.ts';
import { printLocation } from '../logic/print.ts';
import { substitute } from '../logic/substitute.ts';
import { ONE, type Term, variable, ZERO } from '../logic/term.ts';
import { conditionVariables } from '../logic/variables.ts';
import { controlAt, controlsOf } from '../model/control.ts';
import type { Model } from '../model/model.ts';
import { atOf, isObserved, isOfStep, locationsNamed, observationOf, TERMINATED } from '../model/observation.ts';
import { isCondition, type Predicate } from '../model/predicate.ts';
import type { Resolver } from '../model/resolve.ts';
import { isSet } from '../model/sort.ts';
import { wordsOf } from '../model/words.ts';
import type { Expression } from '../syntax/expression.ts';
import type { Range } from '../syntax/lexer.ts';
import { MAX_FORMULA_SIZE, MAX_NESTING } from '../syntax/limits.ts';
import { isKeyword } from '../syntax/print.ts';
import { isAtom, junctionOf } from './atoms.ts';
import type { Formula } from './formula.ts';
import { junctionParts } from './print.ts';
import { grouped, named, readFrom } from './written.ts';

export function join(kind: 'and' | 'or', operands: readonly Formula[]): Formula {
  const parts = operands.flatMap((operand) => junctionParts(kind, operand));
  return grouped(junctionOf(kind, parts), operands);
}

/** Of the parts of a quantified formula, those that the value of its variable decides are left out. */
export function folded(kind: 'and' | 'or', parts: readonly Formula[]): Formula {
  const open = parts.filter((part) => part.kind !== 'constant' || part.value !== (kind === 'and'));
  return open.find((part) => part.kind === 'constant') ?? join(kind, open);
}

/** Reads the parts of one formula that have no temporal operator. */
export class AtomReader {
  private readonly locationSets = new Map<string, ReadonlySet<string>>();
  private size = 0;

  constructor(
    private readonly model: Model,
    private readonly resolver: Resolver,
    private readonly temporal: boolean,
  ) {}

  tooLarge(range: Range): Error {
    const limit = `the limit of ${MAX_FORMULA_SIZE} operators and atoms`;
    return this.resolver.error(`With its defines and '<->' written out, the formula is past ${limit}.`, range);
  }

  /** Reports speak of a define or a quantifier, and not of what it stands for. */
  private asWritten(formula: Formula, expression: Expression): Formula {
    if (formula.kind === 'constant' || !['name', 'call', 'quantifier'].includes(expression.kind)) return formula;
    const isDefine = expression.kind === 'name' && !isKeyword(expression.word);
    if (isAtom(formula) && !isDefine) return formula;
    // `terminated` is one object in all uses of a define.
    return named(isAtom(formula) ? { ...formula } : formula, this.resolver.spelt(expression));
  }

  atom(expression: Expression, depth: number): Formula {
    const { expansion, names, bound } = this.resolver;
    return readFrom(this.read(expression, depth), { source: expansion.source, names, bound, expression });
  }

  private read(expression: Expression, depth: number): Formula {
    if (++this.size > MAX_FORMULA_SIZE) throw this.tooLarge(expression);
    const predicate = this.resolver.predicate(expression);
    const isLiteral = expression.kind === 'name' && (expression.word === 'true' || expression.word === 'false');
    if (isLiteral) return { kind: 'constant', value: expression.word === 'true' };
    if (!isCondition(predicate)) return this.asWritten(this.expanded(predicate, expression, depth), expression);
    if (this.resolver.bound.size > 0 && (isTrue(predicate) || isFalse(predicate)))
      return { kind: 'constant', value: isTrue(predicate) };
    const text = this.resolver.spelt(expression);
    return this.condition(
      predicate,
      expression.kind === 'if' || expression.kind === 'let' ? `(${text})` : text,
      expression,
    );
  }

  /** An initial condition or a hint is about a run that goes on, so there `@l` is `at(l)`. */
  private condition(condition: Condition, text: string, range: Range): Formula {
    const observed = this.temporal ? undefined : [...conditionVariables(condition)].find(isObserved);
    if (observed === undefined) return { kind: 'condition', condition, text };
    if (isOfStep(observed)) this.resolver.needSteps(range);
    if (++this.size > MAX_FORMULA_SIZE) throw this.tooLarge(range);
    const flag = this.expanded(
      observed === TERMINATED ? { kind: 'terminated' } : { kind: 'at', location: observationOf(observed)!.subject },
      range,
      0,
    );
    const given = (test: Formula, value: Term): Formula => {
      const rest = substitute(condition, new Map([[observed, value]]));
      const isConstant = isTrue(rest) || isFalse(rest);
      return folded('and', [
        test,
        isConstant
          ? { kind: 'constant', value: isTrue(rest) }
          : this.condition(rest, wordsOf(this.model).condition(rest), range),
      ]);
    };
    return folded('or', [given(flag, ONE), given({ kind: 'not', operand: flag }, ZERO)]);
  }

  /** An atom cannot mix locations and values, so a define that does is written out. */
  private expanded(predicate: Predicate, range: Range, depth: number): Formula {
    if (++this.size > MAX_FORMULA_SIZE) throw this.tooLarge(range);
    if (depth >= MAX_NESTING) throw this.resolver.expansion.tooDeep(range);
    const inner = (part: Predicate): Formula => this.expanded(part, range, depth + 1);
    switch (predicate.kind) {
      case 'at': {
        const { location } = predicate;
        const text = `at(${printLocation(location)})`;
        const when = controlAt(controlsOf(this.model), location);
        if (when !== undefined)
          return { kind: 'at', locations: new Set(this.model.locations), when, name: location, text };
        // Interrupted code is still at its location, though the model's is that of the handler.
        if (this.model.handlers !== undefined && this.temporal) {
          const there: Formula = {
            kind: 'condition',
            condition: isSet(variable(atOf(location))),
            text: `@${printLocation(location)}`,
          };
          return named({ kind: 'and', left: there, right: { kind: 'not', operand: { kind: 'terminated' } } }, text);
        }
        const locations = this.locationSets.get(location) ?? new Set(locationsNamed(this.model, location));
        this.locationSets.set(location, locations);
        return { kind: 'at', locations, name: location, text };
      }
      case 'terminated':
        return predicate;
      case 'not':
        return { kind: 'not', operand: inner(predicate.operand) };
      case 'all':
      case 'some':
        return join(predicate.kind === 'all' ? 'and' : 'or', predicate.parts.map(inner));
      case 'and':
      case 'or':
        if (predicate.parts.length === 0) return { kind: 'constant', value: predicate.kind === 'and' };
        return join(predicate.kind, predicate.parts.map(inner));
      default:
        return this.condition(predicate, wordsOf(this.model).condition(predicate), range);
    }
  }
}
