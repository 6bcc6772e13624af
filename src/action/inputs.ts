import { getInput } from '@actions/core';
import { withSlashes } from '../gate/files/workspace.ts';
import { parseDuration } from '../gate/manifest/duration.ts';
import { MANIFEST_NAMES } from '../gate/manifest/plan.ts';
import { parseMemory } from '../gate/manifest/size.ts';
import { causeOf } from '../gate/messages.ts';
import type { Shard } from '../gate/options.ts';
import { parseShard } from '../gate/shards/shard.ts';
import { InputError } from '../syntax/diagnostic.ts';

export const DEFAULT_MANIFEST = MANIFEST_NAMES[0];

const MAX_NAME = 100;
/** The most that any plan allows. The repository's own limit lowers it further. */
const MAX_RETENTION_DAYS = 400;

export interface Inputs {
  manifest: string;
  name?: string;
  token: string;
  timeout?: number;
  deadline?: number;
  memory?: number;
  failOnExisting: boolean;
  failOnWeakening: boolean;
  weakeningLabel: string;
  comment: boolean;
  trackingIssue: boolean;
  cache: boolean;
  upload: boolean;
  retentionDays?: number;
  shard?: Shard;
  merge: boolean;
  shardReports?: string;
}

/** The runner fills in the defaults of action.yml, but not where an expression yields the empty string. */
export function readInputs(): Inputs {
  const inputs: Inputs = {
    manifest: read('manifest', withSlashes) ?? DEFAULT_MANIFEST,
    name: read('name', parseName),
    token: getInput('token'),
    timeout: read('timeout', parseDuration),
    deadline: read('deadline', parseDuration),
    memory: read('memory', parseMemory),
    failOnExisting: read('fail-on-existing', parseBoolean) ?? true,
    failOnWeakening: read('fail-on-weakening', parseBoolean) ?? false,
    weakeningLabel: read('weakening-label', parseName) ?? 'accept-weakening',
    comment: read('comment', parseBoolean) ?? true,
    trackingIssue: read('tracking-issue', parseBoolean) ?? false,
    cache: read('cache', parseBoolean) ?? true,
    upload: read('upload', parseBoolean) ?? true,
    retentionDays: read('retention-days', parseDays),
    shard: read('shard', parseShard),
    merge: read('merge', parseBoolean) ?? false,
    shardReports: read('shard-reports', String),
  };
  if (inputs.merge && inputs.shard) {
    throw new InputError("Inputs 'shard' and 'merge' exclude each other. Merge in a job that needs the shards' job.");
  }
  if (inputs.shardReports && !inputs.merge) throw new InputError("Input 'shard-reports' needs 'merge: true'.");
  if (inputs.merge && inputs.failOnWeakening) {
    throw new InputError("Input 'fail-on-weakening' would have no effect beside 'merge'. Set it on the shards.");
  }
  return inputs;
}

function read<T>(name: string, parse: (text: string) => T): T | undefined {
  const text = getInput(name);
  try {
    return text === '' ? undefined : parse(text);
  } catch (error) {
    throw new InputError(`Input '${name}': ${causeOf(error)}`);
  }
}

function parseBoolean(text: string): boolean {
  if (!/^(true|false)$/i.test(text)) throw new InputError(`'${text}' is neither true nor false.`);
  return text.toLowerCase() === 'true';
}

function parseName(text: string): string {
  if (text.length > MAX_NAME || /\p{Cc}/u.test(text)) {
    throw new InputError(`It must be one line of at most ${MAX_NAME} characters.`);
  }
  return text;
}

function parseDays(text: string): number {
  if (!/^[1-9]\d*$/.test(text) || Number(text) > MAX_RETENTION_DAYS) {
    throw new InputError(`'${text}' is not a whole number of days from 1 to ${MAX_RETENTION_DAYS}.`);
  }
  return Number(text);
}
