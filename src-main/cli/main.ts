#!/usr/bin/env node
import { fstatSync, writeFileSync } from 'node:fs';
import { say } from '@shared/messages/say';
import { causeOf } from '../documents/files';
import { codeOf } from '../documents/patience';
import { run } from './program';

const STANDARD_OUTPUT = 1;

function outputFailed(error: unknown): void {
  // A reader such as `head` may close the pipe early, which is no fault.
  if (codeOf(error) === 'EPIPE') process.exit();
  process.exitCode = 1;
  process.stderr.write(`${say('cli.outputFailed', causeOf(error))}\n`);
}

/** Some handles cannot be asked, and can be written all the same. */
function isToFile(): boolean {
  try {
    return fstatSync(STANDARD_OUTPUT).isFile();
  } catch {
    return false;
  }
}

function out(text: string): void {
  try {
    // Node's stream writes to a file once, and does not notice if only a part fits on the disk.
    if (isToFile()) writeFileSync(STANDARD_OUTPUT, text);
    else process.stdout.write(text);
  } catch (error) {
    outputFailed(error);
  }
}

process.stdout.on('error', outputFailed);

let shown = '';

function status(text: string): void {
  if (process.stderr.isTTY && text !== shown)
    process.stderr.write(`\r${' '.repeat(shown.length)}\r${(shown = text)}`);
}

/** The status line gives way to whatever is written. */
const clearing =
  (write: (text: string) => unknown) =>
  (text: string): void => {
    status('');
    write(text);
  };

const terminal = { out: clearing(out), err: clearing((text) => process.stderr.write(text)), status };
void run(process.argv.slice(2), terminal).then((code) => (process.exitCode ??= code));
