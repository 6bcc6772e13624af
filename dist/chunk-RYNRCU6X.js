import {
  printable
} from "./chunk-M5WRBN55.js";

// src/report/xml.ts
function escapeXml(text) {
  return text.split("\n").map(printable).join("\n").replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}
var Markup = class {
  text;
  constructor(text) {
    this.text = text;
  }
};
function serialise(content) {
  if (content instanceof Markup) return content.text;
  if (typeof content === "object") return content.map(serialise).join("");
  return content === false || content === void 0 ? "" : escapeXml(`${content}`);
}
function xml(parts, ...values) {
  return new Markup(parts.reduce((text, part, i) => text + serialise(values[i - 1]) + part));
}

export {
  Markup,
  xml
};
