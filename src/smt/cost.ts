/** Takes an estimate of time, in milliseconds, that is the same in every run. */
export type Spend = (work: number) => void;

/** In milliseconds: a query by itself, a work unit of Z3, an expression that is built, and a character of text. */
export const COST = { query: 1, unit: 0.00035, expression: 0.03, character: 0.001 };
