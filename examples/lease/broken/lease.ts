// A lease: a lock that lapses unless its holder renews it, so that a crashed client cannot keep it for ever.

/** One line of the log, in the model's words. */
export interface LeaseEvent {
  action: 'acquire' | 'renew' | 'release';
  args: { c: number; ok: boolean };
  state: { now: number; held: boolean; token: number };
}

export interface LeaseOptions {
  /** For how long a grant or a renewal lasts, in the clock's units. */
  ttl: number;
  /** It never goes back. */
  clock: () => number;
  log?: (event: LeaseEvent) => void;
}

interface Grant {
  client: number;
  deadline: number;
}

export class Lease {
  private readonly options: LeaseOptions;
  /** No timer clears it: each call compares its deadline with the clock. */
  private grant: Grant | undefined;
  private grants = 0;

  constructor(options: LeaseOptions) {
    if (!(options.ttl > 0)) throw new RangeError('The time to live must be above zero.');
    this.options = options;
  }

  /** Rises with each grant. A store that refuses writes with an older token is safe from a client that has stalled. */
  get token(): number {
    return this.grants;
  }

  get holder(): number | undefined {
    return this.current(this.options.clock())?.client;
  }

  /** For how long the lease is still held. */
  get remaining(): number {
    const now = this.options.clock();
    return (this.current(now)?.deadline ?? now) - now;
  }

  /** Takes the lease, if nobody holds it. */
  acquire(client: number): boolean {
    return this.call('acquire', client, (now) => {
      if (this.current(now) !== undefined) return false;
      this.grant = { client, deadline: now + this.options.ttl };
      this.grants++;
      return true;
    });
  }

  /** Extends the lease, if the client holds it. */
  renew(client: number): boolean {
    return this.call('renew', client, (now) => {
      const grant = this.grant; // The mistake: it may have lapsed.
      if (grant?.client !== client) return false;
      grant.deadline = now + this.options.ttl;
      return true;
    });
  }

  /** Gives the lease up, if the client holds it. */
  release(client: number): boolean {
    return this.call('release', client, (now) => {
      if (this.current(now)?.client !== client) return false;
      this.grant = undefined;
      return true;
    });
  }

  private current(now: number): Grant | undefined {
    return this.grant !== undefined && now < this.grant.deadline ? this.grant : undefined;
  }

  /** Reads the clock once, and logs the call before any other can run, so that the lines are in the order of effects. */
  private call(action: LeaseEvent['action'], client: number, act: (now: number) => boolean): boolean {
    const now = this.options.clock();
    const ok = act(now);
    const state = { now, held: this.current(now) !== undefined, token: this.grants };
    this.options.log?.({ action, args: { c: client, ok }, state });
    return ok;
  }
}
