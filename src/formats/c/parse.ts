import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Parser, TreeCursor } from 'web-tree-sitter';
import { MAX_C_NESTING } from '../../syntax/limits.ts';
import type { Source } from '../../syntax/source.ts';
import { quote } from '../../syntax/suggest.ts';
import { isIdentifier, type Place, refuseAt, type Token } from './tokens.ts';

/** A node of tree-sitter's C grammar, copied out of wasm memory. */
export interface Node extends Place {
  readonly type: string;
  /** The role in its parent, such as `condition`. */
  readonly field: string | null;
  /** Without punctuation and keywords, other than operators and the words that size a type. */
  readonly children: readonly Node[];
  /** The first token, which is the whole text of a name, literal or operator. */
  readonly text: string;
}

export function child(node: Node, field: string): Node | undefined {
  return node.children.find((candidate) => candidate.field === field);
}

export function children(node: Node, field: string | null): Node[] {
  return node.children.filter((candidate) => candidate.field === field);
}

/** In the bundle the file lies beside this one; from source it is in node_modules. */
function readWasm(bundled: URL, installed: string): Uint8Array<ArrayBuffer> {
  return readFileSync(existsSync(bundled) ? bundled : createRequire(import.meta.url).resolve(installed));
}

async function loadParser(): Promise<Parser> {
  const { Language, Parser } = await import('web-tree-sitter');
  const runtime = readWasm(new URL('web-tree-sitter.wasm', import.meta.url), 'web-tree-sitter/web-tree-sitter.wasm');
  await Parser.init({ wasmBinary: runtime });
  const grammar = readWasm(new URL('tree-sitter-c.wasm', import.meta.url), 'tree-sitter-c/tree-sitter-c.wasm');
  return new Parser().setLanguage(await Language.load(grammar));
}

let loaded: Promise<Parser> | undefined;

/** The grammar reads `-x++` as `(-x)++`, but in C the postfix operator binds tighter. */
function bindPostfix(node: Node): Node {
  const [operand, operator] = node.children;
  if (node.type !== 'update_expression' || operator?.field !== 'operator') return node;
  const isPrefixed = /^(unary|cast)_expression$/.test(operand!.type);
  if (!isPrefixed) return node;
  const [prefix, inner] = [operand!.children[0]!, operand!.children[1]!];
  const update = {
    ...node,
    field: inner.field,
    start: inner.start,
    children: [{ ...inner, field: 'argument' }, operator],
  };
  return { ...operand!, field: node.field, end: node.end, children: [prefix, bindPostfix(update)] };
}

/** Copies a tree over `tokens`, which were joined with spaces. */
class Copier {
  private readonly offsets: number[] = [];

  constructor(
    private readonly source: Source,
    private readonly tokens: readonly Token[],
  ) {
    let offset = 0;
    for (const { text } of tokens) {
      this.offsets.push(offset);
      offset += text.length + 1;
    }
  }

  tokenAt(offset: number): Token {
    let [low, high] = [0, this.offsets.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.offsets[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return this.tokens[low]!;
  }

  copy(cursor: TreeCursor, depth: number): Node {
    const [type, field] = [cursor.nodeType, cursor.currentFieldName];
    const { text, start } = this.tokenAt(cursor.startIndex);
    const { end } = this.tokenAt(cursor.endIndex - 1);
    // An `else if` is two levels of the tree.
    if (depth > 2 * MAX_C_NESTING) {
      refuseAt(this.source, { start, end }, `Statements and operators may be nested at most ${MAX_C_NESTING} deep.`);
    }
    const copies: Node[] = [];
    if (cursor.gotoFirstChild()) {
      do {
        const isKept = cursor.nodeIsNamed || cursor.currentFieldId !== 0 || type === 'sized_type_specifier';
        if (isKept) copies.push(this.copy(cursor, depth + 1));
      } while (cursor.gotoNextSibling());
      cursor.gotoParent();
    }
    const swallows = (part: Node): boolean => part.type === 'case_statement' && children(part, null).length > 1;
    if (!/^(compound|case)_statement$/.test(type) && copies.some(swallows)) {
      refuseAt(this.source, copies.find(swallows)!, 'Put braces around this case and its statement.');
    }
    return bindPostfix({ type, field, children: copies, text, start, end });
  }

  /** Reports the first of the innermost faults. */
  refuseFault(cursor: TreeCursor): never {
    let fault = cursor.currentNode;
    while (cursor.gotoFirstChild()) {
      let found = cursor.currentNode.hasError;
      while (!found && cursor.gotoNextSibling()) found = cursor.currentNode.hasError;
      if (!found) break;
      fault = cursor.currentNode;
    }
    if (!fault.isMissing) this.refuseNear(fault.startIndex);
    const token = this.tokenAt(fault.startIndex - 1);
    const missing = fault.isNamed ? 'something' : quote(fault.type);
    return refuseAt(this.source, token, `Syntax error: ${missing} is missing after ${describe(token)}.`);
  }

  refuseNear(offset: number): never {
    const token = this.tokenAt(offset);
    return refuseAt(this.source, token, `Syntax error near ${describe(token)}.`);
  }
}

function describe(token: Token): string {
  const { text } = token;
  if (/^[ -~]*$/.test(text) || isIdentifier(token)) return quote(text);
  return `the character U+${/[^ -~]/u.exec(text)![0].codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** Recovery from errors can take quadratic time, so it is given up after this many reports of progress. */
const RECOVERY_BUDGET = 20;

export async function parse(source: Source, tokens: readonly Token[]): Promise<readonly Node[]> {
  if (tokens.length === 0) return [];
  const copier = new Copier(source, tokens);
  // The grammar would take these for a directive, a line splice or the end of the file.
  const stray = tokens.find(({ text }) => /^[#\\'"\p{Cc}]$/u.test(text));
  if (stray !== undefined) refuseAt(source, stray, `Syntax error near ${describe(stray)}.`);
  loaded ??= loadParser();
  const parser = await loaded;
  const faults: number[] = [];
  parser.reset();
  const tree = parser.parse(tokens.map(({ text }) => text).join(' '), null, {
    progressCallback: ({ hasError, currentOffset }) => hasError && faults.push(currentOffset) > RECOVERY_BUDGET,
  });
  // Progress is counted in bytes of UTF-16.
  if (tree === null) return copier.refuseNear(faults[0]! / 2);
  const cursor = tree.walk();
  try {
    return tree.rootNode.hasError ? copier.refuseFault(cursor) : copier.copy(cursor, 0).children;
  } finally {
    cursor.delete();
    tree.delete();
  }
}
