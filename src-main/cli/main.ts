#!/usr/bin/env node
/** The entry point of the `soonest` command, which connects the program to the process's output streams. */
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

/** Whether standard output is a file. Some handles fail `fstat` but can still be written to. */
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
  if (!process.stderr.isTTY || text === shown) return;
  const blanks = ' '.repeat(shown.length);
  shown = text;
  process.stderr.write(`\r${blanks}\r${text}`);
}

/** Wraps a writer so that it clears the status line before writing. */
const clearing =
  (write: (text: string) => unknown) =>
  (text: string): void => {
    status('');
    write(text);
  };

const terminal = { out: clearing(out), err: clearing((text) => process.stderr.write(text)), status };
void run(process.argv.slice(2), terminal).then((code) => {
  process.exitCode ??= code;
});
