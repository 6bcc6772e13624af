// Builds the command, the library, the worker and the action into one flat folder that needs no node_modules.
import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { bundle } from './bundle.ts';
import { writeDeclarations } from './declarations.ts';
import { licencesOf } from './licences.ts';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Found at run time beside the chunks. Z3's loader is CommonJS, and looks for its wasm file beside itself. */
const ASSETS: Readonly<Record<string, string>> = {
  'z3-built.cjs': 'node_modules/z3-solver/build/z3-built.js',
  'z3-built.wasm': 'node_modules/z3-solver/build/z3-built.wasm',
};

const { values } = parseArgs({
  options: {
    out: { type: 'string', default: join(ROOT, 'dist') },
    // For tests and benchmarks: links the wasm files, and leaves out declarations and licences.
    quick: { type: 'boolean', default: false },
  },
});
const out = resolve(values.out);

if (existsSync(out) && readdirSync(out).length > 0 && !existsSync(join(out, 'worker.js'))) {
  throw new Error(`${out} is not empty and holds no earlier build, so it is left alone`);
}
const { files, inputs } = await bundle(ROOT);
rmSync(out, { recursive: true, force: true });
mkdirSync(out, { recursive: true });
for (const [name, text] of files) writeFileSync(join(out, name), text, { mode: name === 'cli.js' ? 0o755 : 0o644 });
writeFileSync(join(out, 'package.json'), '{ "type": "module" }\n');
for (const [name, path] of Object.entries(ASSETS)) {
  const linked = values.quick && name.endsWith('.wasm') && process.platform !== 'win32';
  (linked ? symlinkSync : copyFileSync)(join(ROOT, path), join(out, name));
}
if (!values.quick) {
  writeDeclarations(ROOT, out);
  writeFileSync(join(out, 'licences.txt'), licencesOf(ROOT, [...inputs, ...Object.values(ASSETS)]));
}
