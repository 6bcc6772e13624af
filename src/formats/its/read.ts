import { all, truth } from '../../logic/condition.ts';
import { variable } from '../../logic/term.ts';
import { mentions, termMentions } from '../../logic/variables.ts';
import { controlsOf, isAt } from '../../model/control.ts';
import { Expansion } from '../../model/expansion.ts';
import { MAIN, type Model, type Process } from '../../model/model.ts';
import { atOf } from '../../model/observation.ts';
import { conditionWhere } from '../../model/predicate.ts';
import { enumSort, isSet } from '../../model/sort.ts';
import { isComposite } from '../../model/values/value.ts';
import { withinStack } from '../../syntax/diagnostic.ts';
import type { Range } from '../../syntax/lexer.ts';
import type { Source } from '../../syntax/source.ts';
import { quote } from '../../syntax/suggest.ts';
import type { ReadOptions, Specification } from '../specification.ts';
import { overriddenText, override, sizeConstants } from './constants.ts';
import { dataOf } from './data.ts';
import { Declarations } from './declarations.ts';
import { declareNames, declareTypes } from './declare.ts';
import { parseIts } from './parse.ts';
import type { Place } from './places.ts';
import { copiesOf, hasNoLocations } from './processes.ts';
import { pauses } from './stutter.ts';
import type { Lazy } from './symbols.ts';
import type { ItsSyntax } from './syntax.ts';
import { type Graph, type Owner, Transitions } from './transitions.ts';
import { wellFormed } from './well-formed.ts';

const TOP: Range = { start: 0, end: 0 };

/** Where control can be. */
interface Layout extends Pick<Model, 'locations' | 'start' | 'discard'> {
  readonly graph: Graph;
  readonly initially: Place;
  readonly copies: readonly (Owner & Process)[];
  readonly labels?: ReadonlyMap<string, readonly string[]>;
}

function labelsOf({ labels: written, body }: ItsSyntax, declarations: Declarations, top: Owner): Map<string, string[]> {
  const labels = new Map<string, string[]>();
  for (const { name, locations } of written) {
    if (labels.has(name.text))
      throw declarations.expansion.error(`The label ${quote(name.text)} is declared twice.`, name);
    const unknown = locations.find((location) => !body.locations.has(location.text));
    if (unknown !== undefined)
      throw declarations.initResolver(top).unknown('location', unknown.text, body.locations.keys(), unknown);
    labels.set(
      name.text,
      locations.map((location) => location.text),
    );
  }
  return labels;
}

function sequential(file: ItsSyntax, declarations: Declarations, top: Owner): Layout {
  const { expansion } = declarations;
  const { body, discard } = file;
  if (body.start === undefined && !hasNoLocations(body)) {
    throw expansion.error(
      "The model has no start location. Add 'start' and its name.",
      body.rules.find((rule) => 'from' in rule) ?? TOP,
    );
  }
  const leavesDiscard = body.rules.find((rule) => 'from' in rule && rule.from === discard?.text);
  if (leavesDiscard) throw expansion.error('No transition may leave the discard location.', leavesDiscard);
  const labels = labelsOf(file, declarations, top);
  for (const name of [...body.locations.keys(), ...labels.keys()])
    declarations.locations.set(name, isSet(variable(atOf(name))));
  const members = new Map([...labels].map(([name, locations]) => [name, new Set(locations)]));
  const placeOf =
    (here: string): Place =>
    (name) =>
      truth(members.get(name)?.has(here) ?? name === here);
  const [start, locations] = body.start === undefined ? [MAIN, [MAIN]] : [body.start.text, [...body.locations.keys()]];
  const graph = { locations: locations.filter((location) => location !== discard?.text), placeOf };
  return { locations, start, discard: discard?.text, graph, initially: placeOf(start), copies: [], labels };
}

