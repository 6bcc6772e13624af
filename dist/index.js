import {
  runGate
} from "./chunk-JREB26G5.js";
import "./chunk-735XXMMU.js";
import "./chunk-2FSVA7XZ.js";
import "./chunk-2REJQNRW.js";
import "./chunk-WGYVUUR2.js";
import "./chunk-AYCTOJ2K.js";
import "./chunk-MRTY5KXF.js";
import "./chunk-CAOKSUY5.js";
import "./chunk-BLNL6GPW.js";
import "./chunk-FS2KS5BW.js";
import "./chunk-MYUMEPGR.js";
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
