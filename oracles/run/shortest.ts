// Confirms on a corpus that no finite counterexample is longer than one that plain breadth-first search reaches.
import { Command } from 'commander';
import { wholeNumber } from '../../bench/numbers.ts';
import { knownVerdicts, nameOf } from '../../bench/saved.ts';
import { parsedBy, repeated } from '../../src/cli/flags.ts';
import { Decision } from '../../src/decide/decide.ts';
import { schedule } from '../../src/engines/schedule.ts';
import { workspaceOf } from '../../src/gate/files/workspace.ts';
import { parseDuration } from '../../src/gate/manifest/duration.ts';
import { planOf } from '../../src/gate/manifest/plan.ts';
import { messageOf } from '../../src/gate/messages.ts';
import { prepare, survey } from '../../src/gate/prepare.ts';
import { inShard, parseShard } from '../../src/gate/shards/shard.ts';
import { restrictsRuns } from '../../src/product/task.ts';
import { viewsOf } from '../../src/product/view.ts';
import { loadZ3, withZ3 } from '../../src/smt/z3.ts';
import { shorterBadPrefix, Unbounded } from '../../test/support/plain.ts';

const command = new Command('npx tsx oracles/run/shortest.ts')
  .argument('<folder>', 'the corpus')
  .option(
    '--without <engine>',
    'leave it out of the schedule, so that the others find the traces (repeatable)',
    repeated,
  )
  .option('--timeout <time>', 'for each task', parsedBy(parseDuration), 10)
  .option('--states <n>', 'how far the plain search goes', wholeNumber, 1_000_000)
  .option('--shard <i/n>', 'run every nth task, as a sample', parsedBy(parseShard))
  .parse();
const [folder] = command.args as [string];
const { without = [], timeout, states, shard } = command.opts();

const known = knownVerdicts(folder);
const z3 = await loadZ3();
const { checks } = await planOf(workspaceOf({}), { manifest: folder }, ({ question }) =>
  survey(question.source).catch(messageOf),
);
const counts = { shortest: 0, longer: 0, unbounded: 0, infinite: 0 };
for (const check of checks.filter((each, i) => inShard(i, shard) && known.get(nameOf(each)) !== 'holds')) {
  const { task, hints } = await prepare(check.question);
  const end = performance.now() + 1000 * timeout;
  const slots = schedule(task).filter(({ engine }) => !without.includes(engine.name));
  const decision = new Decision(task, { solvers: z3, slots, hints, wanted: () => performance.now() < end });
  const outcome = await withZ3(z3, () => decision.run());
  z3.release();
  if (outcome.verdict !== 'violated') continue;
  const { kind, states: rows } = outcome.trace;
  let remark = '';
  try {
    const written = viewsOf(task)('written').task;
    const steps = restrictsRuns(written) ? undefined : shorterBadPrefix(written, rows.length - 1, states);
    counts[steps !== undefined ? 'longer' : kind === 'bad-prefix' ? 'shortest' : 'infinite']++;
    if (steps !== undefined) remark = `; LONGER than ${steps + 1}`;
  } catch (error) {
    if (!(error instanceof Unbounded)) throw error;
    counts.unbounded++;
    remark = '; plain search meets an unbounded choice';
  }
  console.log(`${nameOf(check)}: ${kind} of ${rows.length} states (${outcome.technique})${remark}`);
}
console.log(counts);
process.exit(counts.longer > 0 || counts.shortest === 0 ? 1 : 0);
