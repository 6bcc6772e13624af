import {
  writeResult
} from "./chunk-4CNMYFID.js";
import {
  loadModel
} from "./chunk-KVE62CDU.js";
import "./chunk-KC4B6KJN.js";
import "./chunk-TAU2BJ7L.js";
import "./chunk-3LVRS4VR.js";
import "./chunk-RLFY2IQZ.js";
import "./chunk-CE7LIHRI.js";
import "./chunk-EYNHB7LB.js";
import "./chunk-TLKIM7MZ.js";
import "./chunk-JI57JQ4R.js";
import "./chunk-RT6K74DT.js";
import "./chunk-A2YBCMIZ.js";
import "./chunk-7EC3SYZP.js";
import "./chunk-A5MIUZ72.js";
import "./chunk-B4Y6M63H.js";
import "./chunk-MD6HBSZQ.js";
import "./chunk-MM5VIXN5.js";
import "./chunk-Y2WY3REQ.js";
import "./chunk-5TLMSQVZ.js";
import {
  runGate
} from "./chunk-R74LDECG.js";
import "./chunk-NAGYFROU.js";
import {
  MANIFEST_NAMES
} from "./chunk-AFYOYWTH.js";
import "./chunk-2REJQNRW.js";
import "./chunk-AXGNWHUZ.js";
import "./chunk-WGYVUUR2.js";
import "./chunk-SCKQVV72.js";
import "./chunk-XZKZJP4Y.js";
import "./chunk-MNXIYBLP.js";
import "./chunk-A7MSSDOE.js";
import "./chunk-CAOKSUY5.js";
import "./chunk-BLNL6GPW.js";
import "./chunk-YPEH6F7M.js";
import "./chunk-H23HBNTP.js";
import "./chunk-IWB2EJPM.js";
import {
  expandGlob
} from "./chunk-IJYDQ7KZ.js";
import "./chunk-2VRHJAO3.js";
import "./chunk-IJLWXPVH.js";
import {
  messageOf,
  relativePath,
  workspaceOf
} from "./chunk-2NQRQ7IN.js";
import {
  MODEL_EXTENSIONS,
  readsOtherFiles
} from "./chunk-XSZQDBRK.js";
import "./chunk-BSDW32EW.js";
import "./chunk-NJL7PK2V.js";
import {
  InputError
} from "./chunk-M3XCAFMC.js";
import {
  joinLines
} from "./chunk-U7L73YPK.js";
import "./chunk-IM35SF4G.js";
import "./chunk-5QCZDERV.js";
import {
  printable
} from "./chunk-M5WRBN55.js";
import "./chunk-VSP4CNTW.js";
import "./chunk-FK3JVJPU.js";
import "./chunk-64EQ3R5T.js";
import "./chunk-MR2FOUXM.js";
import "./chunk-KTW3MLYA.js";
import "./chunk-IQNZY2T4.js";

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
