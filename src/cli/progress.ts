import type { Progress, SearchProgress } from '../gate/options.ts';
import { extentOf } from '../report/progress.ts';
import { printable } from '../report/words.ts';

const QUIET_MS = 2000;
const TERMINAL_MS = 250;
const LOG_MS = 10_000;

interface ProgressDisplay {
  readonly update: (progress: Progress) => void;
  readonly searching: (searches: readonly SearchProgress[]) => void;
  readonly stop: () => void;
}

/** Silent on a short run. On a long one, a terminal gets one line that changes, and a log a line now and then. */
export function showProgress(stream: NodeJS.WriteStream): ProgressDisplay {
  const started = performance.now();
  const clear = stream.isTTY ? '\r\u001b[K' : '';
  let [counts, failing, shown] = ['no property is finished yet', 0, false];
  let search = '';
  const draw = (): void => {
    const seconds = Math.round((performance.now() - started) / 1000);
    const line = printable(`Checking for ${seconds} s: ${counts}${search}`);
    // A line that wraps cannot be redrawn.
    stream.write(stream.isTTY ? clear + line.slice(0, (stream.columns || 80) - 1) : `${line}\n`);
    shown = true;
    timer = setTimeout(draw, stream.isTTY ? TERMINAL_MS : LOG_MS);
  };
  let timer = setTimeout(draw, QUIET_MS);
  return {
    update({ done, total, result }: Progress): void {
      if (result.blocking) failing++;
      counts = `${done} of ${total} properties finished${failing > 0 ? `, ${failing} failing` : ''}`;
    },
    searching([longest]): void {
      const extent = longest && extentOf(longest);
      search = extent ? `; ${extent} for ${longest.property}` : '';
    },
    stop(): void {
      clearTimeout(timer);
      if (shown) stream.write(clear);
    },
  };
}
