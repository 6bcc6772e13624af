import {
  parseMemory
} from "./chunk-5TLMSQVZ.js";
import {
  writeAtomically
} from "./chunk-WGYVUUR2.js";
import {
  TARGETS
} from "./chunk-IWB2EJPM.js";
import {
  interruptsOf,
  parseDuration
} from "./chunk-IJYDQ7KZ.js";
import {
  causeOf,
  messageOf
} from "./chunk-2NQRQ7IN.js";
import {
  embedsProperties,
  modelExtensionOf
} from "./chunk-XSZQDBRK.js";
import {
  InputError
} from "./chunk-M3XCAFMC.js";

// src/cli/destination.ts
import { lstat, writeFile } from "node:fs/promises";
import { InvalidArgumentError as InvalidArgumentError2 } from "./vendor-commander.js";

// src/cli/flags.ts
import { InvalidArgumentError, Option } from "./vendor-commander.js";
function repeated(value, earlier = []) {
  return [...earlier, value];
}
function parsedBy(parse) {
  return (text) => {
    try {
      return parse(text);
    } catch (error) {
      throw new InvalidArgumentError(messageOf(error).message);
    }
  };
}
function parseJobs(text) {
  if (!/^0*[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number above zero.");
  return Number(text);
}
function parseConstant(text, earlier = {}) {
  const [, name, value] = new RegExp("^([\\p{L}_][\\p{L}\\p{N}_]*)=(\\P{Cc}+)$", "u").exec(text) ?? [];
  if (name === void 0) throw new InvalidArgumentError("Give a name and a value, as in N=3.");
  return { ...earlier, [name]: value };
}
function parseInterrupt(text, earlier = {}) {
  const [, name, priority, fair] = /^([^=\s]+)=([1-9]\d{0,8})(,fair)?$/.exec(text) ?? [];
  if (name === void 0)
    throw new InvalidArgumentError("Give a function and a priority from 1 up, as in on_byte=1 or on_tick=2,fair.");
  return { ...earlier, [name]: { priority: Number(priority), fair: fair !== void 0 } };
}
function addReadFlags(command) {
  const integers = new Option("--integers <model>", "C: the range of its integer types (default: unbounded)");
  const volatile = new Option("--volatile <meaning>", "C: what a read of a volatile object gives (default: changing)");
  return command.option("--constant <name=value>", "override a constant, or define a C macro (repeatable)", parseConstant).option("--entry <function>", "C: the function at which the program starts").option("--source <file>", "C: a further file of the program (repeatable)", repeated).option("--include <folder>", "C: a folder to search for headers (repeatable)", repeated).option("--stub <name>", "C: an undefined function that returns any value; * is a wildcard (repeatable)", repeated).option(
    "--interrupt <name=priority>",
    "C: a handler, as in on_byte=1 or on_tick=2,fair (repeatable)",
    parseInterrupt
  ).addOption(integers.choices(TARGETS)).addOption(volatile.choices(["changing", "memory"]));
}
function readingOf({
  entry,
  constant,
  integers,
  source,
  include,
  stub,
  volatile,
  interrupt
}) {
  return {
    entry,
    constants: constant,
    integers,
    sources: source,
    include,
    stubs: stub,
    volatile,
    interrupts: interruptsOf(interrupt)
  };
}
function addQuestionFlags(command) {
  command.option("--ltl <formula>", "a property of the model, in place of a manifest (repeatable)", repeated).option("--log <file>", "a log that the model has to explain, or a glob (repeatable)", repeated).option(
    "--hidden <name>",
    "with --log: an action that may fire without a line; * is a wildcard (repeatable)",
    repeated
  ).option("--init <condition>", "with a model: narrow the initial states (repeatable)", repeated).option("--assume <formula>", "with a model: restrict the runs (repeatable)", repeated);
  return addReadFlags(command).option("--timeout <time>", "for each property, as in 10s or 2m; overrides the manifest", parsedBy(parseDuration)).option("--jobs <n>", "the most workers to run (default: the number of cores)", parseJobs).option("--memory <size>", "for all workers, as in 4GB (default: 3/4 of the machine's)", parsedBy(parseMemory));
}
function isYaml(file) {
  return /\.ya?ml$/i.test(file);
}
function questionOptions(file, flags) {
  const { ltl, log, hidden, init, assume, timeout, jobs, memory } = flags;
  const reading = readingOf(flags);
  if (hidden && !log) throw new InputError("--hidden goes with --log. A manifest has a key for it.");
  if (ltl !== void 0 || log !== void 0 || embedsProperties(file ?? "")) {
    const usage = ltl ? "--ltl 'F terminated'" : "--log pump.ndjson";
    if (file === void 0 || isYaml(file))
      throw new InputError(`${ltl ? "--ltl" : "--log"} needs a model, as in: ltl-gate check pump.its ${usage}`);
    return {
      inline: { model: file, ltl: ltl ?? [], log, hidden, init, assume, ...reading, interrupts: flags.interrupt },
      timeout,
      jobs,
      memory
    };
  }
  if (modelExtensionOf(file ?? "") !== void 0) {
    throw new InputError(`'${file}' is a model. Say what to check, as in: --ltl 'F terminated'`);
  }
  if (init || assume || Object.values(reading).some((value) => value !== void 0))
    throw new InputError(
      "--init, --assume and the flags for reading a model go with --ltl. A manifest has keys for them."
    );
  return { manifest: file, timeout, jobs, memory };
}
function cancellation() {
  const controller = new AbortController();
  for (const name of ["SIGINT", "SIGTERM"]) process.once(name, () => controller.abort());
  return controller.signal;
}

// src/cli/destination.ts
var STDOUT = "-";
function parseDestination(path) {
  if (path === "" || path.startsWith("--")) throw new InvalidArgumentError2("Give the path to write to.");
  if (modelExtensionOf(path) !== void 0 || isYaml(path)) {
    throw new InvalidArgumentError2("That is the name of a model or a manifest. Give the path to write to.");
  }
  return path;
}
async function writeDestination(path, text) {
  const stats = await lstat(path).catch(() => void 0);
  const stream = stats?.isFIFO() || stats?.isCharacterDevice() || stats?.isSymbolicLink() && /^\/(dev|proc)\//.test(path);
  await (stream ? writeFile(path, text, { flag: "a" }) : writeAtomically(path, text));
}
async function writeResult(path, text) {
  if (path === void 0 || path === STDOUT) return void process.stdout.write(text);
  await writeDestination(path, text).catch((error) => {
    throw new InputError(`Cannot write '${path}': ${causeOf(error)}.`);
  });
}

export {
  repeated,
  parsedBy,
  addReadFlags,
  readingOf,
  addQuestionFlags,
  questionOptions,
  cancellation,
  STDOUT,
  parseDestination,
  writeDestination,
  writeResult
};
