import type { SearchProgress } from '../gate/options.ts';

/** How far a search has come, as in `1,200 states, depth 7`. It is empty if the search cannot tell. */
export function extentOf({ states, depth, lines }: SearchProgress): string {
  const parts = [
    states && `${states.toLocaleString('en')} states`,
    depth && `depth ${depth}`,
    lines && `line ${lines.toLocaleString('en')}`,
  ];
  return parts.filter(Boolean).join(', ');
}
