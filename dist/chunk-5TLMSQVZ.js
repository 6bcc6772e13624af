import {
  InputError
} from "./chunk-M3XCAFMC.js";

// src/gate/manifest/size.ts
function parseMemory(text) {
  const [, amount, unit] = /^\s*(\d{1,9}(?:\.\d+)?)\s*([MG])(?:i?B)?\s*$/i.exec(text) ?? [];
  if (amount === void 0) throw new InputError(`'${text}' is not an amount of memory. Write it as in 512MB or 4GB.`);
  return Math.round(Number(amount) * 2 ** (unit.toUpperCase() === "G" ? 30 : 20));
}

export {
  parseMemory
};
