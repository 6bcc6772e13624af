import { InputError } from '../../syntax/diagnostic.ts';

const SECONDS: Readonly<Record<string, number>> = { ms: 0.001, s: 1, m: 60, h: 3600 };
const UNIT = 'ms|s|secs?|seconds?|m|mins?|minutes?|h|hours?';

/** Timers overflow after 24 days. */
export const MAX_SECONDS = 7 * 24 * 3600;

export const DURATION_PATTERN = `^\\s*(\\d+(?:\\.\\d+)?)\\s*(${UNIT})?\\s*$`;

/** Reads `500ms`, `10s`, `2m`, `1h` or a bare number of seconds, and gives seconds. */
export function parseDuration(text: string): number {
  const [, amount, unit = 's'] = new RegExp(DURATION_PATTERN).exec(text.toLowerCase()) ?? [];
  const seconds = Number(amount) * SECONDS[unit === 'ms' ? unit : unit[0]!]!;
  if (!(seconds > 0 && seconds <= MAX_SECONDS)) {
    throw new InputError(`'${text}' is not a duration above zero and up to a week. Write 500ms, 90s, 2m or 1h.`);
  }
  return seconds;
}
