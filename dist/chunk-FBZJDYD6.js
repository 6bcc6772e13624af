import {
  readBounded
} from "./chunk-2NQRQ7IN.js";
import {
  InputError
} from "./chunk-M3XCAFMC.js";

// src/gate/files/json-file.ts
var LARGEST_FILE = 256 * 2 ** 20;
function readJsonFile(path, schema, kind) {
  const bytes = readBounded(path, path, LARGEST_FILE);
  const refusal = (cause) => new InputError(`'${path}' is not ${kind} that ltl-gate can read: ${cause}.`);
  let json;
  try {
    json = JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw refusal("it is not valid JSON in UTF-8");
  }
  const { data, error } = schema.safeParse(json);
  if (error === void 0) return data;
  const field = error.issues[0].path.join(".");
  throw refusal(field === "" ? "it is not a JSON object" : `its field '${field}' is missing or wrong`);
}

// src/gate/files/evidence-file.ts
import * as z from "./vendor-zod-mini.js";
var evidenceSchema = z.object({
  format: z.literal("ltl-gate-evidence"),
  version: z.literal(1),
  model: z.string(),
  property: z.string(),
  verdict: z.enum(["holds", "violated"]),
  evidence: z.looseObject({})
});
function readEvidenceFile(path) {
  return readJsonFile(path, evidenceSchema, "an evidence file");
}

export {
  readJsonFile,
  readEvidenceFile
};
