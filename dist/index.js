import {
  runGate
} from "./chunk-R74LDECG.js";
import "./chunk-NAGYFROU.js";
import "./chunk-AFYOYWTH.js";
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
import "./chunk-IJYDQ7KZ.js";
import "./chunk-IJLWXPVH.js";
import "./chunk-2NQRQ7IN.js";
import "./chunk-XSZQDBRK.js";
import "./chunk-BSDW32EW.js";
import "./chunk-NJL7PK2V.js";
import "./chunk-M3XCAFMC.js";
import "./chunk-MR2FOUXM.js";
import "./chunk-KTW3MLYA.js";
import "./chunk-IQNZY2T4.js";

// src/index.ts
async function check(options = {}) {
  return (await runGate(options)).report;
}
async function generate(options) {
  return (await import("./generate-E2RJXWUW.js")).generateRuns(options);
}
export {
  check,
  generate
};
