/** As the function or process that runs would say it: `i` for its own `f.i`, and for `i (line 13)`. */
export function localLabel(label: string, running: string | undefined): string {
  if (running === undefined) return label;
  return (label.startsWith(`${running}.`) ? label.slice(running.length + 1) : label).replace(/ \(line \d+\)$/, '');
}
