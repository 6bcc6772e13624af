import type { GateOptions, SearchProgress } from '../gate/options.ts';
import { extentOf } from '../report/progress.ts';
import { printable } from '../report/words.ts';
import type { Log } from './log.ts';

const FINISHED_MS = 10_000;
const FIRST_SEARCH_MS = 5000;
/** The gap doubles up to this, so that a search of hours leaves a log that can be read. */
const LONGEST_GAP_MS = 120_000;

function describe(search: SearchProgress): string[] {
  const extent = extentOf(search);
  return extent === '' ? [] : [printable(`Still searching ${search.property} in ${search.model}: ${extent}`)];
}

/** A line now and then, so that a long run does not look stuck. */
export function progressIn(log: Pick<Log, 'info'>): Required<Pick<GateOptions, 'onProgress' | 'onSearch'>> {
  let [finishedAt, searchedAt, gap] = [0, Date.now(), FIRST_SEARCH_MS];
  return {
    onProgress({ done, total }): void {
      if (Date.now() - finishedAt < FINISHED_MS) return;
      finishedAt = Date.now();
      log.info(`Finished ${done} of ${total}`);
    },
    onSearch(searches): void {
      const lines = searches.flatMap(describe);
      if (lines.length === 0 || Date.now() - searchedAt < gap) return;
      [searchedAt, gap] = [Date.now(), Math.min(2 * gap, LONGEST_GAP_MS)];
      log.info(lines.join('\n'));
    },
  };
}
