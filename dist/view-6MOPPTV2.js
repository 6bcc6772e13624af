import {
  viewsOf
} from "./chunk-UZDVFK5B.js";
import "./chunk-LMIYROVI.js";
import "./chunk-JQT4BBF3.js";
import "./chunk-CGKXYC75.js";
import "./chunk-TE224LH5.js";
import "./chunk-N6TVYO4L.js";
import "./chunk-6YT7AIHI.js";
import "./chunk-UZH6626Q.js";
import "./chunk-NU7SMYGZ.js";
import "./chunk-G4F6TA33.js";
import "./chunk-EX6D364P.js";
import "./chunk-2DZIVXSS.js";
import "./chunk-DSZA74O4.js";
import "./chunk-F2EKXHHL.js";
import "./chunk-TPFORVZP.js";
import "./chunk-7VT3H7HY.js";
import "./chunk-AH55AW2U.js";
import "./chunk-64EQ3R5T.js";
import "./chunk-Z53VDPNF.js";
export {
  viewsOf
};
