// The environment of an `.its` model: its actions and transitions that were deleted or can no longer fire.

import type { Rule } from '../../../formats/its/syntax.ts';
import type { Range } from '../../../syntax/lexer.ts';
import type { Source, Span } from '../../../syntax/source.ts';
import { baseSourceOf, type Mixture, mixtureOf } from '../../files/mixture.ts';
import { quoted } from '../change.ts';
import type { Firing, FiringIn } from '../firing.ts';
import type { Environment } from './environment.ts';
import { Mixer } from './mixer.ts';
import { Outline, type Section } from './outline.ts';
import { correspondenceOf } from './rules.ts';

interface Firings {
  readonly base: FiringIn;
  readonly head: FiringIn;
  readonly mixed: (mixture: Mixture) => FiringIn;
}

/** A rule of the base, and what became of it if the head still has it. */
interface Lost {
  readonly rule: Rule;
  readonly within: Section;
  readonly now?: Firing;
}

const FATES: Record<Firing, string> = {
  fires: 'was edited',
  never: 'can no longer fire',
  open: 'may no longer fire',
  idle: 'no longer changes anything',
};

function causeOf({ rule, within: { name }, now }: Lost): string {
  const own = 'name' in rule ? rule.name.text : `${rule.from} -> ${rule.to}`;
  return `${quoted(name === '' ? own : `${name}.${own}`)} ${now === undefined ? 'was deleted' : FATES[now]}`;
}

export function stepsOf(old: Source, current: Source, firings: Firings): Environment | undefined {
  const [base, head] = [new Outline(old), new Outline(current)];
  const pairs = correspondenceOf(base, head);
  const rules: Lost[] = [...pairs.sections.keys()].flatMap((within) =>
    within.body.rules.map((rule) => ({ rule, within })),
  );
  const processes = base.processes.filter((each) => !pairs.sections.has(each));
  const mixtureWith = (lost: readonly Lost[]): Mixture => {
    const mixer = new Mixer(base, head, pairs);
    for (const { rule, within } of lost) {
      const { start, end } = pairs.rules.get(rule) ?? {};
      if (start === undefined || end === undefined) mixer.add('', rule, within, false);
      else mixer.edits.push({ start, end, pieces: mixer.piecesOf(rule, within, true) });
    }
    for (const process of processes) mixer.add('', process, process, false, base.top);
    return mixtureOf(current, old, mixer.edits);
  };
  const restored = baseSourceOf(mixtureOf(current, old, []));
  const spanIn = (source: Source, { start, end }: Range): Span => source.span(start, end);
  const idleIn = (firing: FiringIn, some: readonly Lost[]): Lost[] => {
    const found = firing(some.map(({ rule }) => spanIn(current, pairs.rules.get(rule)!)));
    return some.map((each, i) => ({ ...each, now: found[i]! })).filter(({ now }) => now !== 'fires');
  };

  // To put back one that means what it meant would change nothing.
  const meanings = new Mixer(base, head, pairs);
  const edited = rules.filter(({ rule, within }) => {
    const now = pairs.rules.get(rule);
    return now && (base.shapeOf(rule, head) !== head.shapeOf(now, base) || meanings.readsChanged(rule, within));
  });
  let idle = idleIn(firings.head, edited);
  const before = firings.base(idle.map(({ rule }) => spanIn(old, rule)));
  idle = idle.filter((_, i) => before[i] === 'fires' || before[i] === 'open');

  // One that is idle only for want of another keeps its edit, which may be the very bug.
  const lost = rules.filter(({ rule }) => !pairs.rules.has(rule));
  while (idle.length > 0) {
    if (lost.length + processes.length > 0) idle = idleIn(firings.mixed(mixtureWith(lost)), idle);
    const revives = (each: Lost): boolean =>
      firings.mixed(mixtureWith([...lost, each]))([spanIn(restored, each.rule)])[0] !== 'never';
    const next = idle.find(revives);
    if (next === undefined) break;
    lost.push(next);
    idle = idle.filter((each) => each !== next);
  }

  const losses = [
    ...lost.map((each) => ({ cause: causeOf(each), span: spanIn(restored, each.rule), isOpen: each.now === 'open' })),
    ...processes.map((each) => ({
      cause: `the process ${quoted(each.name)} was deleted`,
      span: spanIn(restored, each),
    })),
  ];
  return losses.length === 0 ? undefined : { mixture: mixtureWith(lost), losses, undone: ['With it', 'With them'] };
}
