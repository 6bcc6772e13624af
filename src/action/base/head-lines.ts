import { diffArrays } from 'diff';
import { readsOtherFiles } from '../../formats/extensions.ts';
import type { Position, Report } from '../../gate/report.ts';
import { decodeSource } from '../../syntax/decode.ts';
import type { History } from './history.ts';

/** Bounds the quadratic cost of comparing two versions that have little in common. */
const MAX_EDITS = 5000;

/** The fields of a report in which the checker itself may name a line. */
const PROSE = new Set(['message', 'reason', 'explanation', 'proof', 'notes']);
const LOCATIONS = new Set(['location', 'from', 'to', 'start', 'recurrentSet']);

/** The forms that `printLines` writes. */
const LINES = /\b(?:line \d+|lines \d+(?:(?:-|, )\d+)*)\b/g;

type LineMaps = ReadonlyMap<string, readonly number[]>;

interface Renumbered {
  report: Report;
  /** The files that are numbered differently. */
  moved: string[];
  /** Whether the head has every file that the report names. */
  complete: boolean;
}

/** A pull request is checked on its test merge, but GitHub shows the lines of its head. */
export async function onHeadLines(report: Report, history: History, merge: string, head: string): Promise<Renumbered> {
  const [merged, own] = [await history.files(merge), await history.files(head)];
  const files = [...filesIn(report, new Set())].flatMap((path) => merged.get(path) ?? []);
  const differing = files.filter(({ path, id }) => (own.get(path)?.id ?? id) !== id);
  const blobs = await history.contents(differing.flatMap((file) => [file, own.get(file.path)!]));
  const text = (path: string, id: string): string => decodeSource(path, blobs.get(id)!).text;
  const maps = new Map(differing.map(({ path, id }) => [path, lineMap(text(path, id), text(path, own.get(path)!.id))]));
  return {
    report: renumbered(report, maps),
    moved: [...maps].flatMap(([path, map]) => (map.slice(0, -1).some((line, i) => line !== i + 1) ? path : [])),
    complete: files.every(({ path }) => own.has(path)),
  };
}

function isPosition(value: object): value is Position {
  return 'file' in value && 'endLine' in value && typeof value.endLine === 'number';
}

function filesIn(value: unknown, into: Set<string>): Set<string> {
  if (typeof value !== 'object' || value === null) return into;
  if ('file' in value && typeof value.file === 'string') into.add(value.file);
  for (const part of Object.values(value)) filesIn(part, into);
  return into;
}

/** Moves each position, each line that a sentence names, and the locations of C, which are named after their lines. */
function renumbered(report: Report, maps: LineMaps): Report {
  const lineIn = (file: string, line: number | string): number => maps.get(file)?.[Number(line) - 1] ?? Number(line);
  const rewrite = <Value>(whole: Value, model = ''): Value => {
    const info = Object.entries(report.models ?? {}).find(([name]) => name === model)?.[1];
    const main = info?.file ?? '';
    const homes = new Map(info?.transitions?.map(({ from, position }) => [from, position.file]));
    const places = (text: string): string =>
      readsOtherFiles(main)
        ? text.replace(
            /\bline(\d+)(_\d+)?\b/g,
            (name, line, copy = '') => `line${lineIn(homes.get(name) ?? main, line)}${copy}`,
          )
        : text;
    const sentence = (text: string, file: string): string =>
      places(text)
        .replace(LINES, (words) => words.replace(/\d+/g, (line) => `${lineIn(file, line)}`))
        .replace(/^(.+?):(\d+)(?=:\d+: )/gm, (_, path, line) => `${path}:${lineIn(path, line)}`);
    const visit = (value: unknown, key: string, file: string): unknown => {
      if (typeof value === 'string')
        return PROSE.has(key) ? sentence(value, file) : LOCATIONS.has(key) ? places(value) : value;
      if (typeof value !== 'object' || value === null || key === 'values') return value;
      if (Array.isArray(value)) return value.map((item) => visit(item, key, file));
      if (isPosition(value))
        return { ...value, line: lineIn(value.file, value.line), endLine: lineIn(value.file, value.endLine) };
      const { position, reasonPositions } = value as { position?: Position; reasonPositions?: Position[] };
      const about = (field: string): string =>
        (field === 'message' ? position : field === 'reason' ? reasonPositions?.[0] : undefined)?.file ?? file;
      return Object.fromEntries(
        Object.entries(value).map(([field, part]) => [field, visit(part, field, about(field))]),
      );
    };
    return visit(whole, '', main) as Value;
  };
  if (maps.size === 0) return report;
  const { results, models = {}, ...rest } = report;
  return {
    ...rewrite(rest),
    results: results.map((result) => rewrite(result, result.model)),
    models: Object.fromEntries(Object.entries(models).map(([name, info]) => [name, rewrite(info, name)])),
  };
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
