import {
  describeRun,
  localName,
  printFacts,
  startsAt
} from "./chunk-PK42KLNK.js";
import "./chunk-ZEOBV3GU.js";
import "./chunk-5OIN6BPT.js";
import "./chunk-ZG6IEANE.js";
import "./chunk-DHUAZVVN.js";
import "./chunk-ZDYVYFMY.js";
import "./chunk-4EU6FFIS.js";
import "./chunk-ZBG7U7XS.js";
import "./chunk-64EQ3R5T.js";
import "./chunk-Z53VDPNF.js";
export {
  describeRun,
  localName,
  printFacts,
  startsAt
};
