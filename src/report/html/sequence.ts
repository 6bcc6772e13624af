import type { Sequence } from '../sequence.ts';
import { type Markup, xml } from '../xml.ts';

// Labels are in a monospace font, so their size is known without a browser.
const CHARACTER = 7.3;
const LINE = 16;
const GAP = 8;

/** A lifeline for each process, with time running down. */
export function drawSequence({ processes, events }: Sequence): Markup {
  const texts = [
    ...processes,
    ...events.flatMap(({ lines, arrows, sends }) => [...lines, ...[...arrows, ...sends].map(({ text }) => text)]),
  ];
  const banners = events.flatMap(({ step, gap = '' }) => [gap, step.marks.join(', ')]);
  const roomFor = (text: string): number => CHARACTER * text.length + 28;
  const lane = Math.ceil(
    Math.max(130, ...texts.map(roomFor), ...banners.map((text) => roomFor(text) / processes.length)),
  );
  const width = lane * processes.length;
  const middleOf = (process: number | undefined): number =>
    process === undefined ? width / 2 : lane * (process + 0.5);
  let y = GAP;
  const advance = (height: number): number => {
    y += height + GAP;
    return y - height - GAP;
  };
  const banner = (kind: string, text: string): Markup => {
    const top = advance(LINE + 2);
    return xml`<g class="${kind}"><rect y="${top}" width="${width}" height="${LINE + 2}"/><text x="${width / 2}" y="${top + 9}">${text}</text></g>`;
  };
  const arrow = (from: number, to: number, text: string): Markup => {
    const [level, direction] = [advance(LINE) + LINE, Math.sign(to - from)];
    return xml`<g class="arrow"><path d="M${from} ${level}H${to}m${-8 * direction} -4l${8 * direction} 4l${-8 * direction} 4"/>
<text x="${to - (direction * Math.min(lane, Math.abs(to - from))) / 2}" y="${level - 9}">${text}</text></g>`;
  };
  const box = (x: number, lines: readonly string[]): Markup => {
    const [wide, high] = [
      Math.ceil(CHARACTER * Math.max(...lines.map(({ length }) => length))) + 16,
      LINE * lines.length + 6,
    ];
    const top = advance(high);
    return xml`<rect x="${x - wide / 2}" y="${top}" width="${wide}" height="${high}" rx="6"/>${lines.map(
      (line, i) => xml`<text x="${x}" y="${top + 11 + LINE * i}">${line}</text>`,
    )}`;
  };
  const drawn = events.map(
    ({ step, gap, process, lines, arrows, sends }) => xml`${gap && banner('gap', gap)}
<g class="event ${step.inLoop ? 'loop' : 'stem'}${step.edited && ' edited'}" data-event="${step.index}"><title>${step.transition?.text}</title>
${step.marks.length > 0 && banner('banner', step.marks.join(', '))}
${arrows.map(({ from, text }) => arrow(middleOf(from), middleOf(process), text))}
${lines.length > 0 && box(middleOf(process), lines)}
${sends.map(({ from, to, text }) => arrow(middleOf(from) - (from === to ? lane / 4 : 0), middleOf(to), text))}</g>`,
  );
  const lifelines = processes.map((_, i) => `M${middleOf(i)} 0V${y}`).join('');
  return xml`<div class="sequence" tabindex="0"><div style="width:${width}px">
<div class="heads">${processes.map((name) => xml`<code>${name}</code>`)}</div>
<svg role="img" aria-label="The steps of each process, in order" width="${width}" height="${y}">
<path class="lifelines" d="${lifelines}"/>${drawn}</svg></div></div>`;
}
