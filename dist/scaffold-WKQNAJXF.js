import {
  writeResult
} from "./chunk-SC5TNU7L.js";
import {
  loadModel
} from "./chunk-GTZJSIYG.js";
import "./chunk-3OZN5THJ.js";
import "./chunk-W7ZCII6H.js";
import "./chunk-RJ2RNZC7.js";
import "./chunk-ZBMQ3NR5.js";
import "./chunk-TE224LH5.js";
import "./chunk-FLJLE74F.js";
import "./chunk-3T34MNUB.js";
import "./chunk-6YT7AIHI.js";
import "./chunk-EX6D364P.js";
import "./chunk-2DZIVXSS.js";
import "./chunk-DSZA74O4.js";
import "./chunk-F2EKXHHL.js";
import "./chunk-TPFORVZP.js";
import "./chunk-G3USCATA.js";
import {
  runGate
} from "./chunk-DPL76YWM.js";
import "./chunk-UWR2CRXO.js";
import {
  MANIFEST_NAMES
} from "./chunk-QF2VKVMS.js";
import "./chunk-2REJQNRW.js";
import "./chunk-WGYVUUR2.js";
import "./chunk-P3JUFLCV.js";
import "./chunk-MRTY5KXF.js";
import "./chunk-CAOKSUY5.js";
import "./chunk-BLNL6GPW.js";
import {
  expandGlob
} from "./chunk-RT4WYPUS.js";
import "./chunk-FBOXR2HC.js";
import "./chunk-UDSAW4O7.js";
import "./chunk-5UBOA5VS.js";
import {
  messageOf,
  relativePath,
  workspaceOf
} from "./chunk-QI6BGAFP.js";
import {
  MODEL_EXTENSIONS,
  readsOtherFiles
} from "./chunk-SWRA5GVX.js";
import "./chunk-IQNZY2T4.js";
import "./chunk-BSDW32EW.js";
import "./chunk-7VT3H7HY.js";
import {
  InputError
} from "./chunk-AH55AW2U.js";
import {
  joinLines
} from "./chunk-RHJLLWRH.js";
import "./chunk-KN4ZIOR2.js";
import "./chunk-SQTXQ73U.js";
import "./chunk-W57MW4ZB.js";
import {
  printable
} from "./chunk-JQPFUBKX.js";
import "./chunk-64EQ3R5T.js";
import "./chunk-PNCDZBU3.js";
import "./chunk-Z53VDPNF.js";

// src/cli/scaffold.ts
import { existsSync } from "node:fs";
import { stringify } from "./vendor-yaml.js";

