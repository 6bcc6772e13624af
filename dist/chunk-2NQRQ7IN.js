import {
  InputError
} from "./chunk-M3XCAFMC.js";

// src/gate/messages.ts
var SYSTEM_ERRORS = {
  ENOENT: "there is no such file",
  ENOTDIR: "a part of the path is not a folder",
  EEXIST: "a part of the path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "the name is too long",
  ERR_INVALID_ARG_VALUE: "it is not a valid path"
};
function causeOf(error) {
  if (!(error instanceof Error)) return String(error);
  return SYSTEM_ERRORS[error.code ?? ""] ?? error.message;
}
function asSentence(text) {
  return text.replace(/^[a-z]/, (letter) => letter.toUpperCase()).replace(/(?<![.?])$/, ".");
}
var MOST_OTHERS = 40;
function messageOf(error) {
  if (!(error instanceof InputError)) return { message: `ltl-gate failed: ${causeOf(error)}`, fault: true };
  const others = error.others.slice(0, MOST_OTHERS).map(({ message, span }) => `${span ? `${span.file}:${span.line}:${span.column}: ` : ""}${message}`);
  const more = error.others.length - others.length;
  return {
    message: [error.message, ...others, ...more > 0 ? [`And ${more} more.`] : []].join("\n"),
    position: error.span
  };
}

// src/gate/check.ts
var DEFAULTS = { expect: "holds", severity: "error", onUnknown: "fail", timeout: 60, vacuity: true };
function readingKey(reading) {
  const { entry, constants = {}, integers, sources, include, stubs, volatile, interrupts = [] } = reading;
  const handlers = interrupts.map(({ name, priority, isFair }) => [name, priority, isFair]);
  return JSON.stringify([
    entry,
    Object.entries(constants).sort(),
    integers,
    sources,
    include,
    stubs,
    volatile,
    ...handlers
  ]);
}
function keyOf({ model, property }) {
  return JSON.stringify([model, property]);
}

// src/gate/files/workspace.ts
import { readFileSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";
function workspaceOf({ cwd = ".", root }) {
  return { cwd: resolve(cwd), root: root === void 0 ? void 0 : resolve(cwd, root) };
}
function withSlashes(path) {
  return path.replaceAll("\\", "/");
}
function relativePath(from, to) {
  return relative(from, to).split(sep).join("/");
}
function isInside(root, path) {
  const steps = relative(root, path);
  return !isAbsolute(steps) && !steps.split(sep).some((step) => step === ".." || step.toLowerCase() === ".git");
}
function isWithin({ root }, path) {
  return root === void 0 || isInside(root, path) || isInside(realpathSync.native(root), path);
}
function locate({ cwd, root }, path, span) {
  const refusal = (cause) => new InputError(`Cannot read '${relativePath(cwd, path) || "."}': ${cause}.`, span);
  try {
    const realRoot = root === void 0 ? void 0 : realpathSync.native(root);
    if (!isWithin({ cwd, root }, path)) throw new Error("it is outside the workspace");
    const real = realpathSync.native(path);
    if (realRoot !== void 0 && !isInside(realRoot, real)) throw new Error("a link leads outside the workspace");
    return real;
  } catch (error) {
    throw refusal(causeOf(error));
  }
}
function readBounded(path, name, maxBytes) {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error(stats.isDirectory() ? "it is a folder" : "it is not a regular file");
    if (stats.size > maxBytes) throw new Error(`it is larger than the limit of ${maxBytes / 2 ** 20} MiB`);
    return readFileSync(path);
  } catch (error) {
    throw new InputError(`Cannot read '${name}': ${causeOf(error)}.`);
  }
}

export {
  causeOf,
  asSentence,
  messageOf,
  DEFAULTS,
  readingKey,
  keyOf,
  workspaceOf,
  withSlashes,
  relativePath,
  isWithin,
  locate,
  readBounded
};
