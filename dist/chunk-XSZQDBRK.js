// src/formats/extensions.ts
var MODEL_EXTENSIONS = [".its", ".t2", ".koat", ".ari", ".smt2", ".c", ".smv", ".vmt"];
function modelExtensionOf(file) {
  return MODEL_EXTENSIONS.find((extension) => file.toLowerCase().endsWith(extension));
}
function embedsProperties(file) {
  return /\.(smv|vmt|c)$/i.test(file);
}
var WELL_FORMED = "well-formed";
function hasTypes(file) {
  return /\.(its|smv)$/i.test(file);
}
function readsOtherFiles(file) {
  return /\.c$/i.test(file);
}
function hasEnvironment(file) {
  return /\.(its|smv|c)$/i.test(file);
}

export {
  MODEL_EXTENSIONS,
  modelExtensionOf,
  embedsProperties,
  WELL_FORMED,
  hasTypes,
  readsOtherFiles,
  hasEnvironment
};
