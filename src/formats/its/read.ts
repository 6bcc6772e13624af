import { all, type Condition, truth } from '../../logic/condition.ts';
import { controlAt, controlOf, isAt, moving } from '../../model/control.ts';
import { Expansion } from '../../model/expansion.ts';
import { MAIN, type Model, type Process, type Transition } from '../../model/model.ts';
import { conditionWhere } from '../../model/predicate.ts';
import { Resolver } from '../../model/resolve.ts';
import { enumSort } from '../../model/sort.ts';
import { simplifyStep } from '../../model/step.ts';
import { MAX_PROCESSES } from '../../syntax/limits.ts';
import type { Source } from '../../syntax/source.ts';
import { quote } from '../../syntax/suggest.ts';
import { type Context, Declarations } from './declarations.ts';
import { moveOf, type WrittenMove } from './move.ts';
import { type ItsSyntax, parseIts } from './parse.ts';

/** Reads ltl-gate's own language. */
export function readIts(source: Source): Model {
  const file = parseIts(source);
  const reader = new ItsReader(source, file);
  return file.processes.length === 0 ? reader.sequential() : reader.concurrent();
}

type Copy = Context & Process;

class ItsReader {
  private readonly file: ItsSyntax;
  private readonly expansion: Expansion;
  private readonly declarations: Declarations;
  private readonly top: Context;

  constructor(source: Source, file: ItsSyntax) {
    this.file = file;
    this.expansion = new Expansion(source);
    this.declarations = new Declarations(this.expansion);
    this.top = { prefix: '', body: file.body };
    this.declarations.add(this.top);
  }

  sequential(): Model {
    const { expansion } = this;
    const { body, discard } = this.file;
    if (body.start === undefined) {
      const range = body.rules[0] ?? { start: 0, end: 0 };
      throw expansion.error("The model has no start location. Add 'start' and its name.", range);
    }
    const start = body.start.text;
    const leavesDiscard = body.rules.find((rule) => rule.from === discard?.text);
    if (leavesDiscard) throw expansion.error('No transition may leave the discard location.', leavesDiscard);
    const locationAliases = this.labels();
    const labelled = new Map([...locationAliases].map(([name, locations]) => [name, new Set(locations)]));
    const standingAt = (here: string) => (name: string) => truth(labelled.get(name)?.has(here) ?? name === here);
    const { variables, defines, init } = this.data([this.top], standingAt(start));
    const transitions = this.moves(this.top).map(({ from, to, span, rule, step }) => {
      return { ...expansion.guarded(rule, () => simplifyStep(step(standingAt(from)))), from, to, span };
    });
    return {
      variables,
      locations: [...body.locations.keys()],
      start,
      init,
      transitions,
      processes: [],
      ...(discard && { discard: discard.text }),
      scope: { defines, locationAliases },
      notes: [],
    };
  }

  concurrent(): Model {
    const { file, expansion } = this;
    const [stray] = [...file.body.locations.values(), ...file.labels.map((label) => label.name)];
    if (stray !== undefined) {
      throw expansion.error('In a model with processes, every location and transition belongs to a process.', stray);
    }
    const copies = this.copies();
    for (const copy of copies) this.declarations.add(copy);
    const starts = new Set(copies.map(({ prefix, body }) => prefix + body.start!.text));
    const { variables, defines, init } = this.data([this.top, ...copies], (location) => truth(starts.has(location)));
    const controls = copies.map(({ name, prefix, body }) => {
      const locations = [...body.locations.keys()].map((location) => prefix + location);
      return controlOf(name, locations, prefix + body.start!.text);
    });
    const transitions = copies.flatMap((copy, process) =>
      this.moves(copy).map(({ from, to, span, rule, asks, step }): Transition => {
        const control = controls[process]!;
        const move = { from: control.locations.indexOf(from), to: control.locations.indexOf(to), asks };
        const written = step((location) => controlAt(controls, location)!);
        const own = asks ? written : expansion.guarded(rule, () => simplifyStep(written));
        return { ...moving(own, control, move), from: MAIN, to: MAIN, span, process, move };
      }),
    );
    return {
      variables: [...variables, ...controls.map(({ variable }) => variable)],
      sorts: new Map(controls.map(({ variable, locations }) => [variable, enumSort(locations)])),
      locations: [MAIN],
      start: MAIN,
      init: all([init, ...controls.map((control) => isAt(control, control.start))]),
      transitions,
      processes: copies.map(({ name, fairness }, i) => ({ name, fairness, control: controls[i] })),
      scope: { defines },
      text: expansion.source.text,
      notes: [],
    };
  }

  private labels(): Map<string, string[]> {
    const { file, expansion, declarations } = this;
    const labels = new Map<string, string[]>();
    for (const { name, locations } of file.labels) {
      if (labels.has(name.text)) throw expansion.error(`The label ${quote(name.text)} is declared twice.`, name);
      const unknown = locations.find((location) => !file.body.locations.has(location.text));
      if (unknown !== undefined) {
        const resolver = new Resolver(expansion, declarations.names(this.top));
        throw resolver.unknown('location', unknown.text, file.body.locations.keys(), unknown);
      }
      const members = locations.map((location) => location.text);
      labels.set(name.text, members);
      declarations.addLocation(name.text);
    }
    return labels;
  }

  private copies(): Copy[] {
    const { expansion } = this;
    const copies: Copy[] = [];
    const taken = new Set<string>();
    for (const { name, fairness, count, body } of this.file.processes) {
      const shown = quote(name.text);
      // With these characters, the local names of two processes could coincide.
      if (/[.[]/.test(name.text)) throw expansion.error("The name of a process cannot hold '.' or '['.", name);
      if (taken.has(name.text)) throw expansion.error(`The process ${shown} is declared twice.`, name);
      if (body.start === undefined) throw expansion.error(`The process ${shown} has no 'start' location.`, name);
      taken.add(name.text);
      const resolver = this.declarations.initResolver(this.top);
      const total = count === undefined ? 1n : resolver.integer(count, 'The number of copies');
      if (total < 1n) throw expansion.error('A process needs at least one copy.', count ?? name);
      if (total > MAX_PROCESSES - copies.length) {
        throw expansion.error(`There are more than ${MAX_PROCESSES} processes, which is the limit.`, count ?? name);
      }
      for (let self = 0n; self < total; self++) {
        const indexed = count === undefined ? name.text : `${name.text}[${self}]`;
        copies.push({ name: indexed, fairness, prefix: `${indexed}.`, self, body });
      }
    }
    return copies;
  }

  private data(
    contexts: readonly Context[],
    startsAt: (location: string) => Condition,
  ): ReturnType<Declarations['resolve']> & { init: Condition } {
    const resolved = this.declarations.resolve();
    const stated = contexts.flatMap((context) =>
      context.body.inits.map((init) => this.declarations.initResolver(context).predicate(init)),
    );
    const init = all([...resolved.initialValues, ...stated].map((part) => conditionWhere(part, startsAt)));
    return { ...resolved, init };
  }

  private moves(context: Context): WrittenMove[] {
    return context.body.rules.map((rule) => moveOf(rule, context, this.declarations, this.expansion));
  }
}
