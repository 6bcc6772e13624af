#!/usr/bin/env node
import {
  STDOUT,
  addQuestionFlags,
  addReadFlags,
  cancellation,
  parseDestination,
  parsedBy,
  questionOptions,
  readingOf,
  repeated,
  writeDestination,
  writeResult
} from "./chunk-4CNMYFID.js";
import {
  extentOf
} from "./chunk-WO7KXJBI.js";
import "./chunk-5TLMSQVZ.js";
import {
  runGate
} from "./chunk-R74LDECG.js";
import {
  parseShard
} from "./chunk-NAGYFROU.js";
import "./chunk-AFYOYWTH.js";
import {
  EXIT,
  exitStatus,
  withError
} from "./chunk-2REJQNRW.js";
import "./chunk-AXGNWHUZ.js";
import "./chunk-WGYVUUR2.js";
import "./chunk-SCKQVV72.js";
import "./chunk-XZKZJP4Y.js";
import "./chunk-MNXIYBLP.js";
import "./chunk-A7MSSDOE.js";
import {
  excerptOf
} from "./chunk-CAOKSUY5.js";
import "./chunk-BLNL6GPW.js";
import "./chunk-YPEH6F7M.js";
import "./chunk-H23HBNTP.js";
import "./chunk-IWB2EJPM.js";
import {
  parseDuration
} from "./chunk-IJYDQ7KZ.js";
import "./chunk-IJLWXPVH.js";
import {
  causeOf,
  messageOf,
  withSlashes
} from "./chunk-2NQRQ7IN.js";
import {
  modelExtensionOf
} from "./chunk-XSZQDBRK.js";
import {
  quote
} from "./chunk-BSDW32EW.js";
import "./chunk-NJL7PK2V.js";
import {
  InputError
} from "./chunk-M3XCAFMC.js";
import {
  joinLines,
  renderText
} from "./chunk-U7L73YPK.js";
import {
  runLines
} from "./chunk-IM35SF4G.js";
import "./chunk-5QCZDERV.js";
import {
  count,
  listOf,
  place,
  printable,
  printableLines
} from "./chunk-M5WRBN55.js";
import "./chunk-VSP4CNTW.js";
import "./chunk-FK3JVJPU.js";
import "./chunk-64EQ3R5T.js";
import "./chunk-MR2FOUXM.js";
import "./chunk-KTW3MLYA.js";
import "./chunk-IQNZY2T4.js";

// src/cli/main.ts
import { Command, CommanderError } from "./vendor-commander.js";

// package.json
var package_default = {
  name: "ltl-gate",
  version: "1.0.0",
  description: "Gate pull requests on LTL properties of integer transition systems, with every verdict checked.",
  license: "MIT",
  type: "module",
  engines: {
    node: ">=20"
  },
  keywords: [
    "ltl",
    "model-checking",
    "termination",
    "verification",
    "github-action"
  ],
  bin: {
    "ltl-gate": "dist/cli.js"
  },
  types: "./dist/index.d.ts",
  exports: {
    ".": {
      types: "./dist/index.d.ts",
      default: "./dist/index.js"
    },
    "./manifest.schema.json": "./manifest.schema.json",
    "./package.json": "./package.json"
  },
  files: [
    "dist",
    "action.yml",
    "editors",
    "manifest.schema.json"
  ],
  scripts: {
    test: "vitest run",
    lint: "biome check .",
    typecheck: "tsc",
    bundle: "tsx scripts/build.ts",
    bench: "tsx bench/corpus.ts",
    "break-kernel": "tsx scripts/break-kernel.ts",
    schema: "tsx scripts/schema.ts && biome format --write manifest.schema.json"
  },
  devDependencies: {
    "@actions/artifact": "^6.3.1",
    "@actions/cache": "6.3.0",
    "@actions/core": "^3.0.1",
    "@actions/github": "^9.1.1",
    "@actions/workflow-parser": "^0.3.61",
    "@biomejs/biome": "^2.6.11",
    "@dagrejs/dagre": "^3.1.4",
    "@types/node": "^20.19.43",
    "@types/picomatch": "^4.0.3",
    commander: "^14.0.3",
    diff: "^9.0.0",
    esbuild: "^0.28.2",
    "fast-check": "^4.11.0",
    "fastest-levenshtein": "^1.0.16",
    marked: "^15.0.12",
    picomatch: "^4.0.7",
    "playwright-core": "^1.66.0",
    saxes: "^6.0.0",
    tinyglobby: "^0.2.17",
    tsx: "^4.23.16",
    typescript: "^7.1.2",
    vite: "^7.3.8",
    vitest: "^3.2.7",
    "vscode-oniguruma": "^2.0.1",
    "vscode-textmate": "^9.4.0",
    yaml: "^2.9.1",
    "z3-solver": "^5.2.0",
    zod: "^4.6.7"
  }
};

