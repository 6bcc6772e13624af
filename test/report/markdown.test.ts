import fc from 'fast-check';
import { marked } from 'marked';
import { describe, expect, it } from 'vitest';
import { renderMarkdown } from '../../src/report/markdown.ts';
import { code, prose } from '../../src/report/markdown-escape.ts';
import {
  HOSTILE,
  handover,
  holds,
  hostileReport,
  mixedReport,
  plainLike,
  reportOf,
  undecided,
  violated,
} from './support.ts';

const toHtml = (markdown: string) => marked.parse(markdown, { gfm: true }) as string;
const tagsOf = (html: string) => html.match(/<[^>]*>/g)!.join('');
const NAMED = { amp: '&', lt: '<', gt: '>', quot: '"' };
const textOf = (html: string) =>
  html
    .replace(/<[^>]*>/g, '')
    .replace(/&(#?)(\w+);/g, (_, hash, name) => (hash ? String.fromCodePoint(name) : NAMED[name]));

describe('Markdown', () => {
  it('says what a pass assumes', () => {
    const report = reportOf([holds('p', { ltl: 'F done', assumptions: ['G F ready'] })]);
    expect(renderMarkdown(report, { maxBytes: 65_535 })).toContain('| `F done`<br>assuming `G F ready` | holds |');
  });

  it('puts failures first, each with its trace, changes and links', () => {
    const links = { artifactUrl: 'https://github.test/artifacts/1', sourceUrl: 'https://github.test/blob/abc' };
    const text = renderMarkdown(mixedReport(), { maxBytes: 65_535, notices: ['No token.'], ...links });
    const parts = [
      'the gate fails',
      '> No token.',
      'Shard 2 is missing.',
      '`settles` in `pump.its`: violated',
      '**Changed:** [`pump.its:6:1`]',
      'The loop never settles.',
      '**introduced by this change**',
      '| ↻ 2 | `busy` | **1** | `client[0]` [line 4](https://github.test/blob/abc/pump.its#L4) |',
      '```mermaid',
      '[Full trace](https://github.test/artifacts/1)',
      'In the way of a proof',
      '**already failing before this change**',
      '### Weakened properties',
      '### Fixed by this change',
      'ranked by x.',
      'Integers are unbounded.',
    ];
    const offsets = parts.map((part) => text.indexOf(part));
    expect(offsets).not.toContain(-1);
    expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
    expect(text).not.toContain('Left out');
  });

  const large = reportOf([
    ...Array.from({ length: 200 }, (_, i) => holds(`成立-${i}`)),
    ...Array.from({ length: 60 }, (_, i) => violated(`違反-${i}`)),
  ]);

  it.each([0, 10, 100, 400, 1000, 3000, 10_000, 30_000, 45_000])('fits in %i bytes and says so', (maxBytes) => {
    const text = renderMarkdown(large, { maxBytes });
    expect(Buffer.byteLength(text)).toBeLessThanOrEqual(maxBytes);
    if (maxBytes >= 100) expect(text).toMatch(/gate fails[\s\S]*left out for length/i);
    if (maxBytes >= 400) {
      const named = text.match(/`違反-\d+`/g)?.length ?? 0;
      expect(named + Number(/length: (\d+) failure/.exec(text)?.[1] ?? 0)).toBe(60);
    }
  });

  it('sheds what passes before any trace, and traces before any failure', () => {
    const traces = (text: string) => text.match(/\| Step \|/g)!.length;
    expect(traces(renderMarkdown(large, { maxBytes: 40_000 }))).toBe(60);
    const short = renderMarkdown(large, { maxBytes: 10_000 });
    expect(short).toContain('`違反-59`');
    expect(short).toContain('200 passing properties');
    expect(traces(short)).toBeGreaterThanOrEqual(3);
  });

  it.each(HOSTILE)('gives %j the structure of a plain name, and links nothing in it', (name) => {
    const [plain, hostile] = [plainLike(name), name].map((each) =>
      toHtml(renderMarkdown(hostileReport(each), { maxBytes: 1e6 })),
    );
    expect(tagsOf(hostile).replaceAll('<br>', '')).toBe(tagsOf(plain).replaceAll('<br>', ''));
    // GitHub links nothing in a fenced block.
    expect(textOf(hostile.replace(/<pre>.*?<\/pre>/gs, ''))).not.toMatch(/@\w|#\d|GH-\d|:tada:/);
  });

  const diagramOf = (report) => /```mermaid\n(.*?)\n```/s.exec(renderMarkdown(report, { maxBytes: 1e6 }))[1];

  it('draws processes as a sequence, with an arrow where one first reads what another wrote', () => {
    expect(diagramOf(reportOf([violated('p', handover())])).split('\n  ')).toEqual([
      'sequenceDiagram',
      'participant p0 as a',
      'participant p1 as b',
      'Note over p0: 0. → done<br>x = 1',
      'p0-->>p1: x = 1',
      'Note over p1: 1. → busy',
      'Note over p1: 2. → stuck',
      'Note over p0,p1: deadlock',
    ]);
  });

  it.each([...HOSTILE, 'a; end %% b', '$$x$$ wrap: <br>'])('keeps %j as text in a diagram', (name) => {
    const [, ...lines] = diagramOf(hostileReport(name)).split('\n  ');
    const statement =
      /^(participant p\d as |Note over p\d(,p\d)?: |p\d-->>p\d: )(#\d+;|<br>|[^#;:%$<>&`"'{}\n])+$|^loop for ever$|^end$/;
    expect(lines.filter((line) => !statement.test(line))).toEqual([]);
    expect(lines).toHaveLength(diagramOf(hostileReport('plain')).split('\n').length - 1);
  });

  it('keeps the lines of a reason apart, and tells equal weakenings once', () => {
    const weakened = ['a', 'b'].map((property) => ({ model: 'm', property, message: 'Fairer.', acceptedBy: 'ok' }));
    const text = renderMarkdown(reportOf([undecided('p', 'error', 'One.\nTwo.', [])], { weakened }), { maxBytes: 1e6 });
    expect(text).toContain('One.<br>Two.');
    expect(text).toContain('`a, b` in `m`: Fairer. Accepted by the label "ok".');
  });

  it('shows any punctuation as it was typed, in a table too', () => {
    const punctuation = fc.string({ unit: fc.constantFrom(...'\\`*_{}[]()<>#+-.!|&~$@:;/=a1 '), minLength: 1 });
    fc.assert(
      fc.property(punctuation, (text) => {
        for (const markdown of [prose(text), code(text)].flatMap((each) => [each, `| ${each} |\n| - |`])) {
          expect(textOf(toHtml(markdown)).replaceAll('\u2060', '').trim()).toBe(text.trim());
        }
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
