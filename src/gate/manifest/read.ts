import { dirname } from 'node:path';
import { embedsProperties, hasTypes, WELL_FORMED } from '../../formats/extensions.ts';
import { decodeSource } from '../../syntax/decode.ts';
import { InputError } from '../../syntax/diagnostic.ts';
import { type Source, sourceOf } from '../../syntax/source.ts';
import { type Check, DEFAULTS, keyOf } from '../check.ts';
import { locate, readBounded, relativePath, type Workspace } from '../files/workspace.ts';
import { messageOf } from '../messages.ts';
import type { Message } from '../report.ts';
import { parseDuration } from './duration.ts';
import type { Listing } from './embedded.ts';
import type { Excerpt } from './excerpt.ts';
import { MANIFEST_LIMITS } from './limits.ts';
import { logChecks } from './logs.ts';
import { type Match, matchesOf, sizesOf } from './models.ts';
import { child, leavesOf, textOf } from './nodes.ts';
import { validate } from './schema.ts';
import { type Entry, type Leaf, type Mapping, type Node, parseYaml } from './yaml.ts';

/** There are listings or errors, never both. */
export interface Manifest {
  readonly listings: readonly Listing[];
  readonly errors: readonly Message[];
  readonly warnings?: readonly Message[];
  /** With errors: the text is a valid manifest, and the trouble is with what it names. */
  readonly isValid?: boolean;
}

const MOST_ERRORS = 20;

/** In double quotes, `x > 4 \/ 2 > y` would reach the parser as a division. */
function formulaOf({ excerpt, span }: Leaf): Excerpt {
  if (excerpt.escape === '\\' && /\\\/|\/\\/.test(excerpt.raw.replaceAll('\\\\', ' '))) {
    throw new InputError("In double quotes, YAML drops the backslash from '\\/' and '/\\'. Use single quotes.", span);
  }
  return excerpt;
}

function secondsOf(node: Node): number {
  try {
    return parseDuration(textOf(node)!);
  } catch (error) {
    throw new InputError(messageOf(error).message, node.span);
  }
}

/** `value` holds the property's own keys. Without a formula, the check is of the embedded property that `key` names. */
function checkOf(match: Match, key: Leaf, value: Node | undefined, model: Node, defaults: Node | undefined): Check {
  const setting = (name: string): Node | undefined => child(value, name) ?? child(model, name) ?? child(defaults, name);
  const formulas = (name: string): Excerpt[] =>
    [child(model, name), child(value, name)].flatMap(leavesOf).map(formulaOf);
  if (key.excerpt.text === '') throw new InputError('A property needs a name.', key.span);
  const stated = (value?.kind === 'leaf' ? value : (child(value, 'ltl') ?? child(value, 'log'))) as Leaf | undefined;
  const ltl = stated === undefined ? key.excerpt : formulaOf(stated);
  const timeout = setting('timeout');
  const sameLine = ltl.span.line === key.span.line && ltl.span.endLine === key.span.line;
  return {
    model: match.model,
    problem: match.problem,
    property: key.excerpt.text,
    question: {
      source: match.source,
      ltl,
      embedded: stated === undefined ? key.excerpt.text : undefined,
      init: formulas('init'),
      assume: formulas('assume'),
      invariants: formulas('invariants'),
    },
    position: sameLine && ltl.span.column > key.span.column ? { ...key.span, endColumn: ltl.span.endColumn } : key.span,
    description: textOf(child(value, 'description')) || undefined,
    expect: (textOf(child(value, 'expect')) as Check['expect']) ?? DEFAULTS.expect,
    severity: (textOf(child(value, 'severity')) as Check['severity']) ?? DEFAULTS.severity,
    onUnknown: (textOf(setting('on-unknown')) as Check['onUnknown']) ?? DEFAULTS.onUnknown,
    timeout: timeout === undefined ? DEFAULTS.timeout : secondsOf(timeout),
    vacuity: ((setting('vacuity') as Leaf | undefined)?.value as boolean | undefined) ?? DEFAULTS.vacuity,
  };
}

/** A property is one check, or one for each of its logs. */
function withLogs(workspace: Workspace, folder: string, check: Check, value: Node): Check[] {
  const [log, hidden] = [child(value, 'log'), child(value, 'hidden')];
  if (log && child(value, 'ltl')) throw new InputError("A property has 'ltl' or 'log', not both.", log.span);
  if (hidden && !log) throw new InputError("'hidden' goes with 'log'. Add that, or remove this.", hidden.span);
  if (log === undefined) return [check];
  return logChecks(
    workspace,
    folder,
    check,
    leavesOf(hidden).map(({ excerpt }) => excerpt),
  );
}

