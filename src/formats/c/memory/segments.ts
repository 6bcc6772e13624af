// The members of a union share their bytes. Its bits are cut wherever any part of any member starts or ends, and each
// piece is one cell, so every integer in the union is a whole number of them. A pointer has a cell beside those.

import { groupBy } from '../../../logic/graph.ts';
import { integer } from '../types/integer.ts';
import { qualified, type Type } from '../types/type.ts';

/** Bits from the start of an object. */
export interface Piece {
  readonly name: string;
  readonly type: Type;
  readonly offset: number;
  readonly width: number;
}

export function overlaps({ offset, width }: Piece, from: number, to: number): boolean {
  return offset < to && from < offset + width;
}

/** It has the name and type of a scalar that fills it, if there is one. */
function segmentOf(covering: readonly Piece[], offset: number, width: number): Piece {
  const isBool = ({ type }: Piece): boolean => type.kind === 'integer' && type.isBool === true;
  const areBools = covering.every(isBool);
  const exact = covering.find(
    (each) => each.width === width && each.type.kind === 'integer' && isBool(each) === areBools,
  );
  const first = covering[0]!;
  const name = exact?.name ?? `${first.name}.bits${offset - first.offset}_${offset - first.offset + width - 1}`;
  const type = qualified(
    { ...(exact?.type ?? integer(width, false)), isConst: false },
    { isConst: covering.every(({ type }) => type.isConst), isVolatile: covering.some(({ type }) => type.isVolatile) },
  );
  return { name, type, offset, width };
}

/** The cells of a union that has these scalars, in order. `edges` are where its structs and arrays start and end. */
export function segmentsOf(scalars: readonly Piece[], edges: readonly number[]): Piece[] {
  const cuts = [...new Set([...edges, ...scalars.flatMap(({ offset, width }) => [offset, offset + width])])];
  cuts.sort((a, b) => a - b);
  const indices = new Map(cuts.map((cut, i) => [cut, i]));
  const covering = cuts.map((): Piece[] => []);
  for (const scalar of scalars.filter(({ type }) => type.kind !== 'pointer'))
    for (let i = indices.get(scalar.offset)!; cuts[i]! < scalar.offset + scalar.width; i++) covering[i]!.push(scalar);
  const pointers = groupBy(
    scalars.filter(({ type }) => type.kind === 'pointer'),
    ({ offset }) => offset,
  );
  return [
    ...covering.flatMap((each, i) => (each.length === 0 ? [] : segmentOf(each, cuts[i]!, cuts[i + 1]! - cuts[i]!))),
    ...[...pointers.values()].map(([first]) => first!),
  ].sort((a, b) => a.offset - b.offset);
}

/** The bits of `whole` that none of its `parts` has, cut at each byte. */
export function gapsOf(whole: Piece, parts: readonly Piece[]): Piece[] {
  const gaps: Piece[] = [];
  let next = whole.offset;
  for (const { offset, width } of [...parts, { offset: whole.offset + whole.width, width: 0 }]) {
    while (next < offset) {
      const [size, bit] = [Math.min(offset - next, 8 - (next % 8)), next - whole.offset];
      const name = `${whole.name}.padding${bit >> 3}${bit % 8 === 0 ? '' : `_bit${bit % 8}`}`;
      gaps.push({ name, type: qualified(integer(size, false), whole.type), offset: next, width: size });
      next += size;
    }
    next = Math.max(next, offset + width);
  }
  return gaps;
}
