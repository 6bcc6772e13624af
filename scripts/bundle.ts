import { isBuiltin } from 'node:module';
import { basename } from 'node:path';
import { type BuildOptions, build, type Plugin } from 'esbuild';

const ENTRIES = {
  cli: 'src/cli/main.ts',
  index: 'src/index.ts',
  worker: 'src/gate/workers/job/main.ts',
  action: 'src/action/main.ts',
};

const COMMON = {
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  outdir: 'dist',
  write: false,
  metafile: true,
  legalComments: 'none',
  logLevel: 'warning',
} satisfies BuildOptions;

export interface Bundle {
  /** By file name. */
  readonly files: Map<string, string>;
  /** Every file of a package that went in, relative to the root. */
  readonly inputs: string[];
}

function vendorName(specifier: string): string {
  return `vendor-${specifier.replace(/^(\.\/node_modules\/)?@?|\.js$/g, '').replaceAll('/', '-')}`;
}

/** Leaves each package to a file of its own, and notes which ones are used. */
function vendorPlugin(used: Set<string>): Plugin {
  return {
    name: 'vendor',
    setup(builder): void {
      builder.onResolve({ filter: /^(@|[a-z][\w-]*(\/|$))|\/node_modules\// }, ({ path, kind }) => {
        if (kind === 'entry-point' || isBuiltin(path)) return undefined;
        // A file that its package does not export is imported by path.
        const specifier = path.replace(/^.*\/node_modules\//, './node_modules/');
        used.add(specifier);
        return { path: `./${vendorName(specifier)}.js`, external: true };
      });
    },
  };
}

/** Our code and the packages are bundled apart, so that a change to ours leaves the large files as they are. */
export async function bundle(root: string): Promise<Bundle> {
  const used = new Set<string>();
  const own = await build({
    ...COMMON,
    absWorkingDir: root,
    entryPoints: ENTRIES,
    chunkNames: '[name]-[hash]',
    plugins: [vendorPlugin(used)],
  });
  const vendor = await build({
    ...COMMON,
    absWorkingDir: root,
    entryPoints: [...used].sort().map((specifier) => ({ in: `vendor:${specifier}`, out: vendorName(specifier) })),
    chunkNames: 'vendor-[hash]',
    minify: true,
    lineLimit: 500,
    // @actions/cache tells errors apart by the names of their classes.
    keepNames: true,
    // CommonJS packages need `require`. One package imports `createRequire` itself, so this one has another name.
    banner: {
      js: "import{createRequire as __requireFrom}from'node:module';const require=__requireFrom(import.meta.url);",
    },
    plugins: [entryPlugin(root)],
  });
  const outputs = [...own.outputFiles, ...vendor.outputFiles];
  return {
    files: new Map(outputs.map(({ path, text }) => [basename(path), text])),
    inputs: Object.keys(vendor.metafile.inputs).filter((input) => input.startsWith('node_modules/')),
  };
}

/** Re-exports a package as ESM, which for a CommonJS one gives it a default export. */
function entryPlugin(root: string): Plugin {
  return {
    name: 'entry',
    setup(builder): void {
      builder.onResolve({ filter: /^vendor:/ }, ({ path }) => ({
        path: path.slice('vendor:'.length),
        namespace: 'vendor',
      }));
      builder.onLoad({ filter: /./, namespace: 'vendor' }, async ({ path }) => {
        const names = Object.keys(await import(path.replace(/^\.\//, '../'))).filter(
          (name) => /^[\w$]+$/.test(name) && name !== '__esModule',
        );
        return { contents: `export { ${names.join(', ')} } from '${path}';`, resolveDir: root };
      });
    },
  };
}
