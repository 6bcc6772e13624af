import {
  renderSarif
} from "./chunk-K5ZPMYQ4.js";
import "./chunk-SQTXQ73U.js";
import "./chunk-W57MW4ZB.js";
import "./chunk-JQPFUBKX.js";
import "./chunk-64EQ3R5T.js";
import "./chunk-PNCDZBU3.js";
import "./chunk-Z53VDPNF.js";
export {
  renderSarif
};
