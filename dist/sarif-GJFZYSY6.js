import {
  renderSarif
} from "./chunk-6TFTRE3W.js";
import "./chunk-IM35SF4G.js";
import "./chunk-5QCZDERV.js";
import "./chunk-M5WRBN55.js";
import "./chunk-VSP4CNTW.js";
import "./chunk-FK3JVJPU.js";
import "./chunk-64EQ3R5T.js";
import "./chunk-MR2FOUXM.js";
import "./chunk-KTW3MLYA.js";
import "./chunk-IQNZY2T4.js";
export {
  renderSarif
};
