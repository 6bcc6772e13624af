import * as z from 'zod/mini';
import { TARGETS } from '../../formats/targets.ts';
import type { Span } from '../../syntax/source.ts';
import { nearest } from '../../syntax/suggest.ts';
import type { Message } from '../report.ts';
import { DURATION_PATTERN } from './duration.ts';
import { MANIFEST_LIMITS } from './limits.ts';
import { type Node, QUOTE_IT } from './yaml.ts';

function optional<Schema extends z.ZodMiniType>(schema: Schema, description: string): z.ZodMiniOptional<Schema> {
  return z.optional(schema).check(z.describe(description));
}

function choice<const Values extends readonly string[]>(...values: Values): z.ZodMiniType<Values[number]> {
  return z.enum(values, `must be ${values.join(' or ')}.`);
}

function mapping<Shape extends z.core.$ZodLooseShape>(shape: Shape): z.ZodMiniObject<Shape, z.core.$strict> {
  const keys = Object.keys(shape);
  return z.strictObject(shape, {
    error: (issue) => {
      if (issue.code !== 'unrecognized_keys') return `must be a mapping with the keys ${keys.join(', ')}.`;
      return `is not a known key. The nearest is '${nearest(issue.keys[0]!, keys)}'; the keys here are ${keys.join(', ')}.`;
    },
  });
}

const formula = z.union([z.string(), z.boolean()], `must be a formula. ${QUOTE_IT}`);
const formulas = z.union(
  [formula, z.array(formula).check(z.maxLength(MANIFEST_LIMITS.formulas, `lists over ${MANIFEST_LIMITS.formulas}.`))],
  `must be a formula or a list of formulas. ${QUOTE_IT}`,
);
const NO_DURATION = 'must be a duration, such as 90s or 2m.';

const settings = {
  timeout: optional(
    z.union([z.number(), z.string().check(z.regex(new RegExp(DURATION_PATTERN), NO_DURATION))], NO_DURATION),
    'The time for each property, such as 500ms, 90s or 2m. A bare number is seconds. The default is 60s.',
  ),
  'on-unknown': optional(choice('fail', 'warn'), 'Whether an undecided property fails the gate. The default is fail.'),
  vacuity: optional(
    z.boolean('must be true or false.'),
    'Whether to warn of properties that hold for an idle reason, and of dead transitions. The default is true.',
  ),
};

const context = {
  init: optional(formulas, 'Conditions that narrow the initial states.'),
  assume: optional(formulas, 'LTL formulas that restrict the runs.'),
  invariants: optional(formulas, 'Conditions offered to the prover as invariants. They are checked, never trusted.'),
};

function texts(what: string): z.ZodMiniType<string | string[]> {
  return z.union([z.string(), z.array(z.string())], `must be a ${what} or a list of them.`);
}

const property = mapping({
  ltl: optional(formula, "The LTL formula. Without it, these are the settings of a property in the model's file."),
  log: optional(z.string('must be a path or a glob.'), 'In place of ltl: the logs that the model has to explain.'),
  hidden: optional(texts('name'), 'With log: the actions that may fire without a line. * is a wildcard.'),
  expect: optional(choice('holds', 'violated'), 'The verdict that passes. The default is holds.'),
  severity: optional(choice('error', 'warning'), 'A warning does not fail the gate. The default is error.'),
  description: optional(z.union([z.string(), z.number(), z.null()], 'must be text.'), 'Shown beside the verdict.'),
  ...context,
  ...settings,
});

const NO_CONSTANT = 'must be a value, or a list of one or more.';
const constant = z.union([z.number(), z.boolean(), z.string()], NO_CONSTANT);

const NO_PRIORITY = 'must be a whole number from 1 up, as the entry function has priority 0.';
const NO_HANDLER = 'must be a priority, which is a whole number from 1 up, or a mapping with the keys priority, fair.';
const priority = z.int(NO_PRIORITY).check(z.minimum(1, NO_PRIORITY));
const handler = mapping({
  priority: priority.check(z.describe('A handler interrupts only code of a lower priority.')),
  fair: optional(
    z.boolean('must be true or false.'),
    'Whether it starts if it can again and again. The default is false.',
  ),
});

