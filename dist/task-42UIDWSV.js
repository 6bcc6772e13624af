import {
  cachedModel,
  modelCache,
  prepare,
  prepareOn,
  survey
} from "./chunk-X2GJZCLU.js";
import "./chunk-KDFJN6FY.js";
import "./chunk-GPAH5YYM.js";
import "./chunk-VQLCK3RV.js";
import "./chunk-KYK4TULS.js";
import "./chunk-KHAJZ7S3.js";
import "./chunk-KMKRDWLY.js";
import "./chunk-IOUSWQFC.js";
import "./chunk-JYKMVMNF.js";
import "./chunk-2Q72YUBB.js";
import "./chunk-7OIMNZ5S.js";
import "./chunk-ZEOBV3GU.js";
import "./chunk-2P4HBEC4.js";
import "./chunk-O5347QIW.js";
import "./chunk-5OIN6BPT.js";
import "./chunk-ZG6IEANE.js";
import "./chunk-DHUAZVVN.js";
import "./chunk-ZDYVYFMY.js";
import "./chunk-4EU6FFIS.js";
import "./chunk-ZBG7U7XS.js";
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
