import { dirname } from 'node:path';
import { decodeSource } from '../../syntax/decode.ts';
import { InputError } from '../../syntax/diagnostic.ts';
import { sourceOf } from '../../syntax/source.ts';
import { type Check, DEFAULTS, keyOf, type ModelFile } from '../check.ts';
import { locate, readBounded, relativePath, type Workspace, withSlashes } from '../files/workspace.ts';
import { messageOf } from '../messages.ts';
import type { Message } from '../report.ts';
import { parseDuration } from './duration.ts';
import type { Excerpt } from './excerpt.ts';
import { expandGlob } from './glob.ts';
import { MANIFEST_LIMITS } from './limits.ts';
import { validate } from './schema.ts';
import { type Entry, type Leaf, type Mapping, type Node, parseYaml } from './yaml.ts';

/** There are checks or errors, never both. */
export interface Manifest {
  readonly checks: readonly Check[];
  readonly errors: readonly Message[];
}

type Match = Pick<Check, 'model' | 'problem'> & { readonly source: ModelFile };

const MOST_ERRORS = 20;

// The functions below read a document that has passed the schema, which is what their casts rely on.

function child(node: Node | undefined, key: string): Node | undefined {
  return node?.kind === 'mapping' ? node.entries.get(key)?.value : undefined;
}

function textOf(node: Node | undefined): string | undefined {
  return (node as Leaf | undefined)?.excerpt.text;
}

/** In double quotes, `x > 4 \/ 2 > y` would reach the parser as a division. */
function formulaOf(node: Node): Excerpt {
  const { excerpt, span } = node as Leaf;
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

function checkOf(match: Match, { key, value }: Entry, model: Node, defaults: Node | undefined): Check {
  const setting = (name: string): Node | undefined => child(value, name) ?? child(model, name) ?? child(defaults, name);
  const formulas = (name: string): Excerpt[] =>
    [child(model, name), child(value, name)]
      .flatMap((node) => (node === undefined ? [] : node.kind === 'list' ? node.items : [node]))
      .map(formulaOf);
  if (key.excerpt.text === '') throw new InputError('A property needs a name.', key.span);
  const ltl = formulaOf(child(value, 'ltl') ?? value);
  const timeout = setting('timeout');
  const sameLine = ltl.span.line === key.span.line && ltl.span.endLine === key.span.line;
  return {
    model: match.model,
    problem: match.problem,
    property: key.excerpt.text,
    question: {
      source: match.source,
      ltl,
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

/** A model that cannot be found still matches, so that its properties get results of their own. */
function matchesOf(workspace: Workspace, folder: string, { key, value }: Entry): Match[] {
  const pattern = withSlashes(key.excerpt.text);
  const entry = textOf(child(value, 'entry'));
  const failed = (model: string, file: string, error: unknown): Match => ({
    model,
    source: { file, path: '', entry },
    problem: messageOf(error),
  });
  if (key.excerpt.escape === '\\' && /\p{Cc}/u.test(pattern)) {
    throw new InputError('In double quotes, YAML reads a backslash as an escape. Use single quotes.', key.span);
  }
  try {
    return expandGlob(workspace, folder, pattern, key.span).map((path) => {
      const [model, file] = [relativePath(folder, path), relativePath(workspace.cwd, path)];
      try {
        return { model, source: { file, path: locate(workspace, path, key.span), entry } };
      } catch (error) {
        return failed(model, file, error);
      }
    });
  } catch (error) {
    return [failed(pattern, pattern, error)];
  }
}

function checksOf(workspace: Workspace, folder: string, root: Node): Check[] {
  const checks = new Map<string, Check>();
  const entries = new Map<string, string | undefined>();
  const models = child(root, 'models') as Mapping;
  for (const model of models.entries.values()) {
    const properties = (child(model.value, 'properties') as Mapping).entries;
    if (properties.size === 0) throw new InputError('This model has no property. Add one.', model.key.span);
    for (const match of matchesOf(workspace, folder, model)) {
      if (entries.has(match.model) && entries.get(match.model) !== match.source.entry) {
        throw new InputError(`'${match.model}' is listed above with another entry function.`, model.key.span);
      }
      entries.set(match.model, match.source.entry);
      if (checks.size + properties.size > MANIFEST_LIMITS.properties) {
        throw new InputError(`A manifest may have at most ${MANIFEST_LIMITS.properties} properties.`, model.key.span);
      }
      for (const property of properties.values()) {
        const check = checkOf(match, property, model.value, child(root, 'defaults'));
        const line = checks.get(keyOf(check))?.position?.line;
        if (line !== undefined) {
          const message = `'${check.model}' already has a property '${check.property}', from line ${line}. Rename one.`;
          throw new InputError(message, property.key.span);
        }
        checks.set(keyOf(check), check);
      }
    }
  }
  if (checks.size === 0) throw new InputError('The manifest has no property. Add a model with one.', models.span);
  return [...checks.values()];
}

/** `path` is absolute. */
export function readManifest(workspace: Workspace, path: string): Manifest {
  try {
    const file = relativePath(workspace.cwd, path);
    const { text } = decodeSource(file, readBounded(locate(workspace, path), file, MANIFEST_LIMITS.bytes));
    // To YAML, indentation pasted as non-breaking spaces would be part of the key.
    const source = sourceOf(file, text.replace(/[\u00a0\u2007\u202f]/g, ' '));
    const root = parseYaml(source);
    if (root === undefined) throw new InputError('The manifest is empty, so it has no property.', source.span(0, 0));
    const errors = validate(root).slice(0, MOST_ERRORS);
    return { checks: errors.length > 0 ? [] : checksOf(workspace, dirname(path), root), errors };
  } catch (error) {
    return { checks: [], errors: [messageOf(error)] };
  }
}
