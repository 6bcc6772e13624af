import {
  cachedModel,
  modelCache,
  prepare,
  prepareOn,
  survey
} from "./chunk-FEN3PCXJ.js";
import "./chunk-GTZJSIYG.js";
import "./chunk-3OZN5THJ.js";
import "./chunk-W7ZCII6H.js";
import "./chunk-H2ETIYXB.js";
import "./chunk-RJ2RNZC7.js";
import "./chunk-ZBMQ3NR5.js";
import "./chunk-TE224LH5.js";
import "./chunk-FLJLE74F.js";
import "./chunk-3T34MNUB.js";
import "./chunk-OC5BZBIG.js";
import "./chunk-6YT7AIHI.js";
import "./chunk-UZH6626Q.js";
import "./chunk-NU7SMYGZ.js";
import "./chunk-G4F6TA33.js";
import "./chunk-EX6D364P.js";
import "./chunk-2DZIVXSS.js";
import "./chunk-DSZA74O4.js";
import "./chunk-F2EKXHHL.js";
import "./chunk-TPFORVZP.js";
import "./chunk-CAOKSUY5.js";
import "./chunk-BLNL6GPW.js";
import "./chunk-UDSAW4O7.js";
import "./chunk-QI6BGAFP.js";
import "./chunk-SWRA5GVX.js";
import "./chunk-IQNZY2T4.js";
import "./chunk-BSDW32EW.js";
import "./chunk-7VT3H7HY.js";
import "./chunk-AH55AW2U.js";
import "./chunk-64EQ3R5T.js";
import "./chunk-Z53VDPNF.js";
export {
  cachedModel,
  modelCache,
  prepare,
  prepareOn,
  survey
};
