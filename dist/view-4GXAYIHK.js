import {
  viewsOf
} from "./chunk-5P6SORXC.js";
import "./chunk-EIWQ2PPD.js";
import "./chunk-UMA5PZRY.js";
import "./chunk-CGKXYC75.js";
import "./chunk-IOUSWQFC.js";
import "./chunk-N6TVYO4L.js";
import "./chunk-ZEOBV3GU.js";
import "./chunk-2P4HBEC4.js";
import "./chunk-O5347QIW.js";
import "./chunk-5OIN6BPT.js";
import "./chunk-ZG6IEANE.js";
import "./chunk-DHUAZVVN.js";
import "./chunk-ZDYVYFMY.js";
import "./chunk-4EU6FFIS.js";
import "./chunk-ZBG7U7XS.js";
import "./chunk-7VT3H7HY.js";
import "./chunk-AH55AW2U.js";
import "./chunk-64EQ3R5T.js";
import "./chunk-Z53VDPNF.js";
export {
  viewsOf
};
