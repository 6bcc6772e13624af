import { isFalse } from '../../../logic/condition.ts';
import { groupBy } from '../../../logic/graph.ts';
import { mentions, termMentions } from '../../../logic/variables.ts';
import type { InputSite, Sites } from '../../sites.ts';
import type { Setting } from '../lower/context.ts';
import type { Input, ProgramTransition } from '../lower/graph.ts';
import type { Program } from '../parse/program.ts';
import { Assertions, localsOf } from './assertions.ts';
import { Conditions } from './condition.ts';

/** Those whose value a step depends on. */
function inputsOf(transitions: readonly ProgramTransition[]): InputSite[] {
  const used = new Map<Input, ProgramTransition>();
  for (const transition of transitions) {
    const step = transition.written?.();
    for (const input of step?.from.inputs ?? []) {
      const isIt = (name: string): boolean => name === input.choice;
      const isUsed = mentions(step!.guard, isIt) || [...step!.update.values()].some((term) => termMentions(term, isIt));
      if (isUsed && !isFalse(input.when) && !used.has(input)) used.set(input, transition);
    }
  }
  const nameOf = ({ source }: Input): string => (typeof source === 'string' ? source : source.name);
  const sites = groupBy([...used.keys()], (input) => JSON.stringify([nameOf(input), input.span]));
  return [...sites.values()].map((copies) => {
    const [source, { span, function: name = '' }] = [nameOf(copies[0]!), used.get(copies[0]!)!];
    return { span, function: name, source, isChoice: source.startsWith('__VERIFIER_nondet'), copies: copies.length };
  });
}

export function sitesOf(program: Program, { callees }: Setting, transitions: readonly ProgramTransition[]): Sites {
  const { functions, globals, identifiers, platform } = program;
  const assertions = new Assertions(callees, new Conditions(platform));
  const names = [...functions, ...globals].map(({ name }) => name);
  return {
    assertions: functions.flatMap((symbol) => assertions.in(symbol)),
    inputs: inputsOf(transitions),
    identifiers,
    declared: new Set([...names, ...functions.flatMap((symbol) => [...localsOf(symbol)])]),
  };
}
