import {
  mergeReportFiles
} from "./chunk-7EDDRFRZ.js";
import "./chunk-FBZJDYD6.js";
import "./chunk-NAGYFROU.js";
import "./chunk-2REJQNRW.js";
import "./chunk-BLNL6GPW.js";
import "./chunk-2NQRQ7IN.js";
import "./chunk-XSZQDBRK.js";
import "./chunk-NJL7PK2V.js";
import "./chunk-M3XCAFMC.js";
import "./chunk-MR2FOUXM.js";
export {
  mergeReportFiles
};
