// These read a document that has passed the schema, which is what their casts rely on.

import type { Leaf, Node } from './yaml.ts';

export function child(node: Node | undefined, key: string): Node | undefined {
  return node?.kind === 'mapping' ? node.entries.get(key)?.value : undefined;
}

export function textOf(node: Node | undefined): string | undefined {
  return (node as Leaf | undefined)?.excerpt.text;
}

/** The items of a list, or a lone value as a list of one. */
export function leavesOf(node: Node | undefined): Leaf[] {
  return (node === undefined ? [] : node.kind === 'list' ? node.items : [node]) as Leaf[];
}
