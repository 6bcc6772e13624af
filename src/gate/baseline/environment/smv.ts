// The environment of an SMV model: the absence of each INVAR and TRANS that is new, and of each new conjunct of one.

import { Tokens } from '../../../formats/smv/lexer.ts';
import { parseModules } from '../../../formats/smv/parse.ts';
import { type Expression, type Module, textOf } from '../../../formats/smv/syntax.ts';
import type { Range } from '../../../syntax/lexer.ts';
import type { Source } from '../../../syntax/source.ts';
import { mixtureOf, type Piece } from '../../files/mixture.ts';
import { quoted } from '../change.ts';
import { matchUp } from '../match.ts';
import type { Environment } from './environment.ts';

/** A conjunct of a constraint, or an assignment other than `init`. */
interface Rule {
  readonly kind: 'INVAR' | 'TRANS' | 'ASSIGN';
  readonly range: Range;
  readonly module: Module;
  readonly words: readonly string[];
  /** The outermost, which an edit keeps and a rule that is split does not. */
  readonly operator?: string;
  /** The variables that it gives a value: those in `next`, and the left side of an assignment or of an INVAR's `=`. */
  readonly subjects: readonly string[];
}

function conjunctsOf(node: Expression): readonly Expression[] {
  return node.kind === 'operation' && node.operator === '&' ? node.operands.flatMap(conjunctsOf) : [node];
}

function rootOf(node: Expression): string[] {
  return node.kind === 'name' ? [node.name] : 'base' in node ? rootOf(node.base) : [];
}

function wordsIn(source: Source, { start, end }: Range): string[] {
  const [tokens, words] = [new Tokens({ ...source, text: source.text.slice(start, end) }), [] as string[]];
  while (tokens.current.kind !== 'end') words.push(tokens.take().text);
  return words;
}

function rulesOf(source: Source, modules: Iterable<Module>): Rule[] {
  return [...modules].flatMap((module) =>
    module.declarations.flatMap((each): Rule[] => {
      if (each.kind === 'assignment' && each.time !== 'init')
        return [
          {
            kind: 'ASSIGN',
            range: each,
            module,
            words: wordsIn(source, each),
            operator: '=',
            subjects: rootOf(each.target),
          },
        ];
      if (each.kind !== 'INVAR' && each.kind !== 'TRANS') return [];
      const { kind } = each;
      return conjunctsOf(each.operands[0]!).map((range) => {
        const written = wordsIn(source, range);
        const isBracketed = range.kind === 'operation' ? range.isBracketed : written[0] === '(';
        const words = isBracketed ? written.slice(1, -1) : written;
        const defined =
          range.kind === 'operation' && /^(=|<->)$/.test(range.operator) ? rootOf(range.operands[0]!) : [];
        const subjects = kind === 'INVAR' ? defined : words.filter((_, i) => words[i - 2] === 'next');
        return { kind, range, module, words, subjects, operator: 'operator' in range ? range.operator : undefined };
      });
    }),
  );
}

function variablesOf(modules: readonly Module[]): Set<string> {
  const declarations = modules.flatMap(({ declarations }) => declarations);
  return new Set(declarations.flatMap((each) => (each.kind === 'variable' ? rootOf(each.target) : [])));
}

/** Where further sections of a module can be written. */
function endOf({ text }: Source, { start }: Module, modules: ReadonlyMap<string, Module>): number {
  const next = [...modules.values()].find((module) => module.start > start);
  return next === undefined ? text.length : text.lastIndexOf('MODULE', next.start - 1);
}

export function constraintsOf(old: Source, current: Source): Environment | undefined {
  const [before, after] = [parseModules(old), parseModules(current)];
  const [base, head] = [rulesOf(old, before.values()), rulesOf(current, after.values())];
  const [oldNames, names] = [variablesOf([...before.values()]), variablesOf([...after.values()])];
  const isRenamed = (a: string, b: string): boolean =>
    oldNames.has(a) && !names.has(a) && names.has(b) && !oldNames.has(b);
  const isHome = (a: Module, b: Module): boolean => a.name === b.name || (!after.has(a.name) && !before.has(b.name));
  const isAlike = (a: Rule, b: Rule): boolean => a.kind === b.kind && isHome(a.module, b.module);
  const isSuccessor = (a: Rule, b: Rule): boolean =>
    a.kind !== 'INVAR' &&
    b.kind !== 'INVAR' &&
    isHome(a.module, b.module) &&
    a.subjects.some((name) => b.subjects.includes(name));
  const pairs = matchUp(base, head, [
    (a, b) => isAlike(a, b) && a.words.join(' ') === b.words.join(' '),
    (a, b) =>
      isAlike(a, b) &&
      a.words.length === b.words.length &&
      a.words.every((word, i) => word === b.words[i] || isRenamed(word, b.words[i]!)),
    // Another rule for the same variables is the change under review.
    (a, b) => isAlike(a, b) && a.kind === 'ASSIGN' && a.subjects[0] === b.subjects[0],
    (a, b) => isSuccessor(a, b) && a.operator === b.operator,
    isSuccessor,
  ]);
  const kept = new Set(pairs.values());
  const isFresh = (name: string, module: Module): boolean =>
    variablesOf([module]).has(name) &&
    !variablesOf([...before.values()].filter((each) => isHome(each, module))).has(name);
  const added = head.filter((rule) => {
    const { kind, module, subjects, words } = rule;
    const variables = subjects.length > 0 ? subjects : words.filter((word) => names.has(word));
    const isDefinition = variables.length > 0 && variables.every((name) => isFresh(name, module));
    return kind !== 'ASSIGN' && !kept.has(rule) && !isDefinition;
  });
  if (added.length === 0) return undefined;

  // A rule that was split, or that gave way to new ones, is put back. Else the mixture would leave open what neither
  // version does.
  const subjects = new Set(added.flatMap((rule) => rule.subjects));
  const isSplit = (rule: Rule): boolean =>
    pairs.get(rule)!.kind !== 'ASSIGN' &&
    rule.subjects.some((name) => subjects.has(name)) &&
    rule.operator !== pairs.get(rule)!.operator;
  const isReadable = ({ words }: Rule): boolean => words.every((word) => names.has(word) || !oldNames.has(word));
  const restored = base.filter(
    (rule) => isReadable(rule) && (pairs.has(rule) ? isSplit(rule) : rule.kind !== 'ASSIGN'),
  );
  const glue = (text: string, start: number): Piece => ({ inBase: true, start, end: start, text });
  const additions = restored.flatMap(({ kind, range: { start, end }, module }) => {
    const home = added.find((each) => isHome(module, each.module))?.module;
    if (home === undefined) return [];
    const close = endOf(current, home, after);
    const pieces = [glue(`\n${kind} `, start), { inBase: true, start, end }, glue(';\n', end)];
    return { start: close, end: close, pieces };
  });
  const blanked = [...added, ...restored.flatMap((rule) => pairs.get(rule) ?? [])].map(({ range: { start, end } }) => ({
    start,
    end,
    pieces: [{ inBase: false, start, end, text: ' TRUE ' }],
  }));
  return {
    mixture: mixtureOf(current, old, [...blanked, ...additions]),
    losses: added.map(({ kind, range }) => ({
      cause: `${quoted(`${kind} ${textOf(current.text, range)}`)} was added`,
    })),
    undone: ['Without it', 'Without them'],
  };
}
