import {
  digest
} from "./chunk-BLNL6GPW.js";

// src/gate/files/stem.ts
function stemOf({ model, property }) {
  const slug = (text, fallback) => text.replace(/\W+/g, "-").slice(0, 32).replace(/^-|-$/g, "") || fallback;
  const hash = digest(model, property).slice(0, 12);
  return `${slug(model.replace(/^.*\/|\.\w+$/gs, ""), "model")}-${slug(property, "property")}-${hash}`;
}
function stems() {
  const taken = /* @__PURE__ */ new Map();
  return (subject) => {
    const stem = stemOf(subject);
    const times = taken.set(stem, (taken.get(stem) ?? 0) + 1).get(stem);
    return times === 1 ? stem : `${stem}-${times}`;
  };
}

export {
  stems
};
