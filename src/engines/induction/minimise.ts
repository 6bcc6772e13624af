// The lemmas that a proof needs (Ivrii, Gurfinkel and Belov, FMCAD 2014). Fewer are quicker to check, and to read.

import type { Work } from '../../analysis/meter.ts';
import type { Cube } from './cube.ts';
import type { Frames } from './frames.ts';
import type { Lemma } from './lemmas.ts';

/** Lemmas whose support is sought in one query. */
const BATCH = 4;

/** Some of the invariants that are inductive by themselves, and still keep every step from entering `goal`. */
export function* neededLemmas(frames: Frames, goal: number): Work<Lemma[]> {
  const invariants = frames.invariants();
  const bare = frames.blank();
  const open = new Set(invariants);
  const assumed = (node: number): Cube[] => [...open].flatMap((lemma) => (lemma.node === node ? [lemma.cube] : []));
  const pending: Pick<Lemma, 'node' | 'cube'>[] = [{ node: goal, cube: [] }];
  while (pending.length > 0 && open.size > 0) {
    const { node } = pending[0]!;
    let count = 1;
    while (count < BATCH && pending[count]?.node === node) count++;
    const cubes = pending.splice(0, count).map(({ cube }) => cube);
    // Most of the time, the lemmas that are kept anyway will do.
    const alone = bare.enterAny(node, cubes, () => []);
    const answer = alone?.kind === 'none' ? undefined : bare.enterAny(node, cubes, assumed);
    for (const lemma of alone?.kind === 'none' ? [] : open) {
      if (answer?.kind === 'none' && !answer.needs(lemma.node, lemma.cube)) continue;
      open.delete(lemma);
      pending.push(lemma);
      bare.add(lemma.node, lemma.cube, Infinity);
    }
    if (frames.encoding.meter.shouldPause()) yield;
  }
  bare.close();
  return invariants.filter((lemma) => !open.has(lemma));
}
