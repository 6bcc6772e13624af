import { resolve } from 'node:path';
import { unlessEmpty } from '../logic/lists.ts';
import { InputError } from '../syntax/diagnostic.ts';
import { keyOf } from './check.ts';
import { readEvidenceFile } from './files/evidence-file.ts';
import { stems } from './files/stem.ts';
import { workspaceOf } from './files/workspace.ts';
import { planOf } from './manifest/plan.ts';
import { messageOf } from './messages.ts';
import type { GateOptions } from './options.ts';
import type { Message, Report, Result } from './report.ts';
import { ask, resultOf, surveyorOf } from './result.ts';
import { withPool } from './session.ts';

interface RecheckOptions extends GateOptions {
  /** Gets a folder for each evidence file, with its solver obligations as SMT-LIB. */
  obligations?: string;
}

/**
 * Has the kernel check evidence files against the manifest's models and formulas as they are now.
 * A result passes if the kernel confirms the verdict that its file claims, whatever the manifest expects.
 */
export async function recheckFiles(paths: readonly string[], options: RecheckOptions): Promise<Report> {
  const report = await withPool(options, async (pool) => {
    if (paths.length === 0) throw new InputError('There is no evidence file to check.');
    const plan = await planOf(workspaceOf(options), options, surveyorOf(pool));
    if (plan.errors.length > 0) return { results: [], errors: [...plan.errors] };
    const checks = new Map(plan.checks.map((check) => [keyOf(check), check]));
    const errors: Message[] = [];
    const stemOf = stems();
    const verify = async (path: string): Promise<Result[]> => {
      try {
        const file = readEvidenceFile(path);
        const stated = checks.get(keyOf(file));
        if (!stated) {
          const subject = `'${path}' is about '${file.property}' of '${file.model}', which is not listed.`;
          throw new InputError(`${subject} Name its --manifest, or its --model and --ltl.`);
        }
        const timeout = options.timeout ?? stated.timeout;
        const check = {
          ...stated,
          expect: file.verdict,
          severity: 'error',
          onUnknown: 'fail',
          timeout,
          vacuity: false,
        } as const;
        const folder = options.obligations && resolve(options.cwd ?? '', options.obligations, stemOf(file));
        const result = resultOf(check, await ask(pool, check, 'recheck', [JSON.stringify(file.evidence)], folder));
        return [{ ...result, confirmed: result.passed }];
      } catch (error) {
        errors.push(messageOf(error));
        return [];
      }
    };
    const results = (await Promise.all(paths.map(verify))).flat();
    const uncovered = checks.size - new Set(results.map(keyOf)).size;
    const warnings = [{ message: `There is no evidence for ${uncovered} of the ${checks.size} properties.` }];
    return { results, errors: unlessEmpty(errors), warnings: uncovered > 0 ? warnings : undefined };
  });
  return { ...report, recheck: true };
}
