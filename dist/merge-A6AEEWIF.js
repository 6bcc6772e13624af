import {
  mergeReportFiles
} from "./chunk-HU7NDFVA.js";
import "./chunk-M3E7SM7I.js";
import "./chunk-UWR2CRXO.js";
import "./chunk-2REJQNRW.js";
import "./chunk-BLNL6GPW.js";
import "./chunk-QI6BGAFP.js";
import "./chunk-SWRA5GVX.js";
import "./chunk-7VT3H7HY.js";
import "./chunk-AH55AW2U.js";
import "./chunk-PNCDZBU3.js";
export {
  mergeReportFiles
};
