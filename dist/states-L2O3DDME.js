import {
  describeRun,
  localName,
  printFacts,
  startsAt
} from "./chunk-2DUQXMTH.js";
import "./chunk-VUPPEIGQ.js";
import "./chunk-SMLTUQWL.js";
import "./chunk-KC4B6KJN.js";
import "./chunk-RLFY2IQZ.js";
import "./chunk-CE7LIHRI.js";
import "./chunk-TLKIM7MZ.js";
import "./chunk-JI57JQ4R.js";
import "./chunk-VDEJ46EF.js";
import "./chunk-7EC3SYZP.js";
import "./chunk-A5MIUZ72.js";
import "./chunk-B4Y6M63H.js";
import "./chunk-MD6HBSZQ.js";
import "./chunk-MM5VIXN5.js";
import "./chunk-Y2WY3REQ.js";
import "./chunk-YPEH6F7M.js";
import "./chunk-H23HBNTP.js";
import "./chunk-VSP4CNTW.js";
import "./chunk-64EQ3R5T.js";
import "./chunk-KTW3MLYA.js";
export {
  describeRun,
  localName,
  printFacts,
  startsAt
};
