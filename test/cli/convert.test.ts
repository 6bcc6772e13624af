import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readVmt } from '../../src/formats/vmt/read.ts';
import { sourceOf } from '../../src/syntax/source.ts';
import { verdicts } from '../formats/smv/support.ts';
import { check } from '../support/check.ts';
import { blocks } from '../support/docs.ts';
import { command, PUMP, project } from '../support/project.ts';

const read = (text: string) => readVmt(sourceOf('model.vmt', text));

test('the command converts a formula or an embedded property', async () => {
  const folder = project({ 'pump.its': PUMP, 'lock.smv': blocks('docs/reference/smv.md', 'smv')[0]! });
  expect(
    (await command(folder, ['convert', 'pump.its', '--ltl', 'G x >= 0', '--init', 'x > 0', '-o', 'pump.vmt'])).status,
  ).toBe(0);
  expect(verdicts(read(readFileSync(`${folder}/pump.vmt`, 'utf8')))).toEqual({ invar0: 'holds' });
  const { stdout } = await command(folder, ['convert', 'lock.smv', '--to', 'vmt', '--property', 'spec2']);
  expect(verdicts(read(stdout))).toEqual({ ltl0: 'violated' });
  expect((await command(folder, ['convert', 'lock.smv', '--to', 'vmt'])).stderr).toContain(
    "one of 'exclusive', 'spec2'",
  );
});

test('SMV with processes converts to .its', async () => {
  const folder = project({ 'lock.smv': blocks('docs/reference/smv.md', 'smv')[0]! });
  const { stdout } = await command(folder, ['convert', 'lock.smv']);
  expect(check(stdout, 'G !(a.state == busy && b.state == busy)').verdict).toBe('holds');
  expect(check(stdout, 'G b.state != busy').verdict).toBe('violated');
});
