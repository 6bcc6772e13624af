// Random counter systems with fairness, on which `counting` and `fairness` have to agree with enumeration.
// Each has finitely many states, which those two engines make no use of.
import { parseArgs } from 'node:util';
import { Random } from '../../src/analysis/random.ts';
import { decide } from '../../src/decide/decide.ts';
import { ENGINES } from '../../src/engines/schedule.ts';
import { readIts } from '../../src/formats/its/read.ts';
import { parseFormula } from '../../src/ltl/parse.ts';
import type { Task } from '../../src/product/task.ts';
import { loadZ3 } from '../../src/smt/z3.ts';
import { sourceOf } from '../../src/syntax/source.ts';

const { values } = parseArgs({
  options: { count: { type: 'string', default: '100' }, seed: { type: 'string', default: '1' } },
});
const PLACES = ['a', 'b', 'c', 'd'];
const SHAPES = [
  'G P',
  'G (P -> G Q)',
  'P -> G Q',
  'F P',
  'G (P -> F Q)',
  'F G P -> F Q',
  'G F P',
  'F G P',
  'P U Q',
  'G F P -> G F Q',
];
/** In each engine's own count. */
const WORK = 1500;

function testOf(random: Random): string {
  const [left, right] = random.shuffled([...PLACES, 'sent']);
  return `${left}${random.pick(['', '', ` + ${right}`, ` - ${right}`])} ${random.pick(['>=', '>=', '<', '==', '!='])} ${random.below(3)}`;
}

/** A token moves from place to place. Only one that moves forward is counted as sent, at most four times. */
function ruleOf(random: Random, locations: readonly string[]): string {
  const [from, to] = random.oneIn(4) ? random.shuffled(PLACES) : random.shuffled(PLACES).slice(0, 2).sort();
  const sends = random.oneIn(3);
  const guard = [`${from} > 0`, ...(sends ? ['sent < 4'] : []), ...(random.oneIn(2) ? [testOf(random)] : [])];
  const update = `do ${from} := ${from} - 1, ${to} := ${to} + 1${sends ? ', sent := sent + 1' : ''}`;
  return `${random.pick(locations)} -> ${random.pick(locations)} when ${guard.join(' && ')} ${random.oneIn(6) ? '' : update}`;
}

function modelOf(random: Random): string {
  const processes = Array.from({ length: 1 + random.below(3) }, (_, i) => {
    const locations = random.oneIn(3) ? ['s', 't'] : ['s'];
    const rules = Array.from({ length: 1 + random.below(3) }, () => `  ${ruleOf(random, locations)}\n`);
    return `${random.pick(['', 'fair ', 'fair ', 'strong fair '])}process p${i} {\n  start s\n${rules.join('')}}\n`;
  });
  return `var a, b, c = 0, d = 0, sent = 0\ninit 0 <= a && a <= 3 && 0 <= b && b <= ${random.below(3)}\n${processes.join('')}`;
}

const z3 = await loadZ3();

function verdictOf(task: Task, name: string): string {
  const slots = [{ engine: ENGINES.find((engine) => engine.name === name)!, seat: 0, delay: 0, share: 1 }];
  const outcome = decide(task, { solvers: z3, slots, wanted: (_, done) => done < WORK });
  z3.release();
  const isFaulty = outcome.verdict === 'unknown' && outcome.notes.some((note) => /rejected|failed/.test(note));
  return isFaulty ? `fault (${outcome.notes.join('; ')})` : outcome.verdict;
}

const tally: Record<string, number> = {};
for (let seed = Number(values.seed); seed < Number(values.seed) + Number(values.count); seed++) {
  const random = new Random(seed);
  const [text, formula] = [modelOf(random), random.pick(SHAPES).replace(/[PQ]/g, () => `(${testOf(random)})`)];
  const model = readIts(sourceOf('model.its', text));
  const task = { model, assumptions: [], property: parseFormula(sourceOf('formula', formula), model) };
  const truth = verdictOf(task, 'enumeration');
  for (const name of ['counting', 'fairness']) {
    const verdict = verdictOf(task, name);
    tally[`${truth}, ${name}: ${verdict}`] = (tally[`${truth}, ${name}: ${verdict}`] ?? 0) + 1;
    if (verdict === truth || verdict === 'unknown' || (truth === 'unknown' && !verdict.startsWith('fault'))) continue;
    console.log(`Seed ${seed}: ${name} says ${verdict}, and enumeration ${truth}, of ${formula} on\n${text}`);
    process.exitCode = 1;
  }
}
for (const [key, count] of Object.entries(tally).sort()) console.log(`${count}\t${key}`);
process.exit();
