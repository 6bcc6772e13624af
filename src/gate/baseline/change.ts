import type { Weakening } from '../report.ts';

/** One way in which a property has become easier to pass. */
export type Change = Pick<Weakening, 'kind' | 'message' | 'possible' | 'fingerprint'>;

const MAX_LISTED = 3;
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

/** One of each kind at most. It is `possible` only if no part of it is certain. */
export function byKind(changes: readonly Change[]): Change[] {
  return (['reworded', 'downgraded', 'new-assumptions', 'vacuous'] as const).flatMap((kind) => {
    const parts = changes.filter((each) => each.kind === kind);
    const message = [...new Set(parts.map((part) => part.message))].join(' ');
    const fingerprint = parts.find((part) => part.fingerprint !== undefined)?.fingerprint;
    const isPossible = parts.every(({ possible }) => possible);
    return parts.length === 0
      ? []
      : { kind, message, ...(isPossible && { possible: true }), ...(fingerprint !== undefined && { fingerprint }) };
  });
}