function concurrent(file: ItsSyntax, declarations: Declarations, top: Owner): Layout {
  const [stray] = [...file.body.locations.values(), ...file.labels.map((label) => label.name)];
  if (stray !== undefined) {
    throw declarations.expansion.error(
      'In a model with processes, every location and transition belongs to a process.',
      stray,
    );
  }
  const copies = copiesOf(file.processes, declarations, top);
  for (const copy of copies) declareNames(declarations, copy);
  const controls = controlsOf({ processes: copies });
  for (const control of controls) {
    for (const [index, name] of control.locations.entries()) declarations.locations.set(name, isAt(control, index));
  }
  const starts = new Set(controls.map(({ locations, start }) => locations[start]));
  const graph: Graph = { locations: [MAIN], placeOf: () => (location) => declarations.locations.get(location)! };
  return { locations: [MAIN], start: MAIN, graph, initially: (location) => truth(starts.has(location)), copies };
}

function resolved<Value>(table: ReadonlyMap<string, Lazy<Value>>): Map<string, Value> {
  return new Map([...table].map(([name, value]) => [name, value(TOP)]));
}

/** Whether the transitions say all that the text does, so that `convert` can write them out. */
function isPlain({ processes, actions, sorts, composites, transitions, scope = {} }: Model): boolean {
  const isOwn = (name: string): boolean => name.startsWith('#');
  const observes = [...(scope.defines?.values() ?? [])].some((meaning) => {
    if (meaning.faults !== undefined || isComposite(meaning)) return true;
    return meaning.kind === 'term'
      ? termMentions(meaning.term, isOwn)
      : mentions(
          conditionWhere(meaning.predicate, () => isSet(variable(''))),
          isOwn,
        );
  });
  const hasTables = [sorts, composites, scope.macros, scope.types, scope.arrays].some((table) => table?.size);
  return (
    processes.length === 0 &&
    actions === undefined &&
    !hasTables &&
    !observes &&
    !transitions.some(({ stutter }) => stutter)
  );
}

function specificationOf(source: Source, { constants }: ReadOptions): Specification {
  const file = parseIts(source);
  const declarations = new Declarations(new Expansion(source), file.mayDivideByZero);
  const top: Owner = { prefix: '', body: file.body };
  declareNames(declarations, top);
  declareTypes(declarations, file.types, top);
  override(file, declarations, top, constants);
  const layout = (file.processes.length === 0 ? sequential : concurrent)(file, declarations, top);
  const { locations, start, discard, copies } = layout;
  const owners = [top, ...copies];
  const transitions = new Transitions(declarations, layout.graph);
  for (const owner of owners) transitions.declare(owner);
  const { variables, sorts, composites, defines, init } = dataOf(declarations, owners, layout.initially);
  for (const owner of owners) transitions.add(owner);

  const controls = controlsOf({ processes: copies });
  const stutter = file.stutter && source.span(file.stutter.start, file.stutter.end);
  const model: Model = {
    variables: [...variables, ...controls.map((control) => control.variable)],
    sorts: new Map([...sorts, ...controls.map((control) => [control.variable, enumSort(control.locations)] as const)]),
    ...(composites.size > 0 && { composites }),
    locations,
    start,
    init: all([init, ...controls.map((control) => isAt(control, control.start))]),
    transitions: stutter ? [...transitions.all, ...pauses(transitions.all, stutter)] : transitions.all,
    processes: copies.map(({ name, fairness, control }) => ({ name, fairness, ...(control && { control }) })),
    ...(transitions.actions.length > 0 && { actions: transitions.actions }),
    ...(discard !== undefined && { discard }),
    scope: {
      defines,
      locationAliases: layout.labels,
      arrays: new Map(declarations.arrays),
      macros: resolved(declarations.macros),
      types: resolved(declarations.types),
      actions: resolved(declarations.actions),
    },
    notes: [],
  };
  return {
    ...model,
    conjunctsOf: (transition, withChosen) => transitions.conjunctsOf(transition, withChosen),
    bodyOf: declarations.names(top).native.body,
    writtenOf: (transition) => transitions.writtenOf(transition),
    ...(sizeConstants(file).length > 0 && { constants: sizeConstants(file) }),
    ...(!isPlain(model) && { text: overriddenText(declarations) }),
    ...(transitions.attempts.length > 0 && { embedded: [wellFormed(model, transitions.attempts)] }),
  };
}

/** Reads ltl-gate's own language. */
export function readIts(source: Source, options: ReadOptions = {}): Specification {
  return withinStack(source, () => specificationOf(source, options));
}
