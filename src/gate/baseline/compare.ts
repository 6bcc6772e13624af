import { existsSync, realpathSync, statSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { type Check, DEFAULTS, keyOf } from '../check.ts';
import { modelDigests } from '../files/model-digest.ts';
import { withSlashes, workspaceOf } from '../files/workspace.ts';
import { MANIFEST_NAMES, type Plan, planOf } from '../manifest/plan.ts';
import { messageOf } from '../messages.ts';
import type { BaseOptions, GateOptions } from '../options.ts';
import type { Message, Result, Verdict, Weakening } from '../report.ts';
import { ask, decideCheck, surveyorOf } from '../result.ts';
import type { Pool } from '../workers/pool.ts';
import type { Certificate, Finding } from '../workers/protocol.ts';
import { type Change, removal, sameQuestion, type Version, weakenings } from './weakening.ts';

/** A check with its result, its evidence, and the evidence that the cache had for it. */
export interface Decided {
  readonly check: Check;
  readonly result: Result;
  readonly evidence?: Certificate;
  readonly previous?: Certificate;
  /** The result's counterexample refers to these transitions. */
  readonly model?: Finding['model'];
}

interface Comparison {
  readonly results: Result[];
  readonly weakened?: Weakening[];
  readonly errors?: Message[];
  readonly warnings?: Message[];
}

type Options = GateOptions & { readonly base: BaseOptions };

async function versionOf(pool: Pool, check: Check): Promise<Version> {
  const timeout = Math.max(check.timeout, DEFAULTS.timeout);
  const { finding, interrupted } = await ask(pool, { ...check, timeout }, 'outline');
  // Going by the text alone would miss a changed definition.
  if (finding.outline === undefined && finding.verdict === 'unknown' && !interrupted) {
    throw new Error(
      `${check.model} could not be compared with the base. ${finding.reason ?? 'Reading it took too long.'}`,
    );
  }
  return { check, outline: finding.outline };
}

/** Only the same definite verdict on the same question makes a failure an old one. */
function changeOf(result: Result, before: Verdict): Result['change'] {
  if (before === 'unknown' || before === 'error') return undefined;
  if (before === result.expect) return result.passed ? undefined : 'introduced';
  return result.passed ? 'fixed' : result.verdict === before ? 'existing' : undefined;
}

function asNew(result: Result): Result {
  return result.passed ? result : { ...result, change: 'introduced' };
}

function withChangedTransitions({ result, model }: Decided, base: Version, head: Version): Result {
  if (result.counterexample === undefined || base.outline === undefined || head.outline === undefined) return result;
  const old = new Set(base.outline.transitions);
  const taken = new Set(result.counterexample.states.flatMap(({ transition }) => transition ?? []));
  const written = (index: number): string => head.outline!.transitions[model?.transitions?.[index]?.origin ?? index]!;
  const changedTransitions = [...taken].filter((index) => !old.has(written(index)));
  return { ...result, counterexample: { ...result.counterexample, changedTransitions } };
}

async function compareOne(pool: Pool, decided: Decided, old: Check, sameModel: boolean): Promise<[Result, Change[]]> {
  const { check, result, evidence, previous } = decided;
  let [base, head]: [Version, Version] = [{ check: old }, { check }];
  const untouched = sameModel && sameQuestion(base, head);
  if (!untouched) [base, head] = await Promise.all([versionOf(pool, old), versionOf(pool, check)]);
  const changes = weakenings(base, head);
  const marked = withChangedTransitions(decided, base, head);
  if (!sameQuestion(base, head)) return [asNew(marked), changes];
  if (sameModel) return [{ ...marked, change: changeOf(result, result.verdict) }, changes];
  const { finding } = await decideCheck(pool, { ...old, timeout: check.timeout, vacuity: false }, previous ?? evidence);
  return [{ ...marked, change: changeOf(result, finding.verdict) }, changes];
}

/** Says what the change did to each result and to the manifest. `select` applies the run's `only` to the base. */
export async function compareWithBase(
  pool: Pool,
  options: Options,
  plan: Plan,
  decided: readonly Decided[],
  select: (checks: readonly Check[]) => Check[],
): Promise<Comparison> {
  const { blockExisting = true, failOnWeakening = false } = options.base;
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
    // To fail here would block the very change that adds or mends the manifest.
    if (existsSync(old.path ?? tree)) return impossible(`its manifest has an error. ${old.errors[0]!.message}`, false);
    const warnings = [{ message: 'The base has no manifest at this path, so every property counts as new.' }];
    return { results: unchanged.map(asNew), weakened: [], warnings };
  }

  const before = new Map(select(old.checks).map((check) => [keyOf(check), check]));
  const modelDigest = modelDigests();
  const sameModel = (...sides: [Check, Check]): boolean => {
    const [base, head] = sides.map(modelDigest);
    return base !== undefined && base === head;
  };
  const errors: Message[] = [];
  const compared = await Promise.all(
    decided.map(async (entry): Promise<[Result, Change[]]> => {
      const earlier = before.get(keyOf(entry.check));
      if (earlier === undefined) return [asNew(entry.result), []];
      return compareOne(pool, entry, earlier, sameModel(earlier, entry.check)).catch((error: unknown) => {
        errors[0] ??= messageOf(error);
        return [entry.result, []];
      });
    }),
  );
  const weakening = ({ model, property }: Check, change: Change, position?: Check['position']): Weakening => ({
    model,
    property,
    ...change,
    blocking: failOnWeakening,
    position,
  });
  const kept = new Set(plan.checks.map(keyOf));
  // A removed property is in no shard, so the first one reports it.
  const removed =
    (options.shard?.index ?? 1) > 1 ? [] : [...before.values()].filter((check) => !kept.has(keyOf(check)));
  return {
    results: compared.map(([result]) =>
      result.change === 'existing' && !blockExisting ? { ...result, blocking: false } : result,
    ),
    errors,
    weakened: [
      ...removed.map((check) => weakening(check, removal(check))),
      ...decided.flatMap(({ check }, i) => compared[i]![1].map((change) => weakening(check, change, check.position))),
    ],
  };
}
