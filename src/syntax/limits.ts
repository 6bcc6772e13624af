/** The stated limits on input. docs/reference/languages.md lists them. */

export const MAX_FILE_BYTES = 32 * 1024 * 1024;

/** Operators inside operators, with defines expanded. A flat sum or conjunction is one level. */
export const MAX_NESTING = 1000;

export const MAX_NAME_LENGTH = 1000;

export const MAX_EXPONENT = 1000;

/** Of a literal, and of any coefficient computed while reading. */
export const MAX_DIGITS = 10_000;

/** Operators and atoms of a formula, with defines expanded and both sides of `<->` counted twice. */
export const MAX_FORMULA_SIZE = 100_000;

/** Work spent on expanding products, defines and `<->`: a fixed allowance, and more for each character read. */
export const MAX_EXPANSION = 5_000_000;
export const MAX_EXPANSION_PER_CHARACTER = 64;

/** Characters of the bodies of a VMT-LIB file's functions with parameters, counted once for each call. */
export const MAX_VMT_CALLS = 10_000_000;

/** The values of one quantifier, and those of all quantifiers in a model or formula together. */
export const MAX_QUANTIFIER_VALUES = 10_000;
export const MAX_INSTANCES = 250_000;

/** Of all arrays of an `.its` model, of all its composite values, and of one type. */
export const MAX_ELEMENTS = 10_000;

/** Each value of the parameters counts. */
export const MAX_ACTIONS = 10_000;

/** Of an SMV model with its modules instantiated: variables, defines, parameters, instances and array elements. */
export const MAX_SMV_NAMES = 100_000;
export const MAX_MODULE_NESTING = 100;

/** Operators, names and defines inside one another. */
export const MAX_SMV_NESTING = 500;

/** Expressions evaluated, over all instances and processes. */
export const MAX_SMV_WORK = 5_000_000;

/** Of a bounded temporal operator, such as `F [0, 9] p`. */
export const MAX_TEMPORAL_BOUND = 200;

/** Of one array or action, and of types, literals or updates inside one another. */
export const MAX_DIMENSIONS = 32;

export const MAX_PROCESSES = 64;

/** Reachable combinations of the locations of processes, and the transitions between them. */
export const MAX_COMBINATIONS = 50_000;
export const MAX_INTERLEAVED_TRANSITIONS = 500_000;

/** Of the names of all those combinations together. */
export const MAX_COMBINATION_CHARACTERS = 100_000_000;

/** The transitions that `ltl-gate convert` may write for one whose divisors can be zero. */
export const MAX_ZERO_DIVISOR_CASES = 1024;

/** Of a C file after preprocessing, and how many more than it has characters its macros may add. */
export const MAX_C_TOKENS = 1_000_000;
export const MAX_C_MACRO_TOKENS = 1_000_000;

/** Of `#include`, and the lines read with every inclusion counted. */
export const MAX_C_INCLUDE_DEPTH = 200;
export const MAX_C_LINES = 2_000_000;

/** The scalars that one index, pointer or copy may reach. */
export const MAX_C_CELLS = 4096;

/** Statements, operators and inlined calls inside one another. */
export const MAX_C_NESTING = 500;

/** Work spent on inlining C: a fixed allowance, worth some 30,000 transitions, and more for each character read. */
export const MAX_C_WORK = 1_000_000;
export const MAX_C_WORK_PER_CHARACTER = 20;

/** Translations of a C program, each of which follows its pointers one assignment further. */
export const MAX_C_ROUNDS = 100;
/** Of a C program with a copy of each handler wherever that needs to start. */
export const MAX_PREEMPTED_TRANSITIONS = 200_000;
