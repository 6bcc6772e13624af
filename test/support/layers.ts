/** The folders of src/. Each imports only from those in earlier rows. */
const LAYERS = [
  ['logic'],
  ['syntax'],
  ['smt'],
  ['model'],
  ['ltl'],
  ['product'],
  ['formats', 'kernel'],
  ['analysis'],
  ['engines', 'explain'],
  ['decide'],
  ['gate'],
  ['report'],
  ['cli', 'action', 'index.ts'],
];

export const layerOf = (folder: string) => LAYERS.findIndex((row) => row.includes(folder));
