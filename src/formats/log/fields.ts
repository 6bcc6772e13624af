// What the keys of a line's `state` stand for.

import { and, type Condition, compare, isTrue, some, TRUE } from '../../logic/condition.ts';
import { substituteTerm } from '../../logic/substitute.ts';
import { conditional, constant, ONE, type Term, variable, ZERO } from '../../logic/term.ts';
import { termVariables } from '../../logic/variables.ts';
import { storedForm } from '../../ltl/names.ts';
import { controlAt, controlsOf } from '../../model/control.ts';
import { isInternal, type Model, type NamedValue } from '../../model/model.ts';
import { isObserved, isOfStep, locationsNamed, observationOf } from '../../model/observation.ts';
import { conditionWhere } from '../../model/predicate.ts';
import type { Definition } from '../../model/scope.ts';
import { shownTypes } from '../../model/shown.ts';
import { BOOL, printValue, rangeSort, type Sort, valuesOf } from '../../model/sort.ts';
import { cellsOf } from '../../model/types/cells.ts';
import { decode, encode, printDatum } from '../../model/types/datum.ts';
import { cellsOfField, INT, isScalar, sizeOf, slices, type Type } from '../../model/types/type.ts';
import { indicesShownBy } from '../../model/values/names.ts';
import { type Expectation, type Field, isLocatedAt } from '../../product/log.ts';
import { quote } from '../../syntax/suggest.ts';
import { isObject } from './entries.ts';
import { BadEntry, datumFrom, elementsOf, unknownName, wrongType } from './values.ts';

/** A value, or a part of one, which is there only where `isPresent` holds. */
interface Typed extends NamedValue {
  readonly isPresent?: Condition;
}

/** Adds what a JSON value says of it. */
export type Reader = (json: unknown, into: Expectation[]) => void;

export function readerOf({ name, type, cells, isPresent = TRUE }: Typed): Reader {
  const isSure = isTrue(isPresent);
  const field: Field = {
    name,
    terms: isSure ? cells : [...cells, conditional(isPresent, ONE, ZERO)],
    print: (values) => (isSure || values.at(-1) === 1n ? printDatum(type, decode(type, values)) : 'nothing'),
  };
  return (given, into) => {
    const datum = datumFrom(name, type, given);
    // No verdict rests on a scalar's sort, so a number outside it is compared like any other.
    const values = isScalar(type) ? [datum as bigint] : encode(type, datum);
    if (!isSure) values?.push(1n);
    into.push({ field, values, given });
  };
}

/** The element `[step]` or the field `.step` of a value. */
function partOf(
  { type, cells, isPresent = TRUE }: Typed,
  name: string,
  step: string,
  isIndex: boolean,
): Typed | undefined {
  if (type.kind === 'record' && !isIndex) {
    const [field, namesake] = type.fields.filter((each) => each.name === step);
    if (namesake !== undefined)
      throw new BadEntry(`The variants of ${type.name} give ${quote(step)} different types. Give the whole value.`);
    const tags = type.variants.flatMap((variant, i) =>
      variant.fields.some(({ offset }) => offset === field?.offset) ? i : [],
    );
    const isThere = type.tag ? some(tags.map((i) => compare(cells[0]!, '==', constant(BigInt(i))))) : TRUE;
    return field && { name, type: field.type, cells: cellsOfField(cells, field), isPresent: and(isPresent, isThere) };
  }
  if (!isIndex || (type.kind !== 'array' && type.kind !== 'seq')) return undefined;
  const index = type.kind === 'array' ? type.index : rangeSort(0n, BigInt(type.capacity - 1));
  const place = valuesOf(index).findIndex((value) => printValue(value, index) === step);
  const own = slices(cells, type.element, sizeOf(index), type.kind === 'array' ? 0 : 1)[place];
  const isThere = type.kind === 'array' ? TRUE : compare(cells[0]!, '>', constant(BigInt(place)));
  return own && { name, type: type.element, cells: own, isPresent: and(isPresent, isThere) };
}

