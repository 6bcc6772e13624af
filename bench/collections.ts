// The processor time to read models with large sets and bags, and how it grows with a capacity.
import { readFileSync } from 'node:fs';
import { readIts } from '../src/formats/its/read.ts';
import { sourceOf } from '../src/syntax/source.ts';
import { printTable } from './saved.ts';

const PAXOS = readFileSync(new URL('../examples/paxos.its', import.meta.url), 'utf8');

function network(kind: 'bag' | 'set', capacity: number): string {
  return `type Digit = 0..9
type Message = { from: Digit, to: Digit, term: Digit, index: Digit, value: Digit }
var net: ${kind} ${capacity} of Message = {}, seen[Digit]: Digit = 0
action send choose m: Message when size(net) < ${capacity} do net := net + {m}
action lose choose m in net do net := net - {m}
action reply choose m in net when m.term >= seen[m.to]
  do seen[m.to] := m.term, net := net - {m} + {Message { from: m.to, to: m.from, term: m.term, index: m.index, value: 0 }}
define isOrdered = forall(m in net, m.index <= m.term)`;
}

function milliseconds(text: string, constants: Record<string, number> = {}): number {
  const given = new Map(Object.entries(constants).map(([name, value]) => [name, `${value}`]));
  const before = process.cpuUsage();
  readIts(sourceOf('model.its', text), { constants: given }).embedded?.[0]?.task();
  const { user, system } = process.cpuUsage(before);
  return Math.round((user + system) / 1000);
}

// The first reading also pays for compiling the reader, as a user's does.
const rows = [['Paxos, 7 acceptors and 3 ballots', milliseconds(PAXOS, { N: 7, BALLOTS: 3 })]];
for (const kind of ['bag', 'set'] as const) {
  for (const capacity of [8, 16, 32, 64, 128])
    rows.push([`${kind} ${capacity} of 100,000 messages`, milliseconds(network(kind, capacity))]);
}
printTable([['model', 'ms'], ...rows]);
