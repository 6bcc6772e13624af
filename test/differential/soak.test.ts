import { expect, it } from 'vitest';
import { questionText } from '../../oracles/models/print.ts';
import { runCase, soakCase } from '../../oracles/models/soak.ts';

function slices() {
  let asked = 0;
  return () => asked++ < 40;
}

it('gives no contradicting verdicts on random infinite-state models', { timeout: 600_000 }, async () => {
  const verdicts: string[] = [];
  for (let index = 0; index < 24; index++) {
    const result = await runCase(1, index, slices);
    expect(result.contradictions, `case ${index}\n${questionText(soakCase(1, index).question)}\n`).toEqual([]);
    verdicts.push(...result.verdicts);
    // Lets vitest's own messages through.
    await new Promise(setImmediate);
  }
  for (const verdict of ['holds', 'violated']) {
    expect(verdicts.filter((other) => other === verdict).length).toBeGreaterThan(verdicts.length / 8);
  }
});
