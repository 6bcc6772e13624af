/** A place in a file. Lines and columns count from 1, and the end is exclusive. */
export interface Span {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** Decoded text, with `\n` line ends. It may be part of a file, as a formula is part of the manifest. */
export interface Source {
  readonly file: string;
  readonly text: string;
  /** The lines that were not UTF-8, and were read as Windows-1252. */
  readonly legacyLines?: ReadonlySet<number>;
  /** The span of the text between two offsets. */
  span(start: number, end: number): Span;
}

export function sourceOf(file: string, raw: string): Source {
  const text = raw.replace(/\r\n?/g, '\n');
  const starts = [0];
  for (let i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) starts.push(i + 1);
  const locate = (offset: number): [number, number] => {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return [low + 1, offset - starts[low]! + 1];
  };
  return {
    file,
    text,
    span(start: number, end: number): Span {
      const [[line, column], [endLine, endColumn]] = [locate(start), locate(end)];
      return { file, line, column, endLine, endColumn };
    },
  };
}
