// The tests that one writes by hand. They cover every line of the service, and the broken twin passes them too.
import { expect, test } from 'vitest';
import { Lease } from './lease.ts';

function held() {
  const time = { now: 0 };
  const lease = new Lease({ ttl: 10, clock: () => time.now });
  lease.acquire(1);
  return { time, lease };
}

test('only one client holds the lease', () => {
  const { lease } = held();
  expect([lease.acquire(2), lease.renew(2), lease.release(2)]).toEqual([false, false, false]);
  expect(lease.holder).toBe(1);
});

test('a renewal extends it', () => {
  const { time, lease } = held();
  time.now = 9;
  expect(lease.renew(1)).toBe(true);
  expect(lease.remaining).toBe(10);
});

test('it lapses, and the old holder cannot renew it from under the new one', () => {
  const { time, lease } = held();
  time.now = 10;
  expect([lease.acquire(2), lease.renew(1), lease.token]).toEqual([true, false, 2]);
});

test('once released, it cannot be renewed', () => {
  const { lease } = held();
  expect([lease.release(1), lease.renew(1), lease.holder]).toEqual([true, false, undefined]);
});

test('it needs a time to live', () => {
  expect(() => new Lease({ ttl: 0, clock: () => 0 })).toThrow(RangeError);
});
