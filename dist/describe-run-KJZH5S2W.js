import {
  describeRun,
  localName,
  printFacts,
  startsAt
} from "./chunk-WRO57HUD.js";
import "./chunk-6YT7AIHI.js";
import "./chunk-G4F6TA33.js";
import "./chunk-EX6D364P.js";
import "./chunk-2DZIVXSS.js";
import "./chunk-DSZA74O4.js";
import "./chunk-F2EKXHHL.js";
import "./chunk-TPFORVZP.js";
import "./chunk-64EQ3R5T.js";
import "./chunk-Z53VDPNF.js";
export {
  describeRun,
  localName,
  printFacts,
  startsAt
};
