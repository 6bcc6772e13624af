import type { Check } from '../check.ts';
import type { Excerpt } from '../manifest/excerpt.ts';
import type { Weakening } from '../report.ts';
import type { Outline } from '../workers/protocol.ts';

/** A property on one side of a change. It has no outline if it or its model could not be read. */
export interface Version {
  readonly check: Check;
  readonly outline?: Outline;
}

export type Change = Pick<Weakening, 'kind' | 'message'>;

function oneLine({ text }: Excerpt): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** The formulas that `later` has and `earlier` lacks: by meaning if both could be read, and otherwise by text. */
function added(earlier: Version, later: Version, part: 'ltl' | 'init' | 'assume'): string[] {
  const keys = ({ check, outline }: Version): readonly string[] =>
    earlier.outline && later.outline ? [outline![part]].flat() : [check.question[part]].flat().map(oneLine);
  const [known, own] = [new Set(keys(earlier)), keys(later)];
  return [later.check.question[part]]
    .flat()
    .filter((_, i) => !known.has(own[i]!))
    .map(oneLine);
}

function rewordings(base: Version, head: Version): string[] {
  const before = oneLine(base.check.question.ltl);
  return added(base, head, 'ltl').map((after) =>
    after === before
      ? `The formula '${after}' means something else now: a definition that it uses has changed.`
      : `The formula changed from '${before}' to '${after}'.`,
  );
}

/** A violation is easier to find among more runs, so where one is expected, to lift a restriction is to ask less. */
function widenings(base: Version, head: Version): string[] {
  if (base.check.expect !== 'violated' || head.check.expect !== 'violated') return [];
  return [...added(head, base, 'assume'), ...added(head, base, 'init')].map(
    (text) => `The expected violation no longer has to meet '${text}'.`,
  );
}

function downgrades({ check: base }: Version, { check: head }: Version): string[] {
  const lenient = head.onUnknown === 'warn';
  return [
    base.expect !== head.expect && `The expected verdict changed from ${base.expect} to ${head.expect}.`,
    base.severity === 'error' && head.severity === 'warning' && 'The severity changed from error to warning.',
    lenient && base.onUnknown === 'fail' && 'An unknown verdict no longer fails the gate.',
    lenient &&
      head.timeout < base.timeout &&
      `The timeout fell from ${base.timeout} s to ${head.timeout} s, and unknown passes.`,
  ].filter((message) => message !== false);
}

function restrictions(base: Version, head: Version): string[] {
  const [before, after] = [base, head].map(({ check }) => check.question.source.entry ?? 'main');
  const fairer = [...(head.outline?.fairness ?? [])].filter(
    ([name, strength]) => strength > (base.outline?.fairness.get(name) ?? strength),
  );
  return [
    ...added(base, head, 'assume').map((text) => `The assumption '${text}' is new, or means something else now.`),
    ...added(base, head, 'init').map((text) => `The initial condition '${text}' is new, or means something else now.`),
    ...(before === after ? [] : [`The entry function changed from ${before} to ${after}.`]),
    ...(fairer.length === 0 ? [] : [`More fairness is now assumed of ${fairer.map(([name]) => name).join(', ')}.`]),
  ];
}

/** The ways in which a change has made one property easier to pass, one of each kind at most. */
export function weakenings(base: Version, head: Version): Change[] {
  const found: [Change['kind'], string[]][] = [
    ['reworded', rewordings(base, head)],
    ['downgraded', [...downgrades(base, head), ...widenings(base, head)]],
    ['new-assumptions', restrictions(base, head)],
  ];
  return found.flatMap(([kind, sentences]) => (sentences.length > 0 ? [{ kind, message: sentences.join(' ') }] : []));
}

export function removal({ question }: Check): Change {
  return { kind: 'removed', message: `The property '${oneLine(question.ltl)}' was removed or renamed.` };
}

/** Whether both sides ask the same of their models and expect the same answer. */
export function sameQuestion(base: Version, head: Version): boolean {
  const parts = ['ltl', 'init', 'assume'] as const;
  return (
    base.check.expect === head.check.expect &&
    base.check.question.source.entry === head.check.question.source.entry &&
    parts.every((part) => added(base, head, part).length + added(head, base, part).length === 0)
  );
}
