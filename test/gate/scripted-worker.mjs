// Speaks the pool's protocol without a solver. The formula's text names what to do.
import { parentPort, threadId } from 'node:worker_threads';

const find = (finding) =>
  parentPort.postMessage({ kind: 'finding', finding: { technique: `${threadId}`, ...finding } });
const spin = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
const until = (test) => {
  while (!test()) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
};

const SCRIPTS = {
  holds: () => find({ verdict: 'holds', evidence: ['{}'] }),
  grows: () => find({ verdict: 'holds' }),
  exits: () => process.exit(7),
  throws: () => {
    throw new Error('broken');
  },
  hoards: () => {
    for (const hoard = []; ; ) hoard.push(new Array(1e5).fill(0.5));
  },
  hangs: () => {
    find({ verdict: 'unknown', reason: 'So far.' });
    spin();
  },
  'hangs after a proof': () => {
    find({ verdict: 'holds', warnings: [{ message: 'Unsure.' }] });
    spin();
  },
  'gives up in time': ({ flags }) => {
    until(() => Atomics.load(flags, 0) === 1);
    find({ verdict: 'unknown' });
  },
  'needs a helper': ({ flags, seat }) => {
    if (seat > 0) return find({ verdict: 'holds', proof: ['helper'] });
    parentPort.postMessage({ kind: 'searching', seats: 2 });
    until(() => Atomics.load(flags, 0) === 1);
    return find({ verdict: 'unknown' });
  },
  'rejects old evidence': ({ previous }) => {
    parentPort.postMessage({ kind: 'searching', seats: 2 });
    find({ verdict: 'unknown', exhausted: true, reason: previous ? 'First search.' : 'Second search.' });
  },
  'hangs on old evidence': ({ previous }) => (previous ? spin() : SCRIPTS.holds()),
  'has no run': ({ previous }) =>
    find(previous?.[1] ? { verdict: 'holds', maybeEmpty: true, evidence: ['{}'] } : { verdict: 'error' }),
  'chokes on old evidence': ({ previous }) => (previous ? SCRIPTS.exits() : SCRIPTS.holds()),
};

parentPort.on('message', (assignment) => {
  const { text } = assignment.question.ltl;
  SCRIPTS[text](assignment);
  parentPort.postMessage({ kind: 'done', damaged: false, memory: text === 'grows' ? 2 ** 30 : 1 });
});
parentPort.postMessage({ kind: 'ready' });
