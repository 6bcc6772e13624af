// src/explain/names.ts
function localLabel(label, running) {
  if (running === void 0) return label;
  return (label.startsWith(`${running}.`) ? label.slice(running.length + 1) : label).replace(/ \(line \d+\)$/, "");
}

export {
  localLabel
};
