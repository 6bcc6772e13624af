import { existsSync, mkdirSync, readdirSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { locate } from '../../gate/files/workspace.ts';
import type { Walk } from '../../gate/manifest/glob.ts';
import type { History, TreeEntry } from './history.ts';

/** As on Linux. */
const MAX_LINKS_IN_A_PATH = 40;
/** Requests for links that only might lead to a folder with models: a tenth of what GitHub allows in an hour. */
const MAX_GUESSES = 100;

interface Node {
  /** With no link in it. */
  readonly path: string;
  readonly entry?: TreeEntry;
  readonly children: Map<string, Node>;
  /** It lies in a submodule, and is read from the checkout. */
  readonly borrowed?: boolean;
}

function childOf(parent: Node, name: string, facts: Pick<Node, 'entry' | 'borrowed'> = {}): Node {
  const child = parent.children.get(name) ?? { path: posix.join(parent.path, name), children: new Map(), ...facts };
  parent.children.set(name, child);
  return child;
}

function isFolder({ entry }: Node): boolean {
  return entry === undefined || entry.kind === 'submodule';
}

/** A commit's files, copied into `folder` as they are asked for. Paths start at the repository's root. */
export class Snapshot {
  private readonly root: Node = { path: '.', children: new Map() };
  private readonly made = new Set<Node>();
  private readonly links = new Map<Node, string>();
  private guesses = 0;
  /** The submodules that were looked into, and that the checkout has at another commit or no longer. */
  readonly unseen = new Set<string>();

  constructor(
    private readonly folder: string,
    private readonly history: History,
    entries: Iterable<TreeEntry>,
    /** Whether the commit that is checked out has the same. */
    private readonly isUnchanged: (entry: TreeEntry) => Promise<boolean>,
  ) {
    for (const entry of entries) {
      const steps = entry.path.split('/');
      const parent = steps.slice(0, -1).reduce((node, step) => childOf(node, step), this.root);
      childOf(parent, steps.at(-1)!, { entry });
    }
  }

  /** Copies these files and folders, and the links on the way. Gives the content of each that is a file. */
  async copy(paths: readonly string[]): Promise<Map<string, Buffer>> {
    const files: [string, Node][] = [];
    for (const path of new Set(paths)) {
      const node = await this.resolve(path);
      if (node && isFolder(node)) mkdirSync(join(this.folder, node.path), { recursive: true });
      else if (node) files.push([path, node]);
    }
    const blobs = await this.history.contents(files.flatMap(([, node]) => (node.borrowed ? [] : node.entry!)));
    const copied = new Map<string, Buffer>();
    for (const [path, node] of files) {
      const content = node.borrowed ? this.history.onDisk(node.entry!) : blobs.get(node.entry!.id);
      if (content === undefined) continue;
      this.make(node, (target) => writeFileSync(target, content, { flag: 'wx' }));
      copied.set(path, content);
    }
    // Windows has two kinds of link, and Node tells which to make by the target.
    for (const [node, target] of [...this.links].reverse()) this.make(node, (link) => symlinkSync(target, link));
    return copied;
  }

  /** The paths below `start` that a glob names. */
  async search(start: string, { matches, enters, depth }: Walk): Promise<string[]> {
    const found: string[] = [];
    const followed = new Set<Node>();
    const visit = async (folder: Node, prefix: string, left: number): Promise<void> => {
      const children = [...(await this.childrenOf(folder))];
      const links = children.flatMap(([, { entry }]) => (left > 1 && entry?.kind === 'link' ? entry : []));
      const known = await this.history.atHand(links);
      for (const [name, child] of children) {
        if (!isFolder(child) && matches(prefix + name)) found.push(posix.join(start, prefix + name));
        if (left <= 1 || !enters(name) || child.entry?.kind === 'file') continue;
        if (isFolder(child)) await visit(child, `${prefix}${name}/`, left - 1);
        else if (known.has(child.entry!.id) || (await this.isWorthAGuess(child.entry!))) {
          const target = await this.resolve(child.path);
          if (!target || !isFolder(target) || followed.has(target)) continue;
          followed.add(target);
          await visit(target, `${prefix}${name}/`, left - 1);
        }
      }
    };
    const first = await this.resolve(start);
    if (first) await visit(first, '', depth);
    return found;
  }

  /** A link that the change left alone and that a sparse checkout lacks is seen by the check of neither commit. */
  private async isWorthAGuess(link: TreeEntry): Promise<boolean> {
    if (await this.isUnchanged(link)) return false;
    if (++this.guesses <= MAX_GUESSES) return true;
    throw new Error(`the change touches over ${MAX_GUESSES} links that a glob may follow; narrow the glob`);
  }

  private async resolve(path: string): Promise<Node | undefined> {
    if (posix.isAbsolute(path)) return undefined;
    const [steps, trail] = [path.split('/'), [this.root]];
    for (let links = 0; steps.length > 0 && trail.length > 0; ) {
      const step = steps.shift()!;
      if (step === '..') trail.pop();
      if (step === '..' || step === '.' || step === '') continue;
      const children = await this.childrenOf(trail.at(-1)!);
      // On Windows and macOS, the gate finds a file whose name differs in case.
      const node = children.get(step) ?? [...children].find(([name]) => name.toLowerCase() === step.toLowerCase())?.[1];
      if (node === undefined) return undefined;
      if (node.entry?.kind !== 'link') {
        trail.push(node);
        continue;
      }
      const target = (await this.history.contents([node.entry])).get(node.entry.id)!.toString();
      if (posix.isAbsolute(target) || ++links > MAX_LINKS_IN_A_PATH) return undefined;
      this.links.set(node, target);
      steps.unshift(...target.split('/'));
    }
    return trail.at(-1);
  }

  /** A submodule's files are in no tree of this repository. If it is at the same commit, the checkout has them. */
  private async childrenOf(node: Node): Promise<ReadonlyMap<string, Node>> {
    const { entry, children, path } = node;
    if (children.size > 0 || !isFolder(node) || (!node.borrowed && entry === undefined)) return children;
    const { folder: root } = this.history;
    const isThere = existsSync(join(root, path));
    // One that was not checked out is seen by the check of neither commit.
    if (isThere && statSync(join(root, path)).isDirectory() && readdirSync(join(root, path)).length === 0)
      return children;
    if (!node.borrowed && !(await this.isUnchanged(entry!))) this.unseen.add(path);
    if (this.unseen.has(path) || !isThere) return children;
    for (const each of readdirSync(locate({ cwd: root, root }, join(root, path)), { withFileTypes: true })) {
      const file = each.isFile() ? ({ path: posix.join(path, each.name), id: '', kind: 'file' } as const) : undefined;
      if (each.name !== '.git' && (file || each.isDirectory()))
        childOf(node, each.name, { entry: file, borrowed: true });
    }
    return children;
  }

  private make(node: Node, write: (path: string) => void): void {
    if (this.made.has(node)) return;
    this.made.add(node);
    // Where case is ignored, a link may stand in the place of a folder, and nothing may be written through it.
    let folder = this.folder;
    for (const step of dirname(node.path).split('/')) {
      folder = join(locate({ cwd: this.folder, root: this.folder }, folder), step);
      mkdirSync(folder, { recursive: true });
    }
    write(join(locate({ cwd: this.folder, root: this.folder }, folder), posix.basename(node.path)));
  }
}