// src/cli/check.ts
import { writeFile } from "node:fs/promises";

// src/cli/output.ts
var FORMATS = {
  html: async (report) => (await import("./page-AEGLYKRB.js")).renderHtml(report),
  sarif: async (report) => (await import("./sarif-GJFZYSY6.js")).renderSarif(report),
  junit: async (report) => (await import("./junit-TSNSV6RG.js")).renderJunit(report),
  json: async (report) => `${JSON.stringify(report, null, 2)}
`
};
function addPrintingFlags(command) {
  return command.option("--json <file>", "write the report as JSON (- for standard output)", parseDestination).option("--verbose", "show traces and proofs in full");
}
function addOutputFlags(command) {
  return addPrintingFlags(command).option("--out <folder>", "write the report in every format, with traces and evidence", parseDestination).option("--sarif <file>", "write the results as SARIF", parseDestination).option("--junit <file>", "write the results as JUnit XML", parseDestination).option("--html <file>", "write the report as one HTML page", parseDestination).hook("preAction", () => {
    const flags = command.opts();
    if (flags.out === STDOUT) throw new InputError("--out writes a folder. For standard output, use --json -.");
    if (Object.keys(FORMATS).filter((format) => flags[format] === STDOUT).length > 1) {
      throw new InputError("Only one format can go to standard output. Give the others a file.");
    }
  });
}
function printError({ message, position }) {
  process.stderr.write(joinLines(printableLines(`${position ? `${place(position)}: ` : ""}error: ${message}`)));
}
async function deliver(run, flags) {
  let { report } = run;
  const attempt = async (path, write) => {
    try {
      await write();
    } catch (error) {
      const fault = error instanceof Error && "syscall" in error ? void 0 : true;
      report = withError(report, { message: `Cannot write '${path}': ${causeOf(error)}.`, fault });
    }
  };
  const { out } = flags;
  if (out !== void 0) {
    await attempt(out, async () => (await import("./files-VFMUHB7S.js")).writeOutputs(out, report, run.evidence));
  }
  let terminal = process.stdout;
  for (const [format, render] of Object.entries(FORMATS)) {
    const path = flags[format];
    if (path === STDOUT) {
      process.stdout.write(await render(report));
      terminal = process.stderr;
    } else if (path !== void 0) await attempt(path, async () => writeDestination(path, await render(report)));
  }
  const color = terminal.isTTY && terminal.hasColors();
  terminal.write(renderText(report, { color, width: terminal.columns, verbose: flags.verbose }));
  process.exitCode = exitStatus(report);
}

// src/cli/progress.ts
var QUIET_MS = 2e3;
var TERMINAL_MS = 250;
var LOG_MS = 1e4;
function showProgress(stream) {
  const started = performance.now();
  const clear = stream.isTTY ? "\r\x1B[K" : "";
  let [counts, failing, shown] = ["no property is finished yet", 0, false];
  let search = "";
  const draw = () => {
    const seconds = Math.round((performance.now() - started) / 1e3);
    const line = printable(`Checking for ${seconds} s: ${counts}${search}`);
    stream.write(stream.isTTY ? clear + line.slice(0, (stream.columns || 80) - 1) : `${line}
`);
    shown = true;
    timer = setTimeout(draw, stream.isTTY ? TERMINAL_MS : LOG_MS);
  };
  let timer = setTimeout(draw, QUIET_MS);
  return {
    update({ done, total, result }) {
      if (result.blocking) failing++;
      counts = `${done} of ${total} properties finished${failing > 0 ? `, ${failing} failing` : ""}`;
    },
    searching([longest]) {
      const extent = longest && extentOf(longest);
      search = extent ? `; ${extent} for ${longest.property}` : "";
    },
    stop() {
      clearTimeout(timer);
      if (shown) stream.write(clear);
    }
  };
}

