// src/formats/targets.ts
var TARGETS = ["unbounded", "lp64", "ilp32", "arm", "avr"];

export {
  TARGETS
};
