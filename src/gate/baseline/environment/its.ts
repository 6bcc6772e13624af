// The environment of an `.its` model: its actions and transitions that were deleted or can no longer fire. They are
// carried into the head's text, so that they take its types, sizes and definitions.

import type { Rule } from '../../../formats/its/syntax.ts';
import type { Range } from '../../../syntax/lexer.ts';
import type { Source, Span } from '../../../syntax/source.ts';
import { baseSourceOf, mixtureOf, type Piece } from '../../files/mixture.ts';
import { quoted } from '../change.ts';
import type { FiringIn } from '../firing.ts';
import type { Environment } from './environment.ts';
import { type Declared, isName, Outline, type Section } from './outline.ts';
import { type Correspondence, correspondenceOf } from './rules.ts';

class Mixer {
  readonly edits: (Range & { pieces: Piece[] })[] = [];
  private readonly carried = new Set<string>();
  private readonly changed = new Map<Declared, boolean>();

  constructor(
    private readonly base: Outline,
    private readonly head: Outline,
    private readonly pairs: Correspondence,
  ) {}

  /** Whether a text of the base names a constant or a define that has another meaning in the head. */
  readsChanged(range: Range, within: Section): boolean {
    return this.base
      .tokensIn(range)
      .some((token) => isName(token) && this.isChanged(this.base.lookUp(token.text, within)));
  }

  /** Adds an item of the base. `asItWas` gives it copies of the definitions that have changed. */
  add(keyword: string, range: Range, within: Section, asItWas: boolean, home = within): void {
    const { close } = this.pairs.sections.get(home)!;
    const glue = { inBase: true, start: range.start, end: range.start, text: `\n;\n${keyword} ` };
    const pieces = [glue, ...this.piecesOf(range, within, asItWas), { ...glue, text: '\n' }];
    this.edits.push({ start: close, end: close, pieces });
  }

  piecesOf(range: Range, within: Section, asItWas: boolean): Piece[] {
    let start = range.start;
    const pieces = this.base.tokensIn(range).flatMap((token) => {
      const name = isName(token) ? this.nameOf(token.text, within, asItWas) : token.text;
      if (name === token.text) return [];
      const before = { inBase: true, start, end: token.start };
      start = token.end;
      return [before, { inBase: true, start: token.start, end: token.end, text: `\`${name.replaceAll('`', '``')}\`` }];
    });
    return [...pieces, { inBase: true, start, end: range.end }];
  }

  /** What the mixture calls a name of the base, whose declaration is carried along if the head has none. */
  private nameOf(name: string, within: Section, asItWas: boolean): string {
    const { base, pairs } = this;
    const declared = base.lookUp(name, within);
    // A process that is carried whole has its own declarations in it.
    if (pairs.renamed.has(name) || declared === undefined || !pairs.sections.has(declared.owner))
      return pairs.renamed.get(name) ?? name;
    const isCopy = asItWas && this.isChanged(declared);
    if (isCopy || this.counterpartOf(name, declared) === undefined) this.carry(name, declared, isCopy, asItWas);
    return isCopy ? `${name} of the base` : name;
  }

  private carry(name: string, declared: Declared, isCopy: boolean, asItWas: boolean): void {
    const { keyword, owner } = declared;
    const type = keyword === 'enum' ? this.counterpartOf(declared.name, declared) : undefined;
    const key = JSON.stringify([owner.name, type ? name : declared.name, isCopy]);
    if (this.carried.has(key)) return;
    this.carried.add(key);
    if (type !== undefined) {
      const { end } = this.head.tokensIn(type).findLast(isName)!;
      this.edits.push({ start: end, end, pieces: [{ inBase: false, start: end, end, text: `, ${name}` }] });
      return;
    }
    this.add(keyword, declared, owner, asItWas && declared.isAbbreviation);
    const inits = keyword === 'enum' || keyword === 'type' ? [] : owner.body.inits;
    for (const init of inits)
      if (!isCopy && this.base.tokensIn(init).some(({ text }) => text === name)) this.add('init', init, owner, false);
  }

  private counterpartOf(name: string, { owner }: Declared): Declared | undefined {
    return this.head.lookUp(name, this.pairs.sections.get(owner)!);
  }

  private isChanged(declared: Declared | undefined): boolean {
    if (!declared?.isAbbreviation || !this.pairs.sections.has(declared.owner)) return false;
    if (!this.changed.has(declared)) {
      this.changed.set(declared, false);
      const current = this.counterpartOf(declared.name, declared);
      const isReworded = current && this.head.shapeOf(current, this.base) !== this.base.shapeOf(declared, this.head);
      this.changed.set(declared, isReworded === true || this.readsChanged(declared, declared.owner));
    }
    return this.changed.get(declared)!;
  }
}

function nameOf(rule: Rule, { name }: Section): string {
  return quoted(`${name && `${name}.`}${'name' in rule ? rule.name.text : `${rule.from} -> ${rule.to}`}`);
}

export function stepsOf(old: Source, current: Source, inBase: FiringIn, inHead: FiringIn): Environment | undefined {
  const [base, head] = [new Outline(old), new Outline(current)];
  const pairs = correspondenceOf(base, head);
  const mixer = new Mixer(base, head, pairs);
  const rules = [...pairs.sections.keys()].flatMap((within) => within.body.rules.map((rule) => ({ rule, within })));
  const spanIn = (source: Source, { start, end }: Range): Span => source.span(start, end);

  // To put back one that means what it meant would change nothing.
  const edited = rules.filter(({ rule, within }) => {
    const now = pairs.rules.get(rule);
    return now && (base.shapeOf(rule, head) !== head.shapeOf(now, base) || mixer.readsChanged(rule, within));
  });
  const now = inHead(edited.map(({ rule }) => spanIn(current, pairs.rules.get(rule)!)));
  const idle = edited.map((each, i) => ({ ...each, isOpen: now[i] === 'open' })).filter((_, i) => now[i] !== 'fires');
  const before = inBase(idle.map(({ rule }) => spanIn(old, rule)));

  const losses: { cause: string; range: Range; isOpen?: boolean }[] = [];
  for (const { rule, within, isOpen } of idle.filter((_, i) => before[i] !== 'never')) {
    const { start, end } = pairs.rules.get(rule)!;
    mixer.edits.push({ start, end, pieces: mixer.piecesOf(rule, within, true) });
    losses.push({ cause: `${nameOf(rule, within)} ${isOpen ? 'may' : 'can'} no longer fire`, range: rule, isOpen });
  }
  for (const { rule, within } of rules.filter(({ rule }) => !pairs.rules.has(rule))) {
    mixer.add('', rule, within, false);
    losses.push({ cause: `${nameOf(rule, within)} was deleted`, range: rule });
  }
  for (const process of base.processes.filter((each) => !pairs.sections.has(each))) {
    mixer.add('', process, process, false, base.top);
    losses.push({ cause: `the process ${quoted(process.name)} was deleted`, range: process });
  }
  if (losses.length === 0) return undefined;
  const mixture = mixtureOf(current, old, mixer.edits);
  const source = baseSourceOf(mixture);
  return {
    mixture,
    losses: losses.map(({ range, ...loss }) => ({ ...loss, span: spanIn(source, range) })),
    undone: ['With it', 'With them'],
  };
}
