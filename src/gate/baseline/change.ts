import { groupBy } from '../../logic/graph.ts';
import type { Weakening } from '../report.ts';

/** One way in which a property has become easier to pass. */
export type Change = Pick<Weakening, 'kind' | 'message' | 'possible' | 'run' | 'transitions'>;

/** Stands for the properties of a base that cannot be read. */
export const EVERY_PROPERTY = 'every property';

const MAX_LISTED = 3;
const MAX_SENTENCES = 8;
const MAX_QUOTED = 200;

export function change(kind: Change['kind'], message: string): Change {
  return { kind, message };
}

/** What the checker cannot rule out counts, or a change could pass by being hard to check. */
export function possibly(kind: Change['kind'], message: string): Change {
  return { kind, message: `${message} This counts as a possible weakening.`, possible: true };
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

export function quoted(text: string): string {
  const line = oneLine(text);
  return `'${line.length > MAX_QUOTED ? `${line.slice(0, MAX_QUOTED)}…` : line}'`;
}

export function listed(items: readonly string[]): string {
  const more = items.length - MAX_LISTED;
  const parts = more > 1 ? [...items.slice(0, MAX_LISTED), `${more} more`] : items;
  return parts.length > 1 ? `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}` : parts.join();
}

const ORDER: Record<Change['kind'], number> = {
  removed: 0,
  reworded: 1,
  downgraded: 2,
  'new-assumptions': 3,
  vacuous: 4,
  masked: 5,
  'fewer-checks': 6,
};

/** One of each kind at most. It is `possible` only if no part of it is certain. */
export function byKind(changes: readonly Change[]): Change[] {
  const sorted = changes.toSorted((a, b) => ORDER[a.kind] - ORDER[b.kind]);
  return [...groupBy(sorted, ({ kind }) => kind).values()].map((parts) => {
    const messages = [...new Set(parts.map(({ message }) => message))];
    const more = messages.length - MAX_SENTENCES;
    const message = (more > 1 ? [...messages.slice(0, MAX_SENTENCES), `And ${more} more.`] : messages).join(' ');
    const { possible: _, ...first } = parts[0]!;
    return { ...first, message, ...(parts.every(({ possible }) => possible) && { possible: true }) };
  });
}
