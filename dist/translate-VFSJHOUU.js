import {
  translate
} from "./chunk-UAQAJRTA.js";
import "./chunk-A27KTPYK.js";
import "./chunk-VDEJ46EF.js";
import "./chunk-MM5VIXN5.js";
import "./chunk-Y2WY3REQ.js";
import "./chunk-H23HBNTP.js";
import "./chunk-M3XCAFMC.js";
import "./chunk-KTW3MLYA.js";
export {
  translate
};
