// Completes what the manifest lists with the properties that only the models' own files can tell.

import { hasTypes, readsOtherFiles, WELL_FORMED } from '../../formats/extensions.ts';
import { nearest } from '../../syntax/suggest.ts';
import { type Check, keyOf, readingKey } from '../check.ts';
import type { Message, Position } from '../report.ts';
import type { Excerpt } from './excerpt.ts';
import { matcherOf } from './only.ts';

/** One model at one size, as an entry of the manifest gives it. */
export interface Listing {
  /** Their names lack `suffix`. */
  readonly checks: readonly Check[];
  /** The settings of an embedded property that has none of its own. */
  readonly template: Check;
  readonly allEmbedded: boolean;
  readonly suffix: string;
}

/** What reading a model shows. */
export interface Survey {
  readonly digest: string;
  readonly embedded: readonly EmbeddedInfo[];
}

interface EmbeddedInfo {
  readonly name: string;
  readonly text: string;
  readonly position: Position;
  readonly mandatory?: boolean;
}

/** Reads the model of a check, or says why that failed. */
export type Surveyor = (check: Check) => Promise<Survey | Message>;

interface Needs {
  readonly only?: readonly string[];
  /** Whether versions of the models will be compared. */
  readonly digests: boolean;
}

/** Stands for the embedded properties of a model when there are none, or they cannot be told. */
const EMBEDDED = 'embedded';

export function standsForEmbedded({ property, problem }: Check): boolean {
  return problem !== undefined && (property === EMBEDDED || property.startsWith(`${EMBEDDED} [`));
}

export function suffixOf(constants: Iterable<readonly [string, string]>): string {
  const parts = [...constants].map(([name, value]) => `${name}=${value}`);
  return parts.length === 0 ? '' : ` [${parts.join(', ')}]`;
}

function located(check: Check, { name, text, position, mandatory }: EmbeddedInfo): Check {
  const ltl = { text, raw: text, span: position };
  // A step that leaves a type must be reported even if no run that meets the assumptions takes it.
  const assume = mandatory ? [] : check.question.assume;
  return { ...check, property: name, position, question: { ...check.question, ltl, embedded: name, assume } };
}

function failing(template: Check, property: string, problem: Message): Check {
  return { ...template, property, problem: { ...problem, position: problem.position ?? template.position } };
}

function completed({ checks, template, allEmbedded }: Listing, survey: Survey): Check[] {
  const infos = new Map(survey.embedded.map((info) => [info.name, info]));
  const stated = checks.flatMap((check): Check[] => {
    const { property, question } = check;
    const info = infos.get(property);
    if (question.embedded !== undefined) {
      if (info !== undefined) return [located(check, info)];
      // Its settings may stay while a model comes to have no step that could leave a type.
      if (property === WELL_FORMED) return [];
      const best = nearest(property, infos.keys());
      const advice = best === undefined ? "Give it a formula, under 'ltl'." : `Did you mean '${best}'?`;
      return [failing(check, property, { message: `The model's file states no property '${property}'. ${advice}` })];
    }
    if (info === undefined || !(allEmbedded || info.mandatory)) return [check];
    return [
      failing(check, property, { message: `The model has a property '${property}' of its own. Rename this one.` }),
    ];
  });
  const named = new Set(checks.map(({ property }) => property));
  const others = survey.embedded.filter(({ name, mandatory }) => (allEmbedded || mandatory) && !named.has(name));
  const all = [...stated, ...others.map((info) => located(template, info))];
  if (all.some(({ property }) => property !== WELL_FORMED || !infos.has(WELL_FORMED))) return all;
  const message = 'This model has no property: its file states none. Add one there, or give a formula.';
  return [failing(template, EMBEDDED, { message }), ...all];
}

function isAnyChosen(
  { template: { model }, suffix }: Listing,
  names: readonly string[],
  only: Needs['only'] = [],
): boolean {
  const matching = matcherOf(only);
  return names.some((name) => only.length === 0 || matching({ model, property: name + suffix }).length > 0);
}

/** Bad input fails each listed check that is chosen anyway. Anything else has to, as a property may have gone unseen. */
function unsurveyed(listing: Listing, { only }: Needs, problem: Message): readonly Check[] {
  const { checks, template } = listing;
  const names = checks.map(({ property }) => property);
  const isMissed =
    !isAnyChosen(listing, names, only) && (checks.length === 0 || needsSurvey(listing, { only, digests: false }));
  return problem.fault || isMissed ? [...checks, failing(template, EMBEDDED, problem)] : checks;
}

function needsSurvey(listing: Listing, { only, digests }: Needs): boolean {
  const { checks, template, allEmbedded } = listing;
  const { file } = template.question.source;
  if (allEmbedded || (digests && readsOtherFiles(file))) return true;
  const names = [
    ...checks.flatMap(({ question }) => question.embedded ?? []),
    ...(hasTypes(file) ? [WELL_FORMED] : []),
  ];
  return isAnyChosen(listing, names, only);
}

async function checksOfListing(listing: Listing, needs: Needs, surveyor: Surveyor): Promise<readonly Check[]> {
  const { template } = listing;
  if (template.problem !== undefined) return unsurveyed(listing, needs, template.problem);
  if (!needsSurvey(listing, needs)) return listing.checks;
  const survey = await surveyor(template);
  if ('message' in survey) return unsurveyed(listing, needs, survey);
  return completed(listing, survey).map((check) => ({ ...check, modelDigest: survey.digest }));
}

interface Found {
  readonly check: Check;
  /** Its entry names it, and does not only take it along with the model's others. */
  readonly isNamed: boolean;
}

/** The entry that names a property gives its settings. */
function merged(first: Found, second: Found): Found {
  const main = second.isNamed ? second : first;
  if (main.isNamed && main.check.question.embedded !== WELL_FORMED) return main;
  // What both entries assume covers the runs of either.
  const common = (key: 'init' | 'assume'): Excerpt[] =>
    first.check.question[key].filter(({ text }) => second.check.question[key].some((other) => other.text === text));
  const question = { ...main.check.question, init: common('init'), assume: common('assume') };
  return { ...main, check: { ...main.check, question } };
}

/** Several entries may match one model, and each would add the same embedded property. */
function add(all: Map<string, Found>, found: Found): void {
  const { check } = found;
  const earlier = all.get(keyOf(check));
  const [a, b] = [earlier?.check.question, check.question];
  if (a === undefined) all.set(keyOf(check), found);
  else if (a.embedded !== b.embedded || readingKey(a.source) !== readingKey(b.source)) {
    const constants = suffixOf(Object.entries(b.source.constants ?? {}));
    const isTold = constants !== '' && !check.property.endsWith(constants);
    add(all, { ...found, check: { ...check, property: check.property + (isTold ? constants : "'") } });
  } else all.set(keyOf(check), merged(earlier!, found));
}

export async function checksOf(listings: readonly Listing[], needs: Needs, surveyor: Surveyor): Promise<Check[]> {
  const lists = await Promise.all(listings.map((listing) => checksOfListing(listing, needs, surveyor)));
  const all = new Map<string, Found>();
  for (const [i, { checks, suffix }] of listings.entries()) {
    const named = new Set(checks.map(({ property }) => property));
    for (const check of lists[i]!) {
      add(all, { check: { ...check, property: check.property + suffix }, isNamed: named.has(check.property) });
    }
  }
  return [...all.values()].map(({ check }) => check);
}