// src/cli/starters.ts
import { resolve } from "node:path";
var SECONDS_TO_TRY = 3;
var STARTERS = {
  terminates: "F terminated",
  "never-stuck": "G !terminated",
  "never-fails": "G !@error"
};
async function tryOut(inline) {
  const { report } = await runGate({ inline, root: ".", timeout: SECONDS_TO_TRY, vacuity: false });
  const fault = report.errors?.[0]?.message ?? report.results.find((result) => result.fault)?.reason;
  if (fault !== void 0) throw new Error(fault);
  return report.results;
}
function excused(file, results, say2) {
  const open = results.filter(({ verdict }) => verdict === "violated" || verdict === "unknown");
  for (const { property, verdict } of open) {
    say2(
      `'${property}' of ${file} is ${verdict === "violated" ? verdict : "not decided yet"}, so it is only a warning.`
    );
  }
  return Object.fromEntries(open.map(({ property }) => [property, { severity: "warning" }]));
}
async function embeddedEntry(inline, say2) {
  const results = await tryOut(inline);
  const checked = results.filter(({ verdict }) => verdict !== "error");
  for (const { property, reason, verdict } of results) {
    if (verdict === "error") say2(`Left out '${property}' of ${inline.model}: ${reason}`);
  }
  if (checked.length === 0) return void 0;
  const properties = excused(inline.model, checked, say2);
  const embedded = checked.length === results.length || checked.map(({ property }) => property);
  return { embedded, ...Object.keys(properties).length > 0 && { properties } };
}
async function formulaEntry(inline, model, say2) {
  const file = inline.model;
  const starters = Object.entries(STARTERS).filter(
    ([name]) => name !== "never-fails" || model.transitions.some(({ to }) => to === "error")
  );
  const results = await tryOut({ ...inline, ltl: starters.map(([, ltl]) => ltl) });
  const error = results.find(({ verdict }) => verdict === "error");
  if (error !== void 0) return void say2(`Left out ${file}: ${error.reason}`);
  if (results.some(({ property, verdict }) => property === STARTERS["never-fails"] && verdict === "violated")) {
    const integers = inline.integers === void 0 ? "" : ` --integers ${inline.integers}`;
    say2(`A run of ${file} fails. To see it: ltl-gate check '${file}' --ltl '${STARTERS["never-fails"]}'${integers}`);
  }
  const proved = starters.filter((_, i) => results[i]?.verdict === "holds");
  const fallback = { terminates: { ltl: STARTERS.terminates, severity: "warning" } };
  const own = excused(file, results.slice(starters.length), say2);
  return { properties: { ...proved.length > 0 ? Object.fromEntries(proved) : fallback, ...own } };
}
async function starterEntry(file, say2) {
  const reading = readsOtherFiles(file) ? { integers: "lp64" } : {};
  let model;
  try {
    model = (await loadModel({ file, path: resolve(file), workspace: workspaceOf({ root: "." }), ...reading })).model;
  } catch (error) {
    return void say2(`Left out ${file}: ${messageOf(error).message}`);
  }
  const inline = { model: file, ltl: [], ...reading };
  const states = model.embedded?.some(({ mandatory }) => !mandatory);
  const entry = states && await embeddedEntry(inline, say2) || await formulaEntry(inline, model, say2);
  return entry && { ...reading, ...entry };
}

// src/cli/scaffold.ts
var WORKFLOW = ".github/workflows/ltl-gate.yml";
var PLACEHOLDER = "OWNER/ltl-gate@v1";
function workflowFor(action) {
  const steps = [{ uses: "actions/checkout@v5", with: { "persist-credentials": false } }, { uses: action }];
  return stringify(
    {
      name: "ltl-gate",
      on: { pull_request: null, merge_group: null, push: { branches: ["main"] } },
      permissions: { contents: "read", checks: "write", "pull-requests": "write" },
      jobs: { "ltl-gate": { "runs-on": "ubuntu-latest", steps } }
    },
    { nullStr: "" }
  );
}
function say(text) {
  process.stdout.write(joinLines(text.split("\n").map(printable)));
}
function findModels() {
  const workspace = workspaceOf({ root: "." });
  try {
    const paths = expandGlob(workspace, workspace.cwd, `**/*{${MODEL_EXTENSIONS.join(",")}}`);
    return paths.map((path) => relativePath(workspace.cwd, path));
  } catch {
    return [];
  }
}
async function write(path, text) {
  await writeResult(path, text);
  say(`Wrote ${path}.`);
}
async function scaffold({ action = PLACEHOLDER, force }) {
  const existing = MANIFEST_NAMES.find((name) => existsSync(name));
  if (existing !== void 0 && !force)
    throw new InputError(`${existing} is already there. Add --force to replace it.`);
  const models = {};
  for (const file of findModels()) {
    const entry = await starterEntry(file, say);
    if (entry !== void 0) models[file] = entry;
  }
  if (Object.keys(models).length === 0) {
    throw new InputError(`There is no model here that can be checked. Add one (${MODEL_EXTENSIONS.join(", ")}).`);
  }
  const advice = "# Add what each model must do, as in:  responds: G (@waiting -> F @served)\n";
  await write(
    existing ?? MANIFEST_NAMES[0],
    advice + stringify({ version: 1, defaults: { timeout: "60s" }, models }, { singleQuote: true })
  );
  if (existsSync(WORKFLOW) && !force) say(`Kept ${WORKFLOW}.`);
  else {
    await write(WORKFLOW, workflowFor(action));
    if (action === PLACEHOLDER) say(`In it, replace ${PLACEHOLDER} with the repository and version of this action.`);
  }
  say("Now add your own properties, and run 'ltl-gate check'.");
}
export {
  scaffold
};
