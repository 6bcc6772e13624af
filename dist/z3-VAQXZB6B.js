import {
  lazyZ3,
  loadZ3,
  withZ3
} from "./chunk-JEYEIA7Q.js";
import "./chunk-XUEAX76K.js";
import "./chunk-4IR35NRS.js";
import "./chunk-TPFORVZP.js";
export {
  lazyZ3,
  loadZ3,
  withZ3
};
