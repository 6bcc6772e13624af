// src/report/progress.ts
function extentOf({ states, depth, lines }) {
  const parts = [
    states && `${states.toLocaleString("en")} states`,
    depth && `depth ${depth}`,
    lines && `line ${lines.toLocaleString("en")}`
  ];
  return parts.filter(Boolean).join(", ");
}

export {
  extentOf
};
