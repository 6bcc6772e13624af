// Five clients that stall at random. What they did is written to a log, for the gate to check.
import { mkdirSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Lease } from './lease.ts';

test('every client gets the lease in the end', async () => {
  let [now, seed] = [0, 1];
  const below = (bound: number) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % bound;
  };
  const pause = async () => {
    for (let turns = below(20); turns > 0; turns--) {
      now += below(3);
      await Promise.resolve();
    }
  };
  const lines: string[] = [];
  const lease = new Lease({ ttl: 50, clock: () => now, log: (event) => lines.push(`${JSON.stringify(event)}\n`) });
  const client = async (c: number) => {
    let grants = 0;
    for (let round = 0; round < 100; round++) {
      await pause();
      if (!lease.acquire(c)) continue;
      grants++;
      do await pause();
      while (below(2) === 0 && lease.renew(c));
      lease.release(c);
    }
    return grants;
  };

  const grants = await Promise.all([0, 1, 2, 3, 4].map(client));
  mkdirSync('build/logs', { recursive: true });
  writeFileSync('build/logs/stress.ndjson', lines.join(''));
  expect(grants).not.toContain(0);
});
