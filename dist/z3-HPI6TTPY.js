import {
  lazyZ3,
  loadZ3,
  withZ3
} from "./chunk-JYFXCH34.js";
import "./chunk-7BPPQJ3Z.js";
import "./chunk-XUEAX76K.js";
import "./chunk-Y2WY3REQ.js";
import "./chunk-H23HBNTP.js";
export {
  lazyZ3,
  loadZ3,
  withZ3
};
