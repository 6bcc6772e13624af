// Writes what the kernel takes to be unsatisfiable as SMT-LIB, so that another solver can confirm it.

import { lstatSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { AuditedSolver } from '../../../kernel/rejection.ts';
import { and, type Condition, comparisons, conditionKey } from '../../../logic/condition.ts';
import { isLinear } from '../../../logic/term.ts';
import { conditionText } from '../../../smt/smtlib.ts';
import type { Solver, SolverSource } from '../../../smt/solver.ts';
import { InputError } from '../../../syntax/diagnostic.ts';
import { causeOf } from '../../messages.ts';

const OWN_NAME = /^\d{6,}\.smt2$/;

/** Users' names stand only in comments, and in ASCII, so that no solver can take one for a command. */
function quoted(text: string): string {
  return JSON.stringify(text).replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function scriptOf(condition: Condition, claim: string): string {
  const symbols = new Map<string, string>();
  const formula = conditionText(condition, (name) => {
    if (!symbols.has(name)) symbols.set(name, `v${symbols.size}`);
    return symbols.get(name)!;
  });
  return [
    `; The evidence needs this to be unsat: ${claim}.`,
    '(set-info :smt-lib-version 2.6)',
    `(set-logic ${comparisons(condition).every(({ term }) => isLinear(term)) ? 'QF_LIA' : 'QF_NIA'})`,
    ...[...symbols].map(([name, symbol]) => `(declare-const ${symbol} Int) ; ${quoted(name)}`),
    `(assert ${formula})`,
    '(check-sat)',
    '',
  ].join('\n');
}

function audited(solver: Solver, record: AuditedSolver['audit']): AuditedSolver {
  const assumed: Condition[] = [];
  const audit: AuditedSolver['audit'] = (condition, claim) => record(and(...assumed, condition), claim);
  return {
    ...solver,
    audit,
    check(condition, effort) {
      const answer = solver.check(condition, effort);
      // Outside `demandImpossible`, the kernel asks only this, and goes on whatever the answer.
      if (answer === 'unsat') audit(condition, 'a transition cannot fire');
      return answer;
    },
    assuming(condition, body) {
      assumed.push(condition);
      try {
        return solver.assuming(condition, body);
      } finally {
        assumed.pop();
      }
    },
  };
}

function prepareFolder(folder: string): void {
  // A checked-out pull request could plant a link here, to have us write outside the folder.
  if (lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink()) rmSync(folder);
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(folder)) if (OWN_NAME.test(name)) rmSync(join(folder, name));
}

/** Runs a check with solvers that put each distinct obligation into a file of `folder`, in place of any earlier ones. */
export function exportObligations<Outcome>(
  folder: string,
  solvers: SolverSource,
  check: (solvers: SolverSource) => Outcome,
): { outcome: Outcome; written: number } {
  const seen = new Set<string>();
  // The kernel would report an exception as a flaw in the evidence, so it is kept until the check is over.
  let failure: unknown;
  const attempt = (write: () => void): void => {
    try {
      if (failure === undefined) write();
    } catch (error) {
      failure = error;
    }
  };
  const record = (condition: Condition, claim: string): void => {
    if (seen.size === seen.add(conditionKey(condition)).size) return;
    const path = join(folder, `${`${seen.size}`.padStart(6, '0')}.smt2`);
    attempt(() => writeFileSync(path, scriptOf(condition, claim), { flag: 'wx' }));
  };
  attempt(() => prepareFolder(folder));
  const outcome = check({ create: () => audited(solvers.create(), record), release: () => solvers.release() });
  if (failure !== undefined) throw new InputError(`Cannot write the obligations: ${causeOf(failure)}.`);
  return { outcome, written: seen.size };
}
