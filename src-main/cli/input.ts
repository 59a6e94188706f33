/** From the files and flags of a command line to a problem. */
import { Refusal } from '@shared/errors';
import { Faulty } from '@shared/import/fault-groups';
import { say } from '@shared/messages/say';
import { placeNames } from '@shared/plan/walkthrough';
import type { Problem, TimeFormat } from '@shared/problem/problem';
import { durationIn, isDurationFormat, SECONDS_IN, type Duration } from '@shared/values/times';
import { readFileBytes, readFiles, stampOf, type FileBytes } from '../documents/files';
import { openIfDocument } from '../documents/open-document';
import { importCurrentPlan } from '../import/import-current-plan';
import { importProblem } from '../import/import-problem';
import { overridesOf, type Flags } from './flags';
import { questionText, withFlag } from './remarks';
import { UsageError } from './terminal';

export interface Input {
  readonly problem: Problem;
  /** What was read from where. A document has none. */
  readonly summary?: string;
  readonly notices: string[];
  /** The file, if it was a document, and its stamp when it was last read or written. */
  readonly document?: { readonly path: string; stamp: string | null };
}

export async function readInput(paths: readonly string[], flags: Flags): Promise<Input> {
  const stamp = await stampOf(paths[0]);
  const files = await readFiles(paths.map((path) => ({ path })));
  const document = await openIfDocument(files);
  const input: Input = document
    ? { problem: document, notices: [], document: { path: paths[0], stamp } }
    : await importFiles(files, flags);
  const { problem } = input;
  const { prefer, shortage, start, title, timeFormat } = { ...problem.settings, ...flags };
  const within =
    flags.within === undefined
      ? problem.settings.within
      : Math.min(timeIn(timeFormat, flags.within), Number.MAX_SAFE_INTEGER);
  problem.settings = { ...problem.settings, prefer, shortage, start, title, within };

  if (flags.current !== undefined) {
    const { loads, notices } = await importCurrentPlan(
      await readFileBytes(flags.current),
      placeNames(problem),
      { encoding: flags.encoding, separator: flags.separator, decimal: flags.decimal },
    );
    problem.values.current = loads;
    problem.bad.current = undefined;
    input.notices.push(...notices.map(({ message }) => message));
  }
  return input;
}

async function importFiles(files: readonly FileBytes[], flags: Flags): Promise<Input> {
  const { problem, faults, question, notices, summary } = await importProblem(files, overridesOf(flags));
  if (question) throw new Refusal(questionText(question));
  if (!problem || faults.length > 0) throw new Faulty(faults, notices);
  return { problem, summary, notices: notices.map(withFlag) };
}

/** A bare number is in the unit of the JSON output. */
function timeIn(format: TimeFormat, time: number | Duration): number {
  if (typeof time === 'number')
    return isDurationFormat(format) ? Math.floor(time * SECONDS_IN.hours + 1e-3) : time;
  if (format === 'plain') throw new UsageError(say('cli.withinHasUnit'));
  return durationIn(time.seconds, format);
}
