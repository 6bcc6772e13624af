import { generate } from 'ltl-gate';
import { expect, test } from 'vitest';
import { Lease } from './lease.ts';

const { runs } = await generate({ model: 'lease.its', cover: 'steps' });

test.for(runs.map((run) => ({ run })))('run %# does what the model does', ({ run }) => {
  let now = 0;
  const lease = new Lease({ ttl: 3, clock: () => now });
  for (const { action, args, state } of run) {
    if (action === 'tick') now++;
    else if (action) expect(lease[action](args.c), `${action}(${args.c}) at ${now}`).toBe(args.ok);
    expect([lease.token, lease.remaining]).toEqual([state.token, Math.max(0, state.deadline - now)]);
  }
});
