import { all, type Condition, conditionKey, isComparison } from '../../logic/condition.ts';
import { printName } from '../../logic/print.ts';
import { substitute } from '../../logic/substitute.ts';
import { sameTerm, variable } from '../../logic/term.ts';
import { conditionVariables, termVariables } from '../../logic/variables.ts';
import { subformulasOf } from '../../ltl/atoms.ts';
import type { Formula } from '../../ltl/formula.ts';
import { printFormula } from '../../ltl/print.ts';
import { nextOf } from '../../model/observation.ts';
import { BOOL, isSet } from '../../model/sort.ts';
import type { Source } from '../../syntax/source.ts';
import { quote } from '../../syntax/suggest.ts';
import { withoutInvariants } from '../relational/invariants.ts';
import { withinLimits } from '../relational/limits.ts';
import { always, eventually, excessOf } from '../relational/properties.ts';
import { isImpossible } from '../relational/satisfy.ts';
import { stepsOf } from '../relational/steps.ts';
import { System } from '../relational/system.ts';
import type { Type } from '../relational/types.ts';
import { nameOf, refuse } from '../smtlib/sexpression.ts';
import type { Specification } from '../specification.ts';
import { type Annotation, Script } from './script.ts';
import { conditionOf, printedAtom, type Value } from './value.ts';

const PROPERTIES = new Map([
  [':invar-property', 'invar'],
  [':live-property', 'live'],
  [':ltl-property', 'ltl'],
]);

/** Any other key might constrain the system, so it is refused. */
const KEYS = [':next', ':init', ':trans', ':predicate', ':named', ...PROPERTIES.keys()];

function variableOf(value: Value): string | undefined {
  if (value.sort === 'temporal') return undefined;
  if (value.sort === 'Int') return [...termVariables(value.term)].find((name) => sameTerm(value.term, variable(name)));
  const condition = conditionOf(value);
  const names = isComparison(condition) ? [...conditionVariables(condition)] : [];
  return names.find((name) => conditionKey(condition) === conditionKey(isSet(variable(name))));
}

/** From each next value to its state variable. */
function readPairs(source: Source, { annotations, declared, defined }: Script): Map<string, string> {
  const [pairs, taken] = [new Map<string, string>(), new Set<string>()];
  for (const { key, argument, value, at } of annotations) {
    if (key !== ':next') continue;
    const name = variableOf(value);
    if (name === undefined || declared.get(name) !== value.sort || argument === undefined) {
      refuse(source, at, 'Expected (! variable :next name), where the variable is a declared constant.');
    }
    // Files in use leave a next value undeclared if nothing reads it.
    const next = nameOf(source, argument);
    if (defined.has(next) && declared.get(next) !== value.sort) {
      refuse(source, argument, `The next value of ${quote(name)} must be a declared constant of the same sort.`);
    }
    if (pairs.get(next) === name) continue;
    for (const each of [name, next]) {
      if (taken.has(each)) refuse(source, at, `${quote(each)} is already part of a :next pair.`);
      taken.add(each);
    }
    pairs.set(next, name);
  }
  return pairs;
}

function read(source: Source): Specification {
  const script = new Script(source);
  if (script.annotations.length === 0) {
    refuse(source, { start: 0, end: 0 }, 'This file describes no system. Annotate terms with :next, :init and :trans.');
  }
  const pairs = readPairs(source, script);
  const types = new Map<string, Type>();
  for (const [name, sort] of script.declared) if (sort === 'Bool') types.set(name, BOOL).set(nextOf(name), BOOL);
  for (const { key, value, at } of script.annotations) {
    if (!KEYS.includes(key)) refuse(source, at, `The annotation ${quote(key)} is not supported.`);
    if (!isImpossible(value.unspecified, types)) {
      refuse(source, at, 'This may divide by zero, which SMT-LIB leaves open. Write (ite (= d 0) … (div n d)).');
    }
  }
  const condition = ({ key, value, at }: Annotation): Condition =>
    value.sort === 'Bool'
      ? conditionOf(value)
      : refuse(source, at, `${key} needs a Boolean term with no temporal operator.`);
  const constraints = (wanted: string): Annotation[] =>
    script.annotations.filter(({ key, argument, at }) => {
      if (key !== wanted || argument === undefined) return key === wanted;
      return nameOf(source, argument) === 'true' || refuse(source, at, `The value of ${key} can only be true.`);
    });

  // An input that more than the step reads is a variable, whose value is the input of the step that leaves the state.
  const [declaredState, state] = [new Set(pairs.values()), new Set(pairs.values())];
  const observe = (read: Condition, { key, at }: Annotation): Condition => {
    for (const name of conditionVariables(read)) {
      if (pairs.has(name)) refuse(source, at, `${key} cannot read the next value ${quote(name)}.`);
      state.add(name);
    }
    return read;
  };
  const init = all(constraints(':init').map((each) => observe(condition(each), each)));
  const names = new Set<string>();
  const properties = script.annotations.flatMap((annotation) => {
    const { key, argument, value, at } = annotation;
    const kind = PROPERTIES.get(key);
    if (kind === undefined) return [];
    if (argument?.kind !== 'integer' || argument.text.startsWith('-')) refuse(source, at, `${key} needs a number.`);
    const name = `${kind}${BigInt(argument.text)}`;
    if (names.has(name)) refuse(source, at, `There is already a ${key} with this number.`);
    names.add(name);
    let formula: Formula =
      kind === 'ltl' && value.sort === 'temporal' ? value.formula : printedAtom(condition(annotation), printName(name));
    if (kind !== 'ltl') formula = kind === 'live' ? eventually(always(formula)) : always(formula);
    const excess = excessOf(formula);
    if (excess !== undefined) refuse(source, at, excess);
    for (const part of subformulasOf(formula)) if (part.kind === 'condition') observe(part.condition, annotation);
    return [{ name, kind, formula, span: source.span(at.start, at.end) }];
  });

  const variables = [...script.declared.keys()].filter((name) => state.has(name));
  const trans = constraints(':trans');
  const renaming = new Map([...pairs].map(([next, name]) => [next, variable(nextOf(name))]));
  const guard = withoutInvariants(substitute(all(trans.map(condition)), renaming), init, { variables, types });
  const update = new Map(variables.map((name) => [name, variable(nextOf(name))]));
  const span = source.span(trans[0]?.at.start ?? 0, trans[0]?.at.end ?? 0);
  const inputs = variables.filter((name) => !declaredState.has(name));
  const system = new System({ variables, types, inputs }, init, [
    { steps: stepsOf({ guard, update }, { variables, types }), span },
  ]);
  const embedded = properties.map(({ kind, formula, ...rest }) => ({
    ...rest,
    text: printFormula(formula),
    ...(kind === 'invar' ? system.invariant(() => formula) : system.temporal(() => formula, [])),
  }));
  return { ...system.model, embedded };
}

export function readVmt(source: Source): Specification {
  return withinLimits(source, () => read(source));
}
