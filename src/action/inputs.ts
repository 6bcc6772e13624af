import { getInput } from '@actions/core';
import { withSlashes } from '../gate/files/workspace.ts';
import { parseDuration } from '../gate/manifest/duration.ts';
import { MANIFEST_NAMES } from '../gate/manifest/plan.ts';
import { causeOf } from '../gate/messages.ts';
import type { Shard } from '../gate/options.ts';
import { parseShard } from '../gate/shards/shard.ts';
import { InputError } from '../syntax/diagnostic.ts';

export const DEFAULT_MANIFEST = MANIFEST_NAMES[0];

export interface Inputs {
  manifest: string;
  token: string;
  timeout?: number;
  deadline?: number;
  failOnExisting: boolean;
  failOnWeakening: boolean;
  comment: boolean;
  trackingIssue: boolean;
  cache: boolean;
  shard?: Shard;
  merge: boolean;
  shardReports?: string;
}

/** The runner fills in the defaults of action.yml, but not where an expression yields the empty string. */
export function readInputs(): Inputs {
  const inputs: Inputs = {
    manifest: read('manifest', withSlashes) ?? DEFAULT_MANIFEST,
    token: getInput('token'),
    timeout: read('timeout', parseDuration),
    deadline: read('deadline', parseDuration),
    failOnExisting: read('fail-on-existing', parseBoolean) ?? true,
    failOnWeakening: read('fail-on-weakening', parseBoolean) ?? false,
    comment: read('comment', parseBoolean) ?? true,
    trackingIssue: read('tracking-issue', parseBoolean) ?? false,
    cache: read('cache', parseBoolean) ?? true,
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
