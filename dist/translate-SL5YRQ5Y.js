import {
  translate
} from "./chunk-LMIYROVI.js";
import "./chunk-NU7SMYGZ.js";
import "./chunk-G4F6TA33.js";
import "./chunk-F2EKXHHL.js";
import "./chunk-TPFORVZP.js";
import "./chunk-AH55AW2U.js";
import "./chunk-Z53VDPNF.js";
export {
  translate
};