const model = mapping({
  properties: optional(
    z.record(
      z.string(),
      z.union([formula, property], `must be a formula, or a mapping with the key ltl. ${QUOTE_IT}`),
      'must map names to formulas.',
    ),
    'The properties of this model, by name.',
  ),
  embedded: optional(
    z.union([z.boolean(), z.array(z.string())], 'must be true, false or a list of names.'),
    "Whether to check the properties that the model's file states, or which. The default is true if no formula is given here.",
  ),
  constants: optional(
    z.record(
      z.string(),
      z.union([constant, z.array(constant).check(z.minLength(1, NO_CONSTANT))], NO_CONSTANT),
      'must map names to values.',
    ),
    'Values for constants, or for C macros. A list checks each value, and several lists each combination.',
  ),
  entry: optional(z.string('must be the name of a function.'), 'The function at which a C program starts.'),
  integers: optional(choice(...TARGETS), "The range of C's integer types. The default is unbounded."),
  sources: optional(texts('path'), 'Further .c files of the program, by paths or globs relative to this file.'),
  include: optional(texts('path'), 'Folders to search for C headers, relative to this file.'),
  stubs: optional(texts('name'), 'Undefined C functions that return any value and change nothing. * is a wildcard.'),
  volatile: optional(
    choice('changing', 'memory'),
    'Whether each read of a volatile object gives any value. The default is changing, but with interrupts only for registers.',
  ),
  interrupts: optional(
    z.record(z.string(), z.union([priority, handler], NO_HANDLER), 'must map the names of functions to priorities.'),
    'The C functions that are interrupt handlers, each with its priority. The entry function has priority 0.',
  ),
  ...context,
  ...settings,
});

export const manifestSchema = mapping({
  version: optional(z.literal([1, '1'], 'must be 1.'), 'The version of this format.'),
  defaults: optional(mapping(settings), 'Settings for every property.'),
  models: z
    .record(z.string(), model, 'must map paths of models to their properties.')
    .check(z.describe('The models, each by a path or glob relative to this file.')),
}).check(z.meta({ title: 'ltl-gate manifest' }));

function plain(node: Node): unknown {
  if (node.kind === 'leaf') return node.value;
  if (node.kind === 'list') return node.items.map(plain);
  return Object.fromEntries([...node.entries].map(([key, { value }]) => [key, plain(value)]));
}

/** A union's issues are those of the branch that has the value's shape, if there is one. */
function flatten(issue: z.core.$ZodIssue, prefix: readonly PropertyKey[]): { path: PropertyKey[]; message: string }[] {
  const path = [...prefix, ...issue.path];
  if (issue.code === 'unrecognized_keys') return [{ path: [...path, issue.keys[0]!], message: issue.message }];
  const fits = (inner: z.core.$ZodIssue): boolean => inner.path.length > 0 || inner.code === 'unrecognized_keys';
  const branch = issue.code === 'invalid_union' ? issue.errors.find((issues) => issues.some(fits)) : undefined;
  return branch?.flatMap((inner) => flatten(inner, path)) ?? [{ path, message: issue.message }];
}

function describe(root: Node, path: readonly PropertyKey[], complaint: string): Message {
  let [node, subject, position]: [Node, string, Span] = [root, 'The manifest', root.span];
  for (const step of path) {
    if (node.kind === 'list') {
      node = node.items[step as number]!;
      [subject, position] = [`Each item of ${subject}`, node.span];
    } else if (node.kind === 'mapping') {
      const entry = node.entries.get(String(step));
      if (entry === undefined) return { message: `${subject} needs the key '${String(step)}'.`, position };
      [node, subject, position] = [entry.value, `'${String(step)}'`, entry.key.span];
    }
  }
  return { message: `${subject} ${complaint}`, position };
}

/** Where and how a document departs from the schema, in the order of the file. */
export function validate(root: Node): Message[] {
  const issues = manifestSchema.safeParse(plain(root)).error?.issues ?? [];
  return issues
    .flatMap((issue) => flatten(issue, []))
    .map(({ path, message }) => describe(root, path, message))
    .sort((a, b) => a.position!.line - b.position!.line);
}