function listingOf(
  workspace: Workspace,
  folder: string,
  match: Match,
  suffix: string,
  { key, value: model }: Entry,
  defaults: Node | undefined,
): Listing {
  const properties = [...((child(model, 'properties') as Mapping | undefined)?.entries.values() ?? [])];
  const checks = properties.flatMap(({ key: name, value }) =>
    withLogs(workspace, folder, checkOf(match, name, value, model, defaults), value),
  );
  const embedded = child(model, 'embedded');
  const canEmbed = match.problem !== undefined || embedsProperties(match.source.file);
  const hasFormula = checks.some(({ question }) => question.embedded === undefined);
  const all = embedded?.kind === 'list' ? false : (((embedded as Leaf | undefined)?.value ?? !hasFormula) as boolean);
  const names = embedded?.kind === 'list' ? leavesOf(embedded) : [];
  const isKnown = (name: string): boolean =>
    (name === WELL_FORMED && hasTypes(match.source.file)) ||
    (canEmbed && (all || names.some(({ excerpt }) => excerpt.text === name)));
  for (const { property, question, position } of checks) {
    if (question.embedded === undefined || isKnown(property)) continue;
    const advice = canEmbed ? " If the model's file states it, list it under 'embedded'." : '';
    throw new InputError(`'${property}' needs the key 'ltl'.${advice}`, position);
  }
  const configured = new Set(checks.map(({ question }) => question.embedded));
  const listed = names.filter(({ excerpt }) => !configured.has(excerpt.text));
  if (checks.length + listed.length === 0 && !(all && canEmbed)) {
    throw new InputError('This model has no property. Add one.', key.span);
  }
  return {
    checks: [...checks, ...listed.map((name) => checkOf(match, name, undefined, model, defaults))],
    template: checkOf(match, key, undefined, model, defaults),
    allEmbedded: all && canEmbed,
    suffix,
  };
}

function listingsOf(workspace: Workspace, folder: string, root: Node): Listing[] {
  const listings: Listing[] = [];
  const lines = new Map<string, number>();
  const entries = new Map<string, string | undefined>();
  const models = child(root, 'models') as Mapping;
  for (const model of models.entries.values()) {
    const sizes = sizesOf(model.value);
    for (const match of matchesOf(workspace, folder, model)) {
      if (entries.has(match.model) && entries.get(match.model) !== match.source.entry) {
        throw new InputError(`'${match.model}' is listed above with another entry function.`, model.key.span);
      }
      entries.set(match.model, match.source.entry);
      for (const { constants, suffix } of sizes) {
        const sized = { ...match, source: { ...match.source, constants } };
        const listing = listingOf(workspace, folder, sized, suffix, model, child(root, 'defaults'));
        if (Math.max(listings.length + 1, lines.size + listing.checks.length) > MANIFEST_LIMITS.properties) {
          throw new InputError(`A manifest may have at most ${MANIFEST_LIMITS.properties} properties.`, model.key.span);
        }
        for (const { property, position } of listing.checks) {
          const key = keyOf({ model: match.model, property: property + suffix });
          if (lines.has(key)) {
            const message = `'${match.model}' already has a property '${property}', from line ${lines.get(key)}. Rename one.`;
            throw new InputError(message, position);
          }
          lines.set(key, position!.line);
        }
        listings.push(listing);
      }
    }
  }
  if (listings.length === 0) throw new InputError('The manifest has no property. Add a model with one.', models.span);
  return listings;
}

/** To YAML, indentation pasted as non-breaking spaces would be part of the key. */
function withPlainSpaces(file: string, text: string): Source {
  return sourceOf(file, text.replace(/[\u00a0\u2007\u202f]/g, ' '));
}

/** The paths and globs that a manifest holds, as written. There are none if it is not valid. */
export function pathsOf({ file, text }: Source): string[] {
  const root = parseYaml(withPlainSpaces(file, text));
  if (root === undefined || validate(root).length > 0) return [];
  return [...(child(root, 'models') as Mapping).entries.values()]
    .flatMap(({ key, value }) => [key, ...leavesOf(child(value, 'sources')), ...leavesOf(child(value, 'include'))])
    .map(({ excerpt }) => excerpt.text);
}

/** `path` is absolute. */
export function readManifest(workspace: Workspace, path: string): Manifest {
  let warnings: Message[] | undefined;
  let isValid = false;
  try {
    const file = relativePath(workspace.cwd, path);
    const { text, warning } = decodeSource(file, readBounded(locate(workspace, path), file, MANIFEST_LIMITS.bytes));
    warnings = warning && [{ message: warning.message, position: warning.span }];
    const source = withPlainSpaces(file, text);
    const root = parseYaml(source);
    if (root === undefined) throw new InputError('The manifest is empty, so it has no property.', source.span(0, 0));
    const errors = validate(root).slice(0, MOST_ERRORS);
    isValid = errors.length === 0;
    return { listings: errors.length > 0 ? [] : listingsOf(workspace, dirname(path), root), errors, warnings };
  } catch (error) {
    return { listings: [], errors: [messageOf(error)], warnings, isValid };
  }
}
