// A worker's comparison of two versions of a model, whatever is asked of them.

import { Inquiry } from '../../decide/inquiry.ts';
import { modelExtensionOf } from '../../formats/extensions.ts';
import { readIts } from '../../formats/its/read.ts';
import type { LoadedModel } from '../../formats/specification.ts';
import { type LazyZ3, withZ3 } from '../../smt/z3.ts';
import { InputError } from '../../syntax/diagnostic.ts';
import type { Question } from '../check.ts';
import { baseSourceOf, type Mixture, mixedSource } from '../files/mixture.ts';
import type { LoadedFiles } from '../files/model-file.ts';
import { excerptOf } from '../manifest/excerpt.ts';
import { baseModel, cachedModel, prepareOn } from '../prepare.ts';
import type { Job, Losses } from '../workers/protocol.ts';
import { lostAssertions } from './checks/assertions.ts';
import { lostInputs } from './checks/inputs.ts';
import type { Program } from './checks/program.ts';
import { harnessOf } from './environment/harness.ts';
import { stepsOf } from './environment/its.ts';
import { type FiringIn, Steps } from './firing.ts';

function firingIn(loaded: LoadedModel, { source, init }: Question, z3: LazyZ3, seconds: number): FiringIn {
  const bare = { source, init, ltl: excerptOf('', 'true'), assume: [], invariants: [] };
  const [steps, inquiry] = [new Steps(prepareOn(loaded, bare).task.model), new Inquiry(z3)];
  return (spans) => steps.firing(spans, inquiry.allow(seconds, 'thoroughly'));
}

/** Nothing is lost of a base that cannot be read, which is told when the questions are compared. */
export async function lossesOf({ question, base: asked }: Job, z3: LazyZ3): Promise<Losses> {
  const { question: old, seconds } = asked!;
  const head = await cachedModel(question.source);
  const inHead = firingIn(head, question, z3, seconds);
  let [base, inBase]: [LoadedFiles?, FiringIn?] = [];
  try {
    base = await baseModel(old.source);
    inBase = firingIn(base, old, z3, seconds);
  } catch (error) {
    if (error instanceof InputError) return {};
    throw error;
  }
  const [before, after] = [base.files[0]!, head.files[0]!];
  const mixed = (mixture: Mixture): FiringIn => {
    const constants = new Map(Object.entries(question.source.constants ?? {}));
    try {
      const model = readIts(mixedSource(after, baseSourceOf(mixture), mixture), { constants });
      return firingIn({ ...head, model }, question, z3, seconds);
    } catch (error) {
      if (error instanceof InputError) return (spans) => spans.map(() => 'open');
      throw error;
    }
  };
  switch (modelExtensionOf(question.source.file)) {
    case '.its':
      return { environment: await withZ3(z3, () => stepsOf(before, after, { base: inBase, head: inHead, mixed })) };
    case '.smv':
      return { environment: (await import('./environment/smv.ts')).constraintsOf(before, after) };
    case '.c': {
      const program = ({ model, textAt }: LoadedFiles, firing: FiringIn): Program => ({
        sites: model.sites!(),
        textAt,
        firing,
      });
      const programs = [program(base, inBase), program(head, inHead)] as const;
      return {
        environment: harnessOf(base, head),
        assertions: await withZ3(z3, () => lostAssertions(...programs)),
        inputs: await withZ3(z3, () => lostInputs(...programs)),
      };
    }
    default:
      return {};
  }
}
