#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import packageJson from '../../package.json' with { type: 'json' };
import { causeOf, messageOf } from '../gate/messages.ts';
import { EXIT } from '../gate/status.ts';
import { register as check } from './check.ts';
import { register as convert } from './convert.ts';
import { register as generate } from './generate.ts';
import { register as graph } from './graph.ts';
import { register as init } from './init.ts';
import { register as merge } from './merge.ts';
import { printError } from './output.ts';
import { register as recheck } from './recheck.ts';
import { register as simulate } from './simulate.ts';

const program = new Command('ltl-gate')
  .description('Decide LTL properties of integer transition systems, with every verdict checked.')
  .version(packageJson.version)
  .showHelpAfterError("Add --help to see a command's options.")
  .addHelpText('after', '\nExit status: 0 the gate passes; 1 it fails; 2 bad input or usage; 3 a fault of the tool.')
  .exitOverride();
for (const register of [check, recheck, merge, init, convert, simulate, generate, graph]) register(program);

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.passed : EXIT.badInput;
    return;
  }
  const message = messageOf(error);
  printError(message);
  process.exitCode = message.fault ? EXIT.fault : EXIT.badInput;
}

process.stderr.on('error', () => {});
let unwritten: unknown;
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader that stops early, as `head` does, must not change the status. A full disk must.
  if (error.code !== 'EPIPE') unwritten ??= error;
});
process.on('exit', (status) => {
  if (unwritten === undefined) return;
  printError({ message: `Cannot write to standard output: ${causeOf(unwritten)}.` });
  process.exitCode = Math.max(status, EXIT.badInput);
});
process.on('uncaughtException', (error) => {
  fail(error);
  process.exit();
});

await program.parseAsync().catch(fail);
