// src/gate/files/digest.ts
import { createHash } from "node:crypto";
function digest(...texts) {
  return createHash("sha256").update(JSON.stringify(texts)).digest("hex").slice(0, 32);
}

export {
  digest
};
