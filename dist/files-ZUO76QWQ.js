import {
  OUTPUT_FILES,
  writeOutputs
} from "./chunk-SC5IDYET.js";
import "./chunk-UQFSGFWH.js";
import "./chunk-WGYVUUR2.js";
import "./chunk-BLNL6GPW.js";
import "./chunk-3P2ENUPR.js";
import "./chunk-A4QPHSXJ.js";
import "./chunk-ZKLJRYEB.js";
import "./chunk-SH536L46.js";
import "./chunk-7EIWU2J5.js";
import "./chunk-LJ7MR74D.js";
import "./chunk-WBX3CSF7.js";
import "./chunk-O56QMAHB.js";
import "./chunk-JQPFUBKX.js";
import "./chunk-64EQ3R5T.js";
import "./chunk-PNCDZBU3.js";
import "./chunk-Z53VDPNF.js";
export {
  OUTPUT_FILES,
  writeOutputs
};
