import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { withText, type Z3Module } from './native.ts';
import { type Context, createSolver } from './session.ts';
import { SolverCrash, SolverNeeded, type SolverSource } from './solver.ts';

interface Table {
  readonly length: number;
  get(index: number): unknown;
}

/** Node's types leave it out. */
declare const WebAssembly: {
  compile(bytes: Uint8Array): Promise<object>;
  Instance: new (module: object, imports: object) => { readonly exports: { __indirect_function_table: Table } };
};

/** Each C++ call that may throw looks its target up in the table, which never changes. That is a tenth of Z3's time. */
function cacheLookups(table: Table): void {
  const [lookUp, known] = [table.get.bind(table), new Array<unknown>(table.length)];
  table.get = (index) => {
    known[index] ??= lookUp(index);
    return known[index];
  };
}

async function instantiate(): Promise<Z3Module> {
  // The build ships Z3's loader and its wasm file unbundled, side by side.
  const shipped = fileURLToPath(new URL('z3-built.cjs', import.meta.url));
  const require = createRequire(import.meta.url);
  const loader = existsSync(shipped) ? shipped : require.resolve('z3-solver/build/z3-built.js');
  const module = await WebAssembly.compile(readFileSync(loader.replace(/\.c?js$/, '.wasm')));
  const silent = (): void => {};
  return require(loader)({
    print: silent,
    printErr: silent,
    instantiateWasm(imports: object, receive: (instance: object, module: object) => void): object {
      const instance = new WebAssembly.Instance(module, imports);
      cacheLookups(instance.exports.__indirect_function_table);
      receive(instance, module);
      return instance.exports;
    },
  });
}

function evaluate(z3: Z3Module, context: number, commands: string): string | undefined {
  const output = withText(z3, commands, (text) => z3.UTF8ToString(z3._Z3_eval_smtlib2_string(context, text) >>> 0));
  return z3._Z3_get_error_code(context) !== 0 || output.includes('(error') ? undefined : output;
}

/** One instance of Z3. After a trap inside it, its heap cannot be trusted, and it answers no more. */
class Instance {
  isLost = false;
  private readonly contexts = new Set<Context>();

  constructor(private readonly z3: Z3Module) {}

  open(): Context {
    const { z3, contexts } = this;
    const handle = this.guarded(() => {
      const config = z3._Z3_mk_config();
      const created = z3._Z3_mk_context_rc(config);
      z3._Z3_del_config(config);
      z3._set_noop_error_handler(created);
      return created;
    });
    const guarded = <T>(call: () => T): T => {
      if (!contexts.has(context)) throw new SolverNeeded('the solver was released');
      return this.guarded(call);
    };
    const context: Context = {
      handle: { z3, context: handle, guarded, isOpen: () => contexts.has(context) && !this.isLost },
      run: (commands) => (contexts.has(context) ? this.guarded(() => evaluate(z3, handle, commands)) : undefined),
      close: () => contexts.delete(context) && !this.isLost && this.guarded(() => z3._Z3_del_context(handle)),
    };
    contexts.add(context);
    return context;
  }

  release(): void {
    for (const context of this.contexts) context.close();
  }

  /** Wasm memory never shrinks, so this is its peak. */
  get bytes(): number {
    if (this.isLost) return Infinity;
    const context = this.open();
    const statistics = context.run('(get-info :all-statistics)') ?? '';
    context.close();
    return Number(/:max-memory\s+([\d.]+)/.exec(statistics)?.[1] ?? 0) * 2 ** 20;
  }

  private guarded<T>(call: () => T): T {
    if (this.isLost) throw new SolverNeeded('the solver crashed earlier');
    try {
      return call();
    } catch (cause) {
      this.isLost = true;
      // The only C++ exception that escapes Z3's API is a failed allocation.
      const message = cause instanceof Error ? cause.message : 'it ran out of memory';
      throw new SolverCrash(message, /out of memory|OOM/.test(message));
    }
  }
}

/** Z3, which takes a third of a second to load. Until then, and after a crash, a query throws `SolverNeeded`. */
export interface LazyZ3 extends SolverSource {
  load(): Promise<void>;
  /** The most that it has held. Asking takes milliseconds. */
  peakBytes(): number;
}

/** Its wasm heap ends at 2 GB. */
const MAX_MEGABYTES = 1700;

export function lazyZ3(maxBytes = Infinity): LazyZ3 {
  let instance: Instance | undefined;
  const open = (): Context => {
    if (instance === undefined) throw new SolverNeeded('the solver is not loaded');
    return instance.open();
  };
  return {
    create: (spend) => createSolver(open, spend),
    release: () => instance?.release(),
    peakBytes: () => instance?.bytes ?? 0,
    async load(): Promise<void> {
      instance = new Instance(await instantiate());
      const context = open();
      context.run(`(set-option :memory_max_size ${Math.min(Math.ceil(maxBytes / 2 ** 20), MAX_MEGABYTES)})`);
      // Tidying a model costs more than finding it, and ours are only read.
      context.run('(set-option :model.compact false)');
      context.close();
    },
  };
}

export async function loadZ3(): Promise<LazyZ3> {
  const z3 = lazyZ3();
  await z3.load();
  return z3;
}

/** Runs `body`, and again each time that it needed Z3 to be loaded. */
export async function withZ3<Result>(z3: LazyZ3, body: () => Result): Promise<Result> {
  for (;;) {
    try {
      return body();
    } catch (error) {
      if (!(error instanceof SolverNeeded)) throw error;
      await z3.load();
    }
  }
}
