import { existsSync, realpathSync, statSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { distinct } from '../../logic/lists.ts';
import { type Check, DEFAULTS, keyOf } from '../check.ts';
import { digest } from '../files/digest.ts';
import { modelDigests } from '../files/model-digest.ts';
import { withSlashes, workspaceOf } from '../files/workspace.ts';
import { standsForEmbedded } from '../manifest/embedded.ts';
import { asListed } from '../manifest/logs.ts';
import { MANIFEST_NAMES, type Plan, planOf } from '../manifest/plan.ts';
import { messageOf } from '../messages.ts';
import type { BaseOptions, GateOptions } from '../options.ts';
import type { Message, Result, Weakening } from '../report.ts';
import { surveyorOf } from '../result.ts';
import type { Pool } from '../workers/pool.ts';
import { byKind, type Change, EVERY_PROPERTY, possibly } from './change.ts';
import { HiddenBugs } from './hidden.ts';
import { compareLog } from './log.ts';
import { type Constants, pair, type ValuesOf } from './pairing.ts';
import { asNew, type Compared, compareProperty, type Decided, mayLackFile, unseenBase } from './property.ts';
import { texts } from './settings.ts';

interface Comparison {
  readonly results: Result[];
  readonly weakened?: Weakening[];
  readonly errors?: Message[];
  readonly warnings?: Message[];
}

type Options = GateOptions & { readonly base: BaseOptions };

function valuesIn(pool: Pool): ValuesOf {
  const known = new Map<string, Promise<Constants>>();
  const read = async ({ question, problem }: Check, names: readonly string[]): Promise<Constants> => {
    if (problem !== undefined) return {};
    const { finding } = await pool.run({ kind: 'constants', question, names, timeout: DEFAULTS.timeout });
    return finding.values ?? {};
  };
  return (check, names) => {
    const key = JSON.stringify([check.question.source, names]);
    if (!known.has(key)) known.set(key, read(check, names));
    return known.get(key)!;
  };
}

/** Says what the change did to each result and to the manifest. `select` applies the run's `only` to the base. */
export async function compareWithBase(
  pool: Pool,
  options: Options,
  plan: Plan,
  decided: readonly Decided[],
  select: (checks: readonly Check[]) => Check[],
): Promise<Comparison> {
  const { cwd, root = cwd } = workspaceOf(options);
  const tree = resolve(cwd, options.base.tree);
  const unchanged = decided.map(({ result }) => result);
  const impossible = (cause: string, fatal: boolean): Comparison => {
    const messages = [{ message: `There is no comparison with the base: ${cause}` }];
    return fatal ? { results: unchanged, errors: messages } : { results: unchanged, warnings: messages };
  };
  if (!existsSync(tree) || !statSync(tree).isDirectory())
    return impossible(`there is no folder '${options.base.tree}'.`, true);
  // An unset variable in `--base "$BASE"` would otherwise make every failure an old one.
  if (realpathSync.native(tree) === realpathSync.native(root)) {
    return impossible(
      `'${options.base.tree}' is the very folder that is checked. Name a copy of the base commit.`,
      true,
    );
  }
  if (relative(root, plan.path ?? cwd).split(/[\\/]/)[0] === '..') {
    return impossible('the manifest is outside the folder that the base is a copy of.', true);
  }
  const inTree = (path: string): string => resolve(tree, relative(root, path));
  // The name as given, not as found: else a rename from `.yml` to `.yaml` would hide every weakening.
  const manifest = plan.path && inTree(resolve(cwd, withSlashes(options.manifest ?? MANIFEST_NAMES[0])));
  const old = await planOf({ cwd: inTree(cwd), root: tree }, { ...options, manifest }, surveyorOf(pool));
  if (old.errors.length > 0) {
    if (old.errors[0]!.fault) return { results: unchanged, errors: [...old.errors] };
    if (old.isValid) {
      const message = `The base may lack a file that its manifest names, so nothing shows what it asked. ${old.errors[0]!.message}`;
      const weakening = {
        model: options.manifest ?? MANIFEST_NAMES[0],
        property: EVERY_PROPERTY,
        ...possibly('reworded', message),
      };
      const weakened =
        (options.shard?.index ?? 1) > 1 ? [] : [{ ...weakening, blocking: options.base.failOnWeakening ?? false }];
      return { results: unchanged, weakened };
    }
    // To fail here would block the very change that adds or mends the manifest.
    if (existsSync(old.path ?? tree)) return impossible(`its manifest has an error. ${old.errors[0]!.message}`, false);
    const warnings = [{ message: 'The base has no manifest at this path, so every property counts as new.' }];
    return { results: unchanged.map(asNew), weakened: [], warnings };
  }

  return comparePlans(pool, options, select(old.checks), plan.checks, decided);
}

async function comparePlans(
  pool: Pool,
  { base: { blockExisting = true, failOnWeakening = false }, shard }: Options,
  before: readonly Check[],
  after: readonly Check[],
  decided: readonly Decided[],
): Promise<Comparison> {
  const fault = before.find(({ problem }) => problem?.fault)?.problem;
  const errors: Message[] = fault
    ? [{ ...fault, message: `A model of the base could not be read. ${fault.message}` }]
    : [];
  const { earlier, removed } = await pair(
    distinct(before.filter((check) => !standsForEmbedded(check)).map(asListed), keyOf),
    distinct(after.map(asListed), keyOf),
    valuesIn(pool),
  );
  const modelDigest = modelDigests();
  const hidden = new HiddenBugs(pool, after);
  const compared = await Promise.all(
    decided.map(async (entry): Promise<Compared> => {
      const { check: old, changes = [] } = earlier.get(keyOf(asListed(entry.check))) ?? {};
      if (old === undefined) return { result: asNew(entry.result), changes };
      const sameModel = modelDigest(old) !== undefined && modelDigest(old) === modelDigest(entry.check);
      try {
        const isLog = (old.question.log ?? entry.check.question.log) !== undefined;
        const hiddenBugs = isLog || sameModel ? undefined : hidden.start(entry, old);
        const found = await (isLog ? compareLog : compareProperty)(pool, entry, old, sameModel);
        // A failure at another size is another failure.
        const result = changes.length > 0 ? asNew({ ...found.result, change: undefined }) : found.result;
        const hiding = (await hiddenBugs?.(found.before)) ?? [];
        return { ...found, result, changes: byKind([...changes, ...found.changes, ...hiding]) };
      } catch (error) {
        errors[0] ??= messageOf(error);
        return { result: entry.result, changes };
      }
    }),
  );

  // A model that cannot be read fails the gate, and has not lost the properties that its file states.
  const broken = new Set(after.filter(standsForEmbedded).map(({ model }) => model));
  const lost = [
    ...removed.filter(({ check }) => check.question.embedded === undefined || !broken.has(check.model)),
    ...before
      .filter((check) => standsForEmbedded(check) && mayLackFile(check))
      .map((check) => ({ check, change: unseenBase(check, check.problem!.message) })),
  ];
  const weakening = ({ model, property }: Check, change: Change, position?: Check['position']): Weakening => ({
    model,
    property,
    ...change,
    blocking: failOnWeakening,
    position,
  });
  const fingerprintOf = (check: Check): string => {
    const { question, expect, severity, onUnknown, timeout } = check;
    const lists = [[question.ltl], question.init, question.assume, question.invariants, question.log?.hidden ?? []];
    return digest(JSON.stringify([modelDigest(check), lists.map(texts), expect, severity, onUnknown, timeout]));
  };
  const unread = compared.flatMap(({ result, unread }) =>
    unread === undefined
      ? []
      : { message: `In the base, ${result.model} has an error, so only the manifest is compared. ${unread}` },
  );
  return {
    results: compared.map(({ result }) =>
      result.change === 'existing' && result.blocking && !blockExisting
        ? { ...result, blocking: false, excused: true }
        : result,
    ),
    errors,
    warnings: distinct(unread),
    weakened: [
      // A removed property is in no shard, so the first one reports it.
      ...((shard?.index ?? 1) > 1 ? [] : lost.map(({ check, change }) => weakening(check, change))),
      ...distinct(
        decided.flatMap(({ check }, i) =>
          compared[i]!.changes.map((each) => ({
            ...weakening(asListed(check), each, check.position),
            fingerprint: fingerprintOf(check),
          })),
        ),
      ),
    ],
  };
}