// src/cli/check.ts
var OWN_FOLDER = ".ltl-gate";
var DEFAULT_CACHE = `${OWN_FOLDER}/cache`;
function hideFromGit() {
  return writeFile(`${OWN_FOLDER}/.gitignore`, "*\n", { flag: "wx" }).catch(() => {
  });
}
async function check(file, flags) {
  const { only, cache, shard, deadline, base, allowExisting, failOnWeakening, vacuity } = flags;
  if (base === void 0 && (allowExisting || failOnWeakening)) {
    throw new InputError("--allow-existing and --fail-on-weakening need --base, a folder to compare with.");
  }
  const question = questionOptions(file, flags);
  const progress = showProgress(process.stderr);
  const run = await runGate({
    ...question,
    only,
    cache: cache || void 0,
    shard,
    deadline,
    vacuity,
    base: base === void 0 ? void 0 : { tree: base, blockExisting: !allowExisting, failOnWeakening },
    signal: cancellation(),
    onProgress: progress.update,
    onSearch: progress.searching
  });
  progress.stop();
  if (cache === DEFAULT_CACHE) await hideFromGit();
  await deliver(run, flags);
}
function register(program2) {
  const command = program2.command("check").description("decide the properties of a manifest, or of one model").argument("[file]", "the manifest (default: ltl-gate.yml), or a model");
  addOutputFlags(addQuestionFlags(command)).option("--only <pattern>", "a property, a model or model:property; * is a wildcard (repeatable)", repeated).option("--deadline <time>", "for the whole run; what it cuts off fails the gate", parsedBy(parseDuration)).option("--shard <i/n>", "check part i of n; join the reports with merge", parsedBy(parseShard)).option("--cache <folder>", "keep evidence here between runs", DEFAULT_CACHE).option("--no-cache", "neither read nor write evidence").option("--base <folder>", "compare with this copy of the working directory at the base commit").option("--allow-existing", "with --base: failures that the base has too do not fail the gate").option("--fail-on-weakening", "with --base: a removed or weakened property fails the gate").option("--vacuity", "warn of properties that hold for an idle reason, whatever the manifest says").option("--no-vacuity", "do not look for such reasons").action(check);
}

// src/cli/convert.ts
import { Option } from "./vendor-commander.js";

// src/cli/model-argument.ts
import { resolve } from "node:path";
async function prepareModel(given, flags) {
  const { ltl = "true", init = [], assume = [] } = flags;
  const { prepare } = await import("./prepare-MQOK2C6Y.js");
  const file = withSlashes(given);
  return prepare({
    source: { file, path: resolve(file), ...readingOf(flags) },
    embedded: flags.property,
    ltl: excerptOf("--ltl", ltl),
    init: init.map((text) => excerptOf("--init", text)),
    assume: assume.map((text) => excerptOf("--assume", text)),
    invariants: []
  });
}