function typedDefine(
  model: Model,
  define: Definition,
  isAt: (location: string) => Condition,
): Pick<Typed, 'type' | 'cells'> {
  if (define.kind === 'term') return { type: define.sort ?? INT, cells: [define.term] };
  if (define.kind === 'predicate')
    return { type: BOOL, cells: [conditional(conditionWhere(define.predicate, isAt), ONE, ZERO)] };
  return storedForm(model, define);
}

export class Fields {
  private readonly readers = new Map<string, Reader | undefined>();
  private readonly types: ReadonlyMap<string, Type>;
  private readonly arrays: ReadonlyMap<string, Sort>;
  private readonly names: readonly string[];

  constructor(private readonly model: Model) {
    const temporaries = (model.temporaries ?? []).map((name): [string, Type] => [name, model.sorts?.get(name) ?? INT]);
    this.types = new Map([...shownTypes(model), ...temporaries.filter(([name]) => !isInternal(name))]);
    this.arrays = new Map([...indicesShownBy(this.types.keys()), ...(model.scope?.arrays ?? [])]);
    this.names = [...this.types.keys(), ...(model.scope?.defines?.keys() ?? [])];
  }

  has(name: string): boolean {
    if (!this.readers.has(name)) this.readers.set(name, this.resolve(name));
    return this.readers.get(name) !== undefined;
  }

  /** Throws `BadEntry` if the model lacks the name. */
  reader(name: string): Reader {
    const reader = this.readers.get(name) ?? (this.has(name) ? this.readers.get(name) : undefined);
    if (reader !== undefined) return reader;
    throw unknownName('The model has no variable or define', name, [...this.arrays.keys(), ...this.names]);
  }

  private resolve(name: string): Reader | undefined {
    const typed = this.typed(name);
    if (typed !== undefined) return readerOf(typed);
    const index = this.arrays.get(name);
    if (index !== undefined) {
      const elements: Reader[] = [];
      return (json, into) => {
        for (const [value, item] of elementsOf(name, index, json)) {
          const place = Number(value - index.low);
          elements[place] ??= this.reader(`${name}[${printValue(value, index)}]`);
          elements[place](item, into);
        }
      };
    }
    // The variables of a process, or the members of a C struct.
    if (!this.names.some((other) => other.startsWith(`${name}.`))) return undefined;
    return (json, into) => {
      if (!isObject(json)) throw wrongType(name, 'an object', json);
      for (const key in json) this.reader(`${name}.${key}`)(json[key], into);
    };
  }

  private typed(name: string): Typed | undefined {
    const { scope } = this.model;
    const own = this.types.has(name) ? name : (scope?.aliases?.get(name) ?? name);
    const type = this.types.get(own);
    if (type !== undefined) return { name, type, cells: cellsOf(own, type).map((cell) => variable(cell.variable)) };
    const define = scope?.defines?.get(name);
    if (define !== undefined) {
      const { type: defined, cells } = typedDefine(this.model, define, (location) => this.isAt(location));
      return { name, type: defined, cells: cells.map((cell) => this.placed(name, cell)) };
    }
    const [, owner, index, field] = (name.length < 1000 && /^(.+)(?:\[([^[\]]+)\]|\.([^.[\]]+))$/.exec(name)) || [];
    const whole = owner === undefined ? undefined : this.typed(owner);
    return whole && partOf(whole, name, index ?? field!, index !== undefined);
  }

  private isAt(location: string): Condition {
    const { model } = this;
    const inProcess = model.processes.length > 0 ? controlAt(controlsOf(model), location) : undefined;
    return inProcess ?? some(locationsNamed(model, location).map((each) => isLocatedAt(model, each)));
  }

  /** The term over variables alone. No line speaks of the terminal location. */
  private placed(name: string, term: Term): Term {
    const values = [...termVariables(term)].filter(isObserved).map((observed): [string, Term] => {
      if (isOfStep(observed)) throw new BadEntry(`${quote(name)} speaks of a step, so a state has no value for it.`);
      const location = observationOf(observed)?.subject;
      return [observed, location === undefined ? ZERO : conditional(this.isAt(location), ONE, ZERO)];
    });
    return substituteTerm(term, new Map(values));
  }
}
