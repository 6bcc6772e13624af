import {
  runGate
} from "./chunk-DPL76YWM.js";
import "./chunk-UWR2CRXO.js";
import "./chunk-QF2VKVMS.js";
import "./chunk-2REJQNRW.js";
import "./chunk-WGYVUUR2.js";
import "./chunk-P3JUFLCV.js";
import "./chunk-MRTY5KXF.js";
import "./chunk-CAOKSUY5.js";
import "./chunk-BLNL6GPW.js";
import "./chunk-FBOXR2HC.js";
import "./chunk-5UBOA5VS.js";
import "./chunk-QI6BGAFP.js";
import "./chunk-SWRA5GVX.js";
import "./chunk-IQNZY2T4.js";
import "./chunk-BSDW32EW.js";
import "./chunk-7VT3H7HY.js";
import "./chunk-AH55AW2U.js";
import "./chunk-PNCDZBU3.js";
import "./chunk-Z53VDPNF.js";

// src/index.ts
async function check(options = {}) {
  return (await runGate(options)).report;
}
export {
  check
};