// src/cli/convert.ts
function embeddedName({ embedded = [] }, wanted) {
  const names = embedded.filter(({ name, mandatory }) => !mandatory || name === wanted).map(({ name }) => name);
  if (wanted === void 0 ? names.length === 1 : names.includes(wanted)) return wanted ?? names[0];
  const problem = wanted === void 0 ? "VMT-LIB is written with one property." : `The file states no property ${quote(wanted)}.`;
  const own = names.length === 0 ? "" : `, or --property with one of ${names.slice(0, 10).map(quote).join(", ")}`;
  throw new InputError(`${problem} Give --ltl with a formula${own}.`);
}
async function asVmt(file, flags) {
  const { ltl, property } = flags;
  const name = ltl === void 0 ? embeddedName((await prepareModel(file, { ...flags, property: void 0 })).model, property) : void 0;
  const { task, embedded } = await prepareModel(file, { ...flags, property: name });
  return (await import("./write-GBJ6GWCR.js")).writeVmt(task, `${file}: ${embedded?.text ?? ltl}`);
}
async function asIts(file, flags) {
  if ([flags.ltl, flags.property, flags.init, flags.assume].some((flag) => flag !== void 0)) {
    throw new InputError("--ltl, --property, --init and --assume need --to vmt, as .its holds no property.");
  }
  const [{ model }, { keepsProcesses, writeIts }] = await Promise.all([
    prepareModel(file, flags),
    import("./write-5CYO6KS3.js")
  ]);
  const text = writeIts(model);
  const losesFairness = model.text === void 0 && !keepsProcesses(model) && model.processes.some(({ fairness }) => fairness !== "none");
  if (model.assumptions?.length || losesFairness)
    process.stderr.write("The file's fairness constraints are left out. State them with 'assume'.\n");
  return text;
}
async function convert(file, flags) {
  if (flags.interrupt !== void 0)
    throw new InputError("A program with handlers cannot be converted. Remove --interrupt.");
  const named = modelExtensionOf(flags.output ?? "")?.slice(1);
  const format = flags.to ?? named ?? "its";
  if (format !== (named ?? format)) throw new InputError(`--to ${format} cannot write to a .${named} file.`);
  await writeResult(flags.output, await (format === "vmt" ? asVmt : asIts)(file, flags));
}
function register2(program2) {
  const parseOutput = (path) => /\.(its|vmt)$/i.test(path) ? path : parseDestination(path);
  const command = program2.command("convert").description("write any model as .its, or with a property as VMT-LIB").argument("<model>", "a model in any format").option("-o, --output <file>", "write to this file (default: standard output)", parseOutput).addOption(
    new Option("--to <format>", "what to write (default: by the output's name, or its)").choices(["its", "vmt"])
  ).option("--ltl <formula>", "vmt: the property").addOption(new Option("--property <name>", "vmt: a property that the model's file states").conflicts("ltl")).option("--init <condition>", "vmt: narrow the initial states (repeatable)", repeated).option("--assume <formula>", "vmt: restrict the runs (repeatable)", repeated);
  addReadFlags(command).action(convert);
}

// src/cli/generate.ts
import { Option as Option3 } from "./vendor-commander.js";

