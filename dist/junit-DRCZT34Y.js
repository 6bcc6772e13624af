import {
  renderJunit
} from "./chunk-XMXMTE3Q.js";
import "./chunk-RHJLLWRH.js";
import "./chunk-7EIWU2J5.js";
import "./chunk-KN4ZIOR2.js";
import "./chunk-SQTXQ73U.js";
import "./chunk-W57MW4ZB.js";
import "./chunk-JQPFUBKX.js";
import "./chunk-64EQ3R5T.js";
import "./chunk-PNCDZBU3.js";
import "./chunk-Z53VDPNF.js";
export {
  renderJunit
};
