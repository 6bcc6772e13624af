import {
  mergeReportFiles
} from "./chunk-M743NRGG.js";
import "./chunk-M3E7SM7I.js";
import "./chunk-735XXMMU.js";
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
