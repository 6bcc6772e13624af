import {
  renderSarif
} from "./chunk-A4QPHSXJ.js";
import "./chunk-WBX3CSF7.js";
import "./chunk-O56QMAHB.js";
import "./chunk-JQPFUBKX.js";
import "./chunk-64EQ3R5T.js";
import "./chunk-PNCDZBU3.js";
import "./chunk-Z53VDPNF.js";
export {
  renderSarif
};
