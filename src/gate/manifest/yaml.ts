import { isAlias, isScalar, isSeq, type ParsedNode, parseDocument, type Scalar, type YAMLError } from 'yaml';
import { InputError } from '../../syntax/diagnostic.ts';
import type { Source, Span } from '../../syntax/source.ts';
import type { Excerpt } from './excerpt.ts';
import { MANIFEST_LIMITS } from './limits.ts';

/** YAML with aliases and merge keys resolved, and with the place of every key and value. */
export type Node = Leaf | List | Mapping;

interface Placed {
  readonly span: Span;
  /** Its extent with every alias expanded. */
  readonly nodes: number;
  readonly characters: number;
}

export interface Leaf extends Placed {
  readonly kind: 'leaf';
  readonly value: unknown;
  /** The text as typed, also where `value` is a number. */
  readonly excerpt: Excerpt;
}

interface List extends Placed {
  readonly kind: 'list';
  readonly items: readonly Node[];
}

export interface Mapping extends Placed {
  readonly kind: 'mapping';
  readonly entries: ReadonlyMap<string, Entry>;
}

export interface Entry {
  readonly key: Leaf;
  readonly value: Node;
}

export const QUOTE_IT = 'If this is a formula or a glob, put it in single quotes.';

const MEANINGS: Readonly<Record<string, string>> = {
  '!': 'a tag',
  '&': 'an anchor',
  '*': 'an alias',
  '[': 'a list',
  '{': 'a mapping',
  '|': 'a block of text',
  '>': 'a block of text',
  '- ': 'a list',
  '`': 'a reserved character',
  '@': 'a reserved character',
};

const ESCAPES: Partial<Record<Scalar.Type, Excerpt['escape']>> = { QUOTE_DOUBLE: '\\', QUOTE_SINGLE: "'" };

function misread(lead: string): string {
  return `YAML reads a leading '${lead.trim()}' as the start of ${MEANINGS[lead]}. ${QUOTE_IT}`;
}

