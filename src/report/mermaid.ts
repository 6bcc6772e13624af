import type { Sequence } from './sequence.ts';

/** Any other character could end a statement, or start a comment, a tag, a formula or a directive. */
function text(raw: string): string {
  return raw.replace(/[^\p{L}\p{N} _.,=()[\]→…-]/gu, (char) => `#${char.codePointAt(0)};`).trim() || '#32;';
}

/** A fenced block that GitHub draws. Users' names are never identifiers in it. */
export function mermaidOf({ processes, events }: Sequence): string {
  const everyone = `p0,p${processes.length - 1}`;
  const lines = processes.map((name, i) => `participant p${i} as ${text(name)}`);
  let inLoop = false;
  for (const { step, gap, process, lines: deed, arrows, sends } of events) {
    const said = [
      ...(gap ? [`Note over ${everyone}: ${text(gap)}`] : []),
      ...(step.inLoop && !inLoop ? ['loop for ever'] : []),
      ...arrows.map((arrow) => `p${arrow.from}-->>p${process}: ${text(arrow.text)}`),
    ];
    inLoop = step.inLoop;
    const marks = step.marks.filter((mark) => mark !== 'loop starts');
    if (marks.length > 0) said.push(`Note over ${everyone}: ${text(marks.join(', '))}`);
    const where = process === undefined ? everyone : `p${process}`;
    if (deed.length > 0) said.push(`Note over ${where}: ${deed.map(text).join('<br>')}`);
    lines.push(...said, ...sends.map((message) => `p${message.from}->>p${message.to}: ${text(message.text)}`));
  }
  if (inLoop) lines.push('end');
  return ['```mermaid', 'sequenceDiagram', ...lines.map((line) => `  ${line}`), '```'].join('\n');
}
