import { describe, expect, test } from 'vitest';
import { renderMarkdown } from '../../src/report/markdown.ts';
import { numbered, project, UPLOADED } from './fixtures.ts';
import { World } from './world.ts';

/** Each formula names a variable of its own that the model lacks: one annotation each, and no search. */
async function withErrors(context, count: number, description?: string) {
  const world = await World.start(context);
  const properties = numbered(count, (index) => ({ ltl: `G missing${index} > 0`, description }));
  const base = world.commit(project(properties));
  const event = world.pullRequest(world.commit({ 'README.md': 'Words.' }, base), base);
  return { ...world.github, github: world.github, run: (inputs = {}) => world.run(event, { inputs }) };
}

const lost = { lands: true, reply: { status: 502, body: { message: 'Bad Gateway' } } };
const lineNumbers = (check) => check.output.annotations.map((annotation) => annotation.start_line);

describe.concurrent("GitHub's limits", () => {
  test('51 annotations arrive once each, through lost answers and a rate limit', async (context) => {
    const { rest, faults, github, run } = await withErrors(context, 51);
    const limited = { status: 403, headers: { 'retry-after': '2' }, body: { message: 'Secondary rate limit.' } };
    faults.push(
      { on: /GET .*comments$/, reply: limited },
      { on: /POST .*comments$/, ...lost },
      { on: /POST .*check-runs$/, ...lost },
      { on: /PATCH .*check-runs/, ...lost },
    );
    const { status, annotations } = await run();
    expect(status).toBe(2);
    expect([rest.comments.length, rest.checks.length]).toEqual([1, 1]);
    expect(lineNumbers(rest.checks[0])).toHaveLength(51);
    expect(new Set(lineNumbers(rest.checks[0])).size).toBe(51);
    expect(annotations).toMatchObject([{ level: 'error', title: 'ltl-gate' }]);
    const [refused, repeated] = github.seen(/GET .*comments$/);
    expect(repeated.at - refused.at).toBeGreaterThanOrEqual(1900);
  });

  test('500 annotations go in batches, and oversized Markdown is shortened', async (context) => {
    const { rest, faults, github, run } = await withErrors(context, 500, '水'.repeat(900));
    faults.push({ on: /PATCH .*check-runs/, skip: 3, reply: { status: 500, body: {} } });
    const { report, summary } = await run(UPLOADED);
    expect(lineNumbers(rest.checks[0])).toHaveLength(500);
    expect(new Set(lineNumbers(rest.checks[0])).size).toBe(500);
    expect(github.seen(/PATCH .*check-runs/)).toHaveLength(10);
    expect(Buffer.byteLength(renderMarkdown(report, { maxBytes: 2 ** 30 }))).toBeGreaterThan(2 ** 20);
    for (const text of [summary, rest.comments[0].body, rest.checks[0].output.summary]) {
      expect(text).toMatch(/Left out for length.*artifacts\/700/s);
    }
  });

  test('when the hourly limit cuts the check run short, the log takes over and says what it leaves out', async (context) => {
    const { rest, faults, run } = await withErrors(context, 65);
    const headers = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': `${Math.ceil(Date.now() / 1000) + 3000}` };
    faults.push({ on: /PATCH/, reply: { status: 403, headers, body: { message: 'API rate limit exceeded' } } });
    // A newer commit has been pushed, whose run owns the comment.
    rest.pullHead = 'f'.repeat(40);
    const { status, annotations, summary, log } = await run();
    expect(status).toBe(2);
    const logged = annotations.filter(({ level }) => level === 'error').map(({ line }) => Number(line));
    expect(new Set([...logged, ...lineNumbers(rest.checks[0])]).size).toBe(60);
    expect(annotations.filter(({ level }) => level !== 'error')).toMatchObject([
      { level: 'warning', message: expect.stringContaining('rate limit') },
    ]);
    expect(summary).toContain('leaves out 5 annotations');
    expect(log.split('::group::All annotations\n')[1].split('\n::endgroup::')[0].split('\n')).toHaveLength(65);
    expect(rest.comments).toEqual([]);
  });
});
