import { diffArrays } from 'diff';
import type { Position, Report } from '../../gate/report.ts';
import { decodeSource } from '../../syntax/decode.ts';
import type { History } from './history.ts';

/** Bounds the quadratic cost of comparing two versions that have little in common. */
const MAX_EDITS = 5000;

interface Renumbered {
  report: Report;
  /** The files that are numbered differently. */
  moved: string[];
  /** Whether the head has every file that the report names. */
  complete: boolean;
}

/**
 * A pull request is checked on its test merge, but GitHub shows the lines of its head. This moves the report's
 * positions, from which links, tables and annotations are made. Its sentences stay as they are.
 */
export async function onHeadLines(report: Report, history: History, merge: string, head: string): Promise<Renumbered> {
  const [merged, own] = [await history.files(merge), await history.files(head)];
  const paths = new Set<string>();
  mapPositions(report, (position) => paths.add(position.file) && position);
  const files = [...paths].flatMap((path) => merged.get(path) ?? []);
  const differing = files.filter(({ path, id }) => (own.get(path)?.id ?? id) !== id);
  const blobs = await history.contents(differing.flatMap((file) => [file, own.get(file.path)!]));
  const text = (path: string, id: string): string => decodeSource(path, blobs.get(id)!).text;
  const maps = new Map(differing.map(({ path, id }) => [path, lineMap(text(path, id), text(path, own.get(path)!.id))]));
  const onHead = (position: Position): Position => {
    const lineOf = (line: number): number => maps.get(position.file)?.[line - 1] ?? line;
    return { ...position, line: lineOf(position.line), endLine: lineOf(position.endLine) };
  };
  return {
    report: mapPositions(report, onHead),
    moved: [...maps].flatMap(([path, map]) => (map.slice(0, -1).some((line, i) => line !== i + 1) ? path : [])),
    complete: files.every(({ path }) => own.has(path)),
  };
}

function isPosition(value: object): value is Position {
  return 'file' in value && 'endLine' in value && typeof value.endLine === 'number';
}

function mapPositions<Value>(value: Value, map: (position: Position) => Position): Value {
  if (typeof value !== 'object' || value === null) return value;
  if (isPosition(value)) return map(value) as Value;
  if (Array.isArray(value)) return value.map((item) => mapPositions(item, map)) as Value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, mapPositions(part, map)])) as Value;
}

/** For each line of `from`, its number in `to`. A line that `to` lacks goes to what stands in its place there. */
export function lineMap(from: string, to: string): number[] {
  const last = to.replace(/\n$/, '').split('\n').length;
  const changes = diffArrays(from.split('\n'), to.split('\n'), { maxEditLength: MAX_EDITS });
  if (!changes) throw new Error('the base branch changed too much of a file');
  const lines: number[] = [];
  let next = 1;
  for (const { added, removed, count } of changes) {
    for (let i = 0; i < count; i++) {
      if (!added) lines.push(Math.min(next, last));
      if (!removed) next++;
    }
  }
  return lines;
}
