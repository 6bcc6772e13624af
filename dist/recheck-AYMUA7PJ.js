import {
  readEvidenceFile
} from "./chunk-FBZJDYD6.js";
import {
  stems
} from "./chunk-UQFSGFWH.js";
import {
  ask,
  planOf,
  resultOf,
  surveyorOf,
  withPool
} from "./chunk-AFYOYWTH.js";
import "./chunk-2REJQNRW.js";
import "./chunk-XZKZJP4Y.js";
import "./chunk-A7MSSDOE.js";
import "./chunk-CAOKSUY5.js";
import "./chunk-BLNL6GPW.js";
import "./chunk-IJYDQ7KZ.js";
import "./chunk-IJLWXPVH.js";
import {
  keyOf,
  messageOf,
  workspaceOf
} from "./chunk-2NQRQ7IN.js";
import "./chunk-XSZQDBRK.js";
import "./chunk-BSDW32EW.js";
import {
  InputError
} from "./chunk-M3XCAFMC.js";
import {
  unlessEmpty
} from "./chunk-MR2FOUXM.js";
import "./chunk-IQNZY2T4.js";

// src/gate/recheck.ts
import { resolve } from "node:path";
async function recheckFiles(paths, options) {
  const report = await withPool(options, async (pool) => {
    if (paths.length === 0) throw new InputError("There is no evidence file to check.");
    const plan = await planOf(workspaceOf(options), options, surveyorOf(pool));
    if (plan.errors.length > 0) return { results: [], errors: [...plan.errors] };
    const checks = new Map(plan.checks.map((check) => [keyOf(check), check]));
    const errors = [];
    const stemOf = stems();
    const verify = async (path) => {
      try {
        const file = readEvidenceFile(path);
        const stated = checks.get(keyOf(file));
        if (!stated) {
          const subject = `'${path}' is about '${file.property}' of '${file.model}', which is not listed.`;
          throw new InputError(`${subject} Name its --manifest, or its --model and --ltl.`);
        }
        const timeout = options.timeout ?? stated.timeout;
        const check = {
          ...stated,
          expect: file.verdict,
          severity: "error",
          onUnknown: "fail",
          timeout,
          vacuity: false
        };
        const folder = options.obligations && resolve(options.cwd ?? "", options.obligations, stemOf(file));
        const result = resultOf(check, await ask(pool, check, "recheck", [JSON.stringify(file.evidence)], folder));
        return [{ ...result, confirmed: result.passed }];
      } catch (error) {
        errors.push(messageOf(error));
        return [];
      }
    };
    const results = (await Promise.all(paths.map(verify))).flat();
    const uncovered = checks.size - new Set(results.map(keyOf)).size;
    const warnings = [{ message: `There is no evidence for ${uncovered} of the ${checks.size} properties.` }];
    return { results, errors: unlessEmpty(errors), warnings: uncovered > 0 ? warnings : void 0 };
  });
  return { ...report, recheck: true };
}
export {
  recheckFiles
};
