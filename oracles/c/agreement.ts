import { readModel } from '../../src/formats/read.ts';
import { constantValue } from '../../src/logic/term.ts';
import { decodeSource } from '../../src/syntax/decode.ts';
import { sourceOf } from '../../src/syntax/source.ts';
import { run } from '../../test/formats/support.ts';
import { compileAndRun, HEADERS, type Program } from './gcc.ts';

export const INPUTS = [
  [0, 0],
  [7, 2],
  [-7, 3],
  [130, -1],
];

function outcome(model, { observed }: Program, [a, b]) {
  const { location, values } = run(model, { a, b }).at(-1);
  if (location === 'error') return location;
  return observed.map((name) => values.get(name) ?? constantValue(model.scope.defines.get(name).term)).join();
}

/** Runs each program with gcc and as a model. With unbounded integers, a run that gcc stops says nothing. */
export async function compare(programs: readonly Program[], integers: 'lp64' | 'unbounded') {
  const expected = compileAndRun(programs, INPUTS);
  const found = { runs: 0, errors: 0, faults: [] as string[] };
  for (const [i, program] of programs.entries()) {
    try {
      const source = decodeSource('model.c', Buffer.from(`${HEADERS}#define V(e) (e)\n${program.text}`, 'latin1'));
      const open = (path: string) => (path === 'other.c' ? sourceOf(path, program.other ?? '') : undefined);
      const model = await readModel(source, { entry: 'g_run', integers, open, sources: ['other.c'] });
      for (const [j, input] of INPUTS.entries()) {
        const wanted = expected[i][j];
        if (wanted === 'error' && integers === 'unbounded') continue;
        found.runs++;
        found.errors += Number(wanted === 'error');
        const got = outcome(model, program, input);
        if (got !== wanted) throw new Error(`on ${input}, for ${program.observed}\ngcc   ${wanted}\nmodel ${got}`);
      }
    } catch (error) {
      found.faults.push(
        `${program.text}\n${error.span ? `${error.span.line}:${error.span.column} ${error.message}` : error.stack}`,
      );
    }
  }
  return found;
}
