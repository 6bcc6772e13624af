import {
  translate
} from "./chunk-EIWQ2PPD.js";
import "./chunk-O5347QIW.js";
import "./chunk-5OIN6BPT.js";
import "./chunk-4EU6FFIS.js";
import "./chunk-ZBG7U7XS.js";
import "./chunk-AH55AW2U.js";
import "./chunk-Z53VDPNF.js";
export {
  translate
};
