import {
  lazyZ3,
  loadZ3,
  withZ3
} from "./chunk-JOFOLMTM.js";
import "./chunk-XUEAX76K.js";
import "./chunk-ANND4RLL.js";
import "./chunk-ZBG7U7XS.js";
export {
  lazyZ3,
  loadZ3,
  withZ3
};
