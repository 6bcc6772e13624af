import type { Diagnostic } from '../../../syntax/diagnostic.ts';
import { quote } from '../../../syntax/suggest.ts';
import type { Context } from '../lower/context.ts';
import type { Program } from '../parse/program.ts';
import { type Place, spanOf } from '../place.ts';
import type { System } from './system.ts';
import { looksLikeHandler, type Thread } from './thread.ts';

/** Where the mask is not known to be set, a handler has a step that starts it. */
function unprotectedVariables(
  { variables }: Context,
  threads: readonly Thread[],
  { transitions }: System,
): Diagnostic[] {
  const open = new Set(transitions.filter(({ role }) => role === 'start').map(({ from }) => from));
  const warnings = new Map<object, Diagnostic>();
  for (const { from, span, process, unprotected = [] } of transitions) {
    for (const name of open.has(from) ? unprotected : []) {
      const { root, origin } = variables.cells.get(name)!;
      if (warnings.has(root) || origin.kind === 'device') continue;
      const other = threads[process!]!.higher.find(({ reads, writes }) => reads.has(name) || writes.has(name))!;
      const shared = `${quote(name.replace(/\[\d+\]/g, '[]'))} is shared with ${quote(other.name)}, and is neither volatile nor atomic.`;
      const risk =
        'Interrupts are not masked here, so the compiler may keep it in a register or move this access, which is not checked.';
      warnings.set(root, { message: `${shared} ${risk}`, span });
    }
  }
  return [...warnings.values()];
}

export function interruptWarnings(
  context: Context,
  program: Program,
  threads: readonly Thread[],
  system: System,
): Diagnostic[] {
  if (threads.length === 0) return [];
  const warning = (at: Place, message: string): Diagnostic => ({ message, span: spanOf(at) });
  const [started, running] = [
    new Set(system.transitions.map(({ action }) => action)),
    new Set(system.transitions.map((step) => step.function)),
  ];
  const symbols = threads.map(({ activation }) => activation.symbol);
  return [
    ...symbols
      .slice(1)
      .filter((_, action) => !started.has(action))
      .map(({ name, definition }) =>
        warning(definition!.at, `The handler ${quote(name)} can never start, as interrupts are always masked.`),
      ),
    ...program.functions
      .filter(
        (symbol) =>
          looksLikeHandler(symbol) &&
          !symbols.includes(symbol) &&
          !threads.some(({ calls }) => calls.has(symbol)) &&
          !running.has(symbol.name),
      )
      .map(({ name, definition }) =>
        warning(
          definition!.at,
          `${quote(name)} looks like a handler, but can never start: 'interrupts' does not list it.`,
        ),
      ),
    ...program.globals
      .filter(({ name }) => name === 'SREG' && context.platform.name === 'avr')
      .map(({ at }) =>
        warning(
          at,
          "This 'SREG' is a plain variable, so writing it unmasks nothing. Define it as (*(volatile uint8_t *)0x5F).",
        ),
      ),
    ...unprotectedVariables(context, threads, system),
  ];
}
