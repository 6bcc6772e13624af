import {
  baseModel,
  cachedModel,
  companionsOf,
  prepare,
  prepareOn,
  survey
} from "./chunk-TAVR3PMZ.js";
import "./chunk-KVE62CDU.js";
import "./chunk-KC4B6KJN.js";
import "./chunk-TAU2BJ7L.js";
import "./chunk-WO25Z74R.js";
import "./chunk-L7OQCWE3.js";
import "./chunk-3LVRS4VR.js";
import "./chunk-RLFY2IQZ.js";
import "./chunk-CE7LIHRI.js";
import "./chunk-EYNHB7LB.js";
import "./chunk-TLKIM7MZ.js";
import "./chunk-JI57JQ4R.js";
import "./chunk-OL5TOXXI.js";
import "./chunk-A27KTPYK.js";
import "./chunk-VDEJ46EF.js";
import "./chunk-RT6K74DT.js";
import "./chunk-A2YBCMIZ.js";
import "./chunk-7EC3SYZP.js";
import "./chunk-A5MIUZ72.js";
import "./chunk-B4Y6M63H.js";
import "./chunk-MD6HBSZQ.js";
import "./chunk-MM5VIXN5.js";
import "./chunk-Y2WY3REQ.js";
import "./chunk-CAOKSUY5.js";
import "./chunk-BLNL6GPW.js";
import "./chunk-YPEH6F7M.js";
import "./chunk-H23HBNTP.js";
import "./chunk-2VRHJAO3.js";
import "./chunk-2NQRQ7IN.js";
import "./chunk-XSZQDBRK.js";
import "./chunk-BSDW32EW.js";
import "./chunk-NJL7PK2V.js";
import "./chunk-M3XCAFMC.js";
import "./chunk-FK3JVJPU.js";
import "./chunk-64EQ3R5T.js";
import "./chunk-KTW3MLYA.js";
import "./chunk-IQNZY2T4.js";
export {
  baseModel,
  cachedModel,
  companionsOf,
  prepare,
  prepareOn,
  survey
};
