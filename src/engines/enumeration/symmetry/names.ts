// The indices in names, as in `votes[1][2]`, `client[0].ticket`, `ask(2, red)` and `pc3`.

/** What stands in square brackets, an argument, or any other run of digits. */
const INDEX = /(?<=[[(]|, )[^[\](),]+(?=[\]),])|\d+/g;

export interface IndexedName {
  readonly name: string;
  /** The name with a gap for each index. The elements of an array have the same. */
  readonly stem: string;
  readonly indices: readonly string[];
}

export function indexed(name: string): IndexedName {
  return { name, stem: name.replace(INDEX, '\n'), indices: name.match(INDEX) ?? [] };
}

/** A place where indices stand: one of those in an array's names or, without a position, its values. */
export function dimensionOf(stem: string, position?: number): string {
  return `${position ?? 'value'} ${stem}`;
}
