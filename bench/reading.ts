// Reads generated models of size n and 10n in each format, and compares time and memory. Run with --expose-gc.
import { parseArgs } from 'node:util';
import { readModel } from '../src/formats/read.ts';
import { sourceOf } from '../src/syntax/source.ts';
import { wholeNumber } from './numbers.ts';
import { printTable } from './saved.ts';

const VARIABLES = Array.from({ length: 10 }, (_, i) => `v${i}`);
const RUNS = 3;

/** One line for each link of a chain: from `l<i>` to the next, when `a > i`, add `b` to `a`. */
function chain(size: number, line: (i: number, a: string, b: string) => string): string {
  const name = (i: number): string => VARIABLES[i % VARIABLES.length]!;
  return Array.from({ length: size }, (_, i) => line(i, name(i), name(i + 3))).join('\n');
}

function replaced(a: string, term: string): string[] {
  return VARIABLES.map((name) => (name === a ? term : name));
}

function smt2(size: number): string {
  const state = (suffix: string): string =>
    `(pc${suffix} Loc) ${VARIABLES.map((v) => `(${v}${suffix} Int)`).join(' ')}`;
  const guard = (i: number, a: string, b: string): string =>
    replaced(a, `(+ ${a} ${b})`).reduce((rest, term, j) => `(and ${rest} (= v${j}P ${term}))`, `(> ${a} ${i})`);
  return `(declare-sort Loc 0) ${chain(size + 1, (i) => `(declare-const l${i} Loc)`)}
(assert (distinct ${chain(size + 1, (i) => `l${i}`)}))
(define-fun cfg_init ((pc Loc) (src Loc) (rel Bool)) Bool (and (= pc src) rel))
(define-fun cfg_trans2 ((pc Loc) (src Loc) (pc1 Loc) (dst Loc) (rel Bool)) Bool (and (= pc src) (= pc1 dst) rel))
(define-fun init_main (${state('')}) Bool (cfg_init pc l0 true))
(define-fun next_main (${state('')} ${state('P')}) Bool (or
${chain(size, (i, a, b) => `(cfg_trans2 pc l${i} pcP l${i + 1} ${guard(i, a, b)})`)}))`;
}

const GENERATORS: Record<string, (size: number) => string> = {
  its: (size) =>
    `var ${VARIABLES}\nstart l0\n${chain(size, (i, a, b) => `l${i} -> l${i + 1} when ${a} > ${i} do ${a} := ${a} + ${b}`)}`,
  t2: (size) =>
    `START: 0;\n${chain(size, (i, a, b) => `FROM: ${i}; assume(${a} > ${i}); ${a} := ${a} + ${b}; TO: ${i + 1};`)}`,
  koat: (size) => `(GOAL COMPLEXITY) (STARTTERM (FUNCTIONSYMBOLS l0)) (VAR ${VARIABLES.join(' ')}) (RULES
${chain(size, (i, a, b) => `l${i}(${VARIABLES}) -> l${i + 1}(${replaced(a, `${a} + ${b}`)}) :|: ${a} > ${i}`)})`,
  ari: (
    size,
  ) => `(format LCTRS) (theory Ints) ${chain(size + 1, (i) => `(fun l${i} (-> ${'Int '.repeat(VARIABLES.length)}Int))`)}
(entrypoint l0)
${chain(size, (i, a, b) => `(rule (l${i} ${VARIABLES.join(' ')}) (l${i + 1} ${replaced(a, `(+ ${a} ${b})`).join(' ')}) :guard (> ${a} ${i}))`)}`,
  smt2,
  c: (size) => `int main() { int ${VARIABLES};\n${chain(size, (i, a, b) => `if (${a} > ${i}) ${a} = ${a} + ${b};`)}\n}`,
};

function heapUsed(): number {
  if (globalThis.gc === undefined) throw new Error('Run this with node --expose-gc.');
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** The processor time of one reading, and the heap that the model keeps. */
async function measureOnce(file: string, text: string, size: number): Promise<{ ms: number; mb: number }> {
  const [heap, start] = [heapUsed(), process.cpuUsage()];
  const model = await readModel(sourceOf(file, text));
  const { user, system } = process.cpuUsage(start);
  const mb = (heapUsed() - heap) / 2 ** 20;
  if (model.transitions.length < size) throw new Error(`${file} lost transitions`);
  return { ms: (user + system) / 1000, mb };
}

async function measure(format: string, size: number): Promise<{ ms: number; mb: number }> {
  const text = GENERATORS[format]!(size);
  const runs = [];
  for (let i = 0; i < RUNS; i++) runs.push(await measureOnce(`model.${format}`, text, size));
  const median = (values: number[]): number => values.sort((a, b) => a - b)[RUNS >> 1]!;
  return { ms: median(runs.map(({ ms }) => ms)), mb: median(runs.map(({ mb }) => mb)) };
}

const { values } = parseArgs({ options: { size: { type: 'string', default: '1000' } } });
const size = wholeNumber(values.size);
const rows = [
  ['format', `ms at ${size}`, `ms at ${10 * size}`, 'ratio', `MB at ${size}`, `MB at ${10 * size}`, 'ratio'],
];
for (const format of Object.keys(GENERATORS)) {
  // The large model goes first, so that the small one does not pay for warming up.
  const large = await measure(format, 10 * size);
  const small = await measure(format, size);
  const figures = [small.ms, large.ms, large.ms / small.ms, small.mb, large.mb, large.mb / small.mb];
  rows.push([`.${format}`, ...figures.map((figure) => figure.toFixed(1))]);
}
printTable(rows);
