import {
  causeOf,
  locate,
  relativePath
} from "./chunk-QI6BGAFP.js";
import {
  InputError
} from "./chunk-AH55AW2U.js";

// src/gate/manifest/limits.ts
var MANIFEST_LIMITS = {
  bytes: 8 * 2 ** 20,
  /** Keys and values, counted again for each alias that repeats them. */
  nodes: 1e6,
  characters: 5e7,
  depth: 32,
  /** After globs are expanded. */
  properties: 1e5,
  /** Formulas under `init`, `assume` or `invariants`, at one place. */
  formulas: 1e3,
  /** Combinations of one model's `constants`. */
  sizes: 1e3,
  /** Matching time can grow as the name's length to this power. */
  wildcards: 6
};

// src/gate/manifest/glob.ts
import { existsSync, readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import picomatch from "./vendor-picomatch.js";
function walkOf(glob) {
  return {
    // Parentheses are part of file names, not of regular expressions.
    matches: picomatch(glob.replace(/[()|]/g, "\\$&"), { nocase: true, nonegate: true, noextglob: true }),
    enters: (name) => glob.includes(name) || !(name.startsWith(".") || name === "node_modules"),
    depth: glob.includes("**") ? Number.POSITIVE_INFINITY : glob.split("/").length
  };
}
function expandGlob(workspace, folder, pattern, span) {
  const { base, glob, isGlob } = picomatch.scan(pattern, { nonegate: true });
  if (!isGlob || existsSync(resolve(folder, pattern))) return [resolve(folder, pattern)];
  if ((glob.match(/\*+/g) ?? []).length > MANIFEST_LIMITS.wildcards) {
    throw new InputError(`A glob may have at most ${MANIFEST_LIMITS.wildcards} wildcards. Use several globs.`, span);
  }
  const { matches, enters, depth } = walkOf(glob);
  const start = resolve(folder, base);
  const found = [];
  const followed = /* @__PURE__ */ new Set();
  const list = (directory) => {
    const real = locate(workspace, directory, span);
    try {
      return readdirSync(real, { withFileTypes: true }).sort((a, b) => a.name < b.name ? -1 : 1);
    } catch (error) {
      throw new InputError(`Cannot list '${relativePath(workspace.cwd, directory)}': ${causeOf(error)}.`, span);
    }
  };
  const linkedFolder = (path) => {
    try {
      const real = locate(workspace, path);
      return statSync(real).isDirectory() ? real : void 0;
    } catch {
      return void 0;
    }
  };
  const walk = (directory, depth2) => {
    for (const entry of list(directory)) {
      const path = join(directory, entry.name);
      const target = entry.isSymbolicLink() ? linkedFolder(path) : void 0;
      if (!entry.isDirectory() && target === void 0) {
        if (matches(relativePath(start, path))) found.push(path);
      } else if (depth2 > 1 && enters(entry.name) && (target === void 0 || !followed.has(target))) {
        if (target !== void 0) followed.add(target);
        walk(path, depth2 - 1);
      }
    }
  };
  try {
    followed.add(locate(workspace, start));
  } catch (error) {
    throw new InputError(`No file matches '${pattern}'. ${causeOf(error)}`, span);
  }
  walk(start, depth);
  if (found.length === 0) throw new InputError(`No file matches '${pattern}'. Globs start at the manifest.`, span);
  return found;
}

export {
  MANIFEST_LIMITS,
  walkOf,
  expandGlob
};
