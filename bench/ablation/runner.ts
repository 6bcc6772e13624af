import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { build, type Plugin } from 'esbuild';
import type { Check } from '../../src/gate/check.ts';
import { PARTS } from './parts.ts';
import type { Answer, Job, Request } from './worker.ts';

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** A solver call cannot be interrupted, so a worker that is this far past its time is replaced. */
const GRACE_SECONDS = 1.5;

/** Wraps the function of each part where it is declared, so the product needs no switches. */
const wrapping: Plugin = {
  name: 'parts',
  setup(builder): void {
    builder.onLoad({ filter: /[\\/]src[\\/].*\.ts$/ }, ({ path }) => {
      const own = [...PARTS.entries()].filter(([, { file }]) => pathOf(`../../src/${file}`) === path);
      if (own.length === 0) return undefined;
      const wrap = (isMethod: boolean): string[] =>
        own.flatMap(([i, { target }]) =>
          target.includes('.') === isMethod ? `${target} = wrap(${i}, ${target});` : [],
        );
      const header = `import { wrap } from ${JSON.stringify(pathOf('switches.ts'))};`;
      // A function is wrapped before any table in its file can take it, and a method once its class exists.
      return { contents: [header, ...wrap(false), readFileSync(path, 'utf8'), ...wrap(true)].join('\n'), loader: 'ts' };
    });
  },
};

/** Decides one task at a time in one thread, on a build in which parts can be turned off. */
export class Runner {
  private worker?: Worker;

  private constructor(private readonly folder: string) {}

  static async build(): Promise<Runner> {
    const folder = mkdtempSync(join(tmpdir(), 'ablation-'));
    // Packages, Z3 among them, are looked for from here.
    const url = JSON.stringify(import.meta.url);
    await build({
      entryPoints: [pathOf('worker.ts')],
      outfile: join(folder, 'worker.mjs'),
      bundle: true,
      format: 'esm',
      platform: 'node',
      define: { 'import.meta.url': url },
      banner: { js: `const require = (await import('node:module')).createRequire(${url});` },
      plugins: [wrapping],
    });
    return new Runner(folder);
  }

  private async ask<Reply>(request: Request, signal?: AbortSignal): Promise<Reply> {
    this.worker ??= new Worker(join(this.folder, 'worker.mjs'), {
      resourceLimits: { maxYoungGenerationSizeMb: 48, stackSizeMb: 16 },
    });
    this.worker.postMessage(request);
    return (await once(this.worker, 'message', { signal }))[0];
  }

  checksOf(folder: string, only: readonly string[] = ['*']): Promise<Check[]> {
    return this.ask({ folder, only });
  }

  async run(job: Job): Promise<Answer> {
    // A new worker loads Z3 before the clock starts.
    await this.checksOf('.', []);
    const [started, overrun] = [process.cpuUsage(), new AbortController()];
    const watch = setInterval(() => {
      const { user, system } = process.cpuUsage(started);
      if ((user + system) / 1e6 > job.seconds + GRACE_SECONDS) overrun.abort();
    }, 200);
    try {
      return await this.ask(job, overrun.signal);
    } catch (error) {
      if (!overrun.signal.aborted) throw error;
      await this.worker!.terminate();
      this.worker = undefined;
      return { verdict: 'unknown', seconds: job.seconds, parts: [] };
    } finally {
      clearInterval(watch);
    }
  }

  async close(): Promise<void> {
    await this.worker?.terminate();
    rmSync(this.folder, { recursive: true });
  }
}
