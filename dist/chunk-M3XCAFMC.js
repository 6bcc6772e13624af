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
function withinStack(source, read) {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof RangeError && /call stack/.test(error.message))) throw error;
    throw new InputError(
      "This is nested deeper than there is stack for. Name some parts with defines.",
      source.span(0, 0)
    );
  }
}

export {
  InputError,
  withinStack
};