function explain({ code, message, pos }: YAMLError, { text }: Source): string {
  if (code === 'MULTIPLE_DOCS') return "A manifest is one YAML document. Remove this '---'.";
  if (code === 'TAB_AS_INDENT') return 'YAML does not allow tabs as indentation. Use spaces.';
  if (code === 'RESOURCE_EXHAUSTION') return `The manifest is nested deeper than ${MANIFEST_LIMITS.depth} levels.`;
  if (code === 'BAD_DQ_ESCAPE') return 'In double quotes, YAML reads a backslash as an escape. Use single quotes.';
  if (text[pos[0]] === '@') return misread('@');
  const line = text.slice(text.lastIndexOf('\n', pos[0] - 1) + 1, pos[0] + 200).split('\n', 1)[0]!;
  const lead = /(?:: +|^ *- +|^ *(?=[^ -]))([!&*[{|>`]|- )/.exec(line.slice(0, 1000))?.[1];
  return `This is not valid YAML: ${message}.${lead === undefined ? '' : ` ${misread(lead)}`}`;
}

function leafOf(scalar: Scalar.Parsed, source: Source): Leaf {
  const block = scalar.type === 'BLOCK_FOLDED' || scalar.type === 'BLOCK_LITERAL';
  const quotes = scalar.type === 'QUOTE_SINGLE' || scalar.type === 'QUOTE_DOUBLE' ? 1 : 0;
  const outer = source.text.slice(scalar.range[0] + quotes, scalar.range[1] - quotes);
  const body = block ? outer.replace(/^.*\n?/, '').trimStart() : outer;
  const start = scalar.range[1] - quotes - body.length;
  const raw = body.trimEnd();
  const span = source.span(start, start + raw.length);
  const text = typeof scalar.value === 'string' ? scalar.value.trimEnd() : scalar.source;
  const cut = scalar.type === 'PLAIN' && /^[ \t]+#/.test(source.text.slice(scalar.range[1], scalar.range[1] + 80));
  const advice = cut ? "YAML reads the ' #' after it as the start of a comment." : undefined;
  const excerpt = { text, raw, span, escape: ESCAPES[scalar.type!], advice };
  return { kind: 'leaf', value: scalar.value, excerpt, span, nodes: 1, characters: text.length };
}

function extentOf(children: readonly Node[], span: Span): Placed {
  const nodes = children.reduce((sum, child) => sum + child.nodes, 1);
  const characters = children.reduce((sum, child) => sum + child.characters, 0);
  if (nodes > MANIFEST_LIMITS.nodes || characters > MANIFEST_LIMITS.characters) {
    const limit = `${MANIFEST_LIMITS.nodes} values or ${MANIFEST_LIMITS.characters} characters`;
    throw new InputError(`With its aliases expanded, the manifest is over the limit of ${limit}.`, span);
  }
  return { span, nodes, characters };
}

function mappingOf(pairs: readonly Entry[], span: Span): Mapping {
  const entries = new Map<string, Entry>();
  const own = new Map<string, Span>();
  const extent = extentOf(
    pairs.flatMap(({ key, value }) => [key, value]),
    span,
  );
  for (const pair of pairs) {
    const { key, value } = pair;
    const name = key.excerpt.text;
    const first = own.get(name);
    if (first) throw new InputError(`The key '${name}' is already used on line ${first.line}.`, key.span);
    if (name === '__proto__') throw new InputError(`'${name}' cannot be a key. Choose another name.`, key.span);
    own.set(name, key.span);
    if (name !== '<<') entries.set(name, pair);
    for (const merged of name !== '<<' ? [] : value.kind === 'list' ? value.items : [value]) {
      if (merged.kind !== 'mapping') throw new InputError("'<<' merges mappings only, as in '<<: *common'.", key.span);
      for (const [other, entry] of merged.entries) if (!entries.has(other)) entries.set(other, entry);
    }
  }
  return { kind: 'mapping', entries, ...extent };
}

/**
 * `undefined` for an empty document. Aliases and duplicate keys are handled here, because the library takes quadratic
 * time for both. Tags are refused: they would swallow the negation in `! F x > 0`.
 */
export function parseYaml(source: Source): Node | undefined {
  const { contents, errors } = parseDocument(source.text, { uniqueKeys: false, prettyErrors: false, schema: 'core' });
  if (errors[0]) throw new InputError(explain(errors[0], source), source.span(errors[0].pos[0], errors[0].pos[1]));
  const anchors = new Map<string, Node>();

  const refuse = (lead: string, node: ParsedNode): InputError => {
    const at = source.text.lastIndexOf(lead, lead === '*' ? node.range[0] : node.range[0] - 1);
    return new InputError(misread(lead), source.span(at, at + 1));
  };
  const build = (node: Exclude<ParsedNode, { source: string; resolve: unknown }>, depth: number): Node => {
    if (isScalar(node)) return leafOf(node, source);
    const span = source.span(node.range[0], node.range[0] + 1);
    if (depth > MANIFEST_LIMITS.depth) {
      throw new InputError(`The manifest is nested deeper than ${MANIFEST_LIMITS.depth} levels.`, span);
    }
    if (isSeq(node)) {
      const items = node.items.map((item) => convert(item as ParsedNode, depth + 1));
      return { kind: 'list', items, ...extentOf(items, span) };
    }
    const pairs = node.items.map((pair): Entry => {
      const key = convert(pair.key, depth + 1);
      if (key.kind !== 'leaf') throw new InputError(`A key must be text. ${QUOTE_IT}`, key.span);
      if (pair.value === null) throw new InputError(`'${key.excerpt.text}' needs a value.`, key.span);
      return { key, value: convert(pair.value, depth + 1) };
    });
    return mappingOf(pairs, span);
  };
  const convert = (node: ParsedNode, depth: number): Node => {
    if (isAlias(node)) {
      const target = anchors.get(node.source);
      if (target === undefined) throw refuse('*', node);
      return target;
    }
    if (node.tag !== undefined) throw refuse('!', node);
    if (node.anchor !== undefined && !/^[\p{L}\p{N}_.-]+$/u.test(node.anchor)) throw refuse('&', node);
    const built = build(node, depth);
    if (node.anchor !== undefined) anchors.set(node.anchor, built);
    return built;
  };
  return contents === null ? undefined : convert(contents, 0);
}
