import type { Interrupt } from '../../formats/interrupt.ts';
import { listed, quoted } from './change.ts';

/** How a change of `interrupts` leaves out runs that used to count. */
export function lostInterrupts(base: readonly Interrupt[] = [], head: readonly Interrupt[] = []): string[] {
  const now = new Map(head.map((handler) => [handler.name, handler]));
  const lost = base.flatMap(({ name, priority }) => {
    const own = now.get(name)?.priority;
    if (own === undefined) return `'interrupts' lost ${quoted(name)}, so it no longer cuts in.`;
    if (own < priority) return `The priority of ${quoted(name)} fell from ${priority} to ${own}.`;
    const risen = base.filter((other) => other.priority < priority && (now.get(other.name)?.priority ?? 0) >= own);
    const names = listed(risen.map((other) => quoted(other.name)));
    return risen.length === 0 ? [] : `The priority of ${names} rose, so ${quoted(name)} no longer cuts in there.`;
  });
  const fairer = head.filter(
    ({ name, isFair }) => isFair && !base.some((other) => other.name === name && other.isFair),
  );
  return [
    ...lost,
    ...fairer.map(({ name }) => `${quoted(name)} is now fair, so runs in which it stays away no longer count.`),
  ];
}
