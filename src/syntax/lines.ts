const MOST_RANGES = 4;

/** Such as `lines 3-6, 9`. */
export function printLines(lines: readonly number[]): string {
  const sorted = [...new Set(lines)].sort((a, b) => a - b);
  const starts = sorted.filter((line, i) => sorted[i - 1] !== line - 1);
  const ends = sorted.filter((line, i) => sorted[i + 1] !== line + 1);
  if (starts.length > MOST_RANGES) return `some of lines ${sorted[0]}-${sorted.at(-1)}`;
  const ranges = starts.map((start, i) => (start === ends[i] ? start : `${start}-${ends[i]}`));
  return `line${sorted.length === 1 ? '' : 's'} ${ranges.join(', ')}`;
}