// src/cli/simulate.ts
import { InvalidArgumentError, Option as Option2 } from "./vendor-commander.js";
var MAX_STEPS = 1e5;
var MAX_SEED = 2 ** 32 - 1;
var ENDINGS = {
  limit: "Add --steps to see more",
  terminated: "No transition can fire, so the run has ended",
  discarded: "An assumption fails here, so this path is no run",
  "too-large": "The values have grown too large to go on",
  unsure: "The solver cannot tell whether a transition can fire",
  "no-initial-state": "There is no initial state. Weaken the initial condition"
};
function upTo(limit) {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) <= limit) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from 0 to ${limit}.`);
  };
}
function seedOption() {
  return new Option2("--seed <n>", "the same seed gives the same runs").argParser(upTo(MAX_SEED)).default(1);
}
async function printRun(file, flags) {
  const prepared = await prepareModel(file, flags);
  const [{ simulate }, { loadZ3 }, { describeRun }] = await Promise.all([
    import("./run-BY7SMZV6.js"),
    import("./z3-HPI6TTPY.js"),
    import("./states-L2O3DDME.js")
  ]);
  const { states, end } = simulate(prepared.task.model, (await loadZ3()).create(), flags);
  if (states.length === 0) {
    const unsure = "The solver could not find an initial state. Give values with --init";
    throw new InputError(`${end === "unsure" ? unsure : ENDINGS[end]}.`);
  }
  const { states: shown, transitions } = describeRun(prepared, states);
  const ending = `${count(states.length - 1, "step")} with seed ${flags.seed}. ${ENDINGS[end]}.`;
  process.stdout.write(joinLines([...runLines({ states: shown }, transitions), ending]));
}
function register3(program2) {
  const command = program2.command("simulate").description("print a random run of a model").argument("<model>", "a model in any format").option("--steps <n>", "the most steps to take", upTo(MAX_STEPS), 20).addOption(seedOption()).option("--init <condition>", "narrow the initial states (repeatable)", repeated);
  addReadFlags(command).action(printRun);
}

// src/cli/generate.ts
var MOST_NAMED = 50;
async function generate(model, flags) {
  const { out, cover, format, seed, init } = flags;
  if (out === STDOUT) throw new InputError("--out writes a folder. Give its path.");
  const { generateRuns } = await import("./generate-E2RJXWUW.js");
  const { runs, unreached, complete } = await generateRuns({ model, out, cover, format, seed, init }, readingOf(flags));
  const steps = runs.reduce((sum, run) => sum + run.length - 1, 0);
  const covered = cover === "steps" ? "every step between reachable states" : "every action and transition that can fire";
  const lines = [
    `Wrote ${count(runs.length, "run")} to ${out}, with ${count(steps, "step")} in all.`,
    complete && `${runs.length === 1 ? "It takes" : "They take"} ${covered}.`,
    !complete && cover === "steps" && "The model has too many steps to take them all. These are some near its start.",
    unreached.length > 0 && `${complete ? "These can never fire" : "Not reached"}: ${listOf(unreached, MOST_NAMED)}.`,
    !complete && "Smaller constants, or values under --init, leave less to cover."
  ];
  process.stdout.write(joinLines(lines.filter((line) => line !== false).map(printable)));
}
function register4(program2) {
  const command = program2.command("generate").description("write runs that cover a model, to replay as tests").argument("<model>", "a model in any format").requiredOption("--out <folder>", "gets a file for each run", parseDestination).addOption(
    new Option3("--cover <what>", "every action, or every step between states").choices(["actions", "steps"]).default("actions")
  ).addOption(new Option3("--format <format>", "of the files").choices(["ndjson", "itf"]).default("ndjson")).addOption(seedOption()).option("--init <condition>", "narrow the initial states (repeatable)", repeated);
  addReadFlags(command).action(generate);
}

// src/cli/graph.ts
import { Option as Option4 } from "./vendor-commander.js";
async function diagramOf(file, flags) {
  const { ltl, assume, show = ltl === void 0 ? "model" : "product" } = flags;
  if (show === "model" && (ltl !== void 0 || assume !== void 0)) {
    throw new InputError("--ltl and --assume go with --show automaton or --show product.");
  }
  if (show !== "model" && ltl === void 0) {
    throw new InputError(`--show ${show} needs a formula, as in: --ltl 'F terminated'`);
  }
  if (show === "automaton" && assume !== void 0) throw new InputError("--assume goes with --show product.");
  const [{ task }, { automatonDiagram, modelDiagram, productDiagram }, { translate }, { viewsOf }] = await Promise.all([
    prepareModel(file, flags),
    import("./diagram-GHOEVZSF.js"),
    import("./translate-VFSJHOUU.js"),
    import("./view-TMITONHM.js")
  ]);
  if (show === "automaton") return automatonDiagram(translate(task.property));
  const view = viewsOf(task)("interleaved");
  return show === "model" ? modelDiagram(view.task.model, task.model) : productDiagram(view.product(), view.task.model, task.model);
}
async function graph(file, flags) {
  const { output, format = /\.(mmd|mermaid)$/i.test(output ?? "") ? "mermaid" : "dot" } = flags;
  const { renderDot, renderMermaid } = await import("./render-NNOXDNET.js");
  await writeResult(output, (format === "dot" ? renderDot : renderMermaid)(await diagramOf(file, flags)));
}
function register5(program2) {
  const show = new Option4("--show <what>", "what to draw (default: the model, or with --ltl the product)");
  const format = new Option4("--format <format>", "the language (default: dot, or mermaid for a .mmd file)");
  const command = program2.command("graph").description("write a model, a formula's automaton or their product as DOT or Mermaid").argument("<model>", "a model in any format").addOption(show.choices(["model", "automaton", "product"])).addOption(format.choices(["dot", "mermaid"])).option("--ltl <formula>", "the property").option("--assume <formula>", "restrict the runs of the product (repeatable)", repeated);
  addReadFlags(command).option("-o, --output <file>", "write to this file (default: standard output)", parseDestination).action(graph);
}

// src/cli/init.ts
function register6(program2) {
  program2.command("init").description("write a manifest and a workflow for the models in this folder").option("--action <owner/repo@ref>", "the workflow's reference to this action").option("--force", "replace a manifest or workflow that is already there").action(async (flags) => (await import("./scaffold-ASNJWUML.js")).scaffold(flags));
}

// src/cli/merge.ts
import { basename, dirname } from "node:path";

// src/cli/json-files.ts
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
function jsonFiles(paths, wanted) {
  return paths.flatMap((path) => {
    try {
      if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
      const found = readdirSync(path, { recursive: true, encoding: "utf8" }).map((name) => join(path, name));
      return found.filter((file) => file.endsWith(".json") && wanted(file)).sort();
    } catch (error) {
      throw new InputError(`Cannot read '${path}': ${causeOf(error)}.`);
    }
  });
}

// src/cli/merge.ts
async function merge(paths, flags) {
  const { mergeReportFiles } = await import("./merge-PSYVJOVQ.js");
  const files = jsonFiles(paths, (path) => !["traces", "evidence"].includes(basename(dirname(path))));
  await deliver(mergeReportFiles(files), flags);
}
function register7(program2) {
  const command = program2.command("merge").description("join the reports of all shards; a missing shard or property fails").argument("<reports...>", "files that --json wrote, or folders that hold them");
  addOutputFlags(command).action(merge);
}

// src/cli/recheck.ts
import { basename as basename2, dirname as dirname2 } from "node:path";
async function recheck(paths, flags) {
  if (flags.model !== void 0 && flags.manifest !== void 0)
    throw new InputError("Give --manifest or --model, not both.");
  if ((flags.ltl ?? flags.log) !== void 0 && flags.model === void 0)
    throw new InputError(`${flags.ltl ? "--ltl" : "--log"} needs --model, the file that the evidence is about.`);
  const { obligations } = flags;
  if (obligations === STDOUT) throw new InputError("--obligations writes a folder. Give its path.");
  const options = questionOptions(flags.model ?? flags.manifest, flags);
  const { recheckFiles } = await import("./recheck-AYMUA7PJ.js");
  const files = jsonFiles(paths, (path) => basename2(path) !== "report.json" && basename2(dirname2(path)) !== "traces");
  const report = await recheckFiles(files, { ...options, obligations, signal: cancellation() });
  await deliver({ report, evidence: [] }, flags);
}
function register8(program2) {
  const command = program2.command("recheck").description("verify saved proofs and counterexamples against the models, offline").argument("<evidence...>", "evidence files, or folders that hold them").option("--manifest <file>", "the manifest that states the properties (default: ltl-gate.yml)").option("--model <file>", "with --ltl: the model, in place of a manifest").option("--obligations <folder>", "write every solver obligation as SMT-LIB, for another solver", parseDestination);
  addPrintingFlags(addQuestionFlags(command)).action(recheck);
}

// src/cli/main.ts
var program = new Command("ltl-gate").description("Decide LTL properties of integer transition systems, with every verdict checked.").version(package_default.version).showHelpAfterError("Add --help to see a command's options.").addHelpText("after", "\nExit status: 0 the gate passes; 1 it fails; 2 bad input or usage; 3 a fault of the tool.").exitOverride();
for (const register9 of [register, register8, register7, register6, register2, register3, register4, register5]) register9(program);
function fail(error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.passed : EXIT.badInput;
    return;
  }
  const message = messageOf(error);
  printError(message);
  process.exitCode = message.fault ? EXIT.fault : EXIT.badInput;
}
process.stderr.on("error", () => {
});
var unwritten;
process.stdout.on("error", (error) => {
  if (error.code !== "EPIPE") unwritten ??= error;
});
process.on("exit", (status) => {
  if (unwritten === void 0) return;
  printError({ message: `Cannot write to standard output: ${causeOf(unwritten)}.` });
  process.exitCode = Math.max(status, EXIT.badInput);
});
process.on("uncaughtException", (error) => {
  fail(error);
  process.exit();
});
await program.parseAsync().catch(fail);
