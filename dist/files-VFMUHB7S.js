import {
  OUTPUT_FILES,
  writeOutputs
} from "./chunk-FK4GATBV.js";
import "./chunk-UQFSGFWH.js";
import "./chunk-WGYVUUR2.js";
import "./chunk-BLNL6GPW.js";
import "./chunk-H33NBCVU.js";
import "./chunk-6TFTRE3W.js";
import "./chunk-YSJVDKZJ.js";
import "./chunk-U7L73YPK.js";
import "./chunk-RYNRCU6X.js";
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
  OUTPUT_FILES,
  writeOutputs
};
