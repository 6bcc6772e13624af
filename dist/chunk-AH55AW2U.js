// src/syntax/diagnostic.ts
var InputError = class extends Error {
  span;
  /** What else stands in the way, so that one run lists it all. */
  others;
  constructor(message, span, others = []) {
    super(message);
    this.span = span;
    this.others = others;
  }
};

export {
  InputError
};
