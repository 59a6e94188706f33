/** From the files and flags of a command line to a problem. */
import { Refusal } from '@shared/errors';
import { Faulty } from '@shared/import/fault-groups';
import { say } from '@shared/messages/say';
import { clockDoubts, clockFaults } from '@shared/problem/by-clock';
import { DURATION_SETTINGS } from '@shared/problem/durations';
import { applyEdits, settingsEdit } from '@shared/problem/edits';
import type { Problem, TimeFormat } from '@shared/problem/problem';
import { hasSeveralProducts } from '@shared/problem/products';
import { doubtSentences } from '@shared/times/doubts';
import { hasDistancesOfUnknownUnit } from '@shared/times/set-source';
import { sourceOf } from '@shared/times/sources';
import { durationIn, isDurationFormat, SECONDS_IN, type Duration } from '@shared/values/times';
import { readFiles, stampOf } from '../documents/files';
import { openIfDocument } from '../documents/open-document';
import { interpret } from '../import/import-problem';
import { readSheets, type Sheets } from '../import/sheets/read-sheets';
import { withOnlyProducts } from './choose-products';
import { isRoleFor, laidOver, overridesOf, type Flags } from './flags';
import { questionText, withFlag, withRemedy } from './remarks';
import { chooseRoads, driveRoads, MapFile } from './roads';
import { applySpeed, idleFlags } from './speed';
import { progressOn, UsageError, type Terminal } from './terminal';

/** No list of places is larger, in cells. */
const LARGEST_RETRIED = 1e6;

/** Loaded only now, as the validator that comes with it would slow every start. */
const layFileOver: typeof import('./updates').layFileOver = async (...args) =>
  (await import('./updates')).layFileOver(...args);

const ignoreProgress = (): void => undefined;

export interface Input {
  readonly problem: Problem;
  /** What was read from where: a line for the spreadsheets, and one for each update. */
  readonly lines: string[];
  readonly notices: string[];
  /** The file, if it was a document, and its stamp when it was last read or written. */
  readonly document?: { readonly path: string; stamp: string | null };
  readonly map: MapFile;
}

type Read = Omit<Input, 'map'>;

export async function readInput(paths: readonly string[], flags: Flags, terminal: Terminal): Promise<Input> {
  const stamp = await stampOf(paths[0]);
  const opened = await open(paths, flags);
  const read: Read =
    'sheets' in opened
      ? importSheets(opened, flags)
      : { problem: opened, lines: [], notices: [], document: { path: paths[0], stamp } };
  const input = { ...read, map: new MapFile(flags.map, read.document?.path ?? null, progressOn(terminal)) };
  const { problem } = input;
  const hadUnknownUnit = hasDistancesOfUnknownUnit(problem);
  chooseRoads(problem, flags);
  input.notices.push(...applySpeed(problem, flags));
  // Where the importer has made the times itself, it has also said how it read the distances.
  if (hadUnknownUnit && sourceOf(problem)) input.notices.push(say('times.distancesTakenAsKm'));
  const { prefer, shortage, start, title, timeFormat } = { ...problem.settings, ...flags };
  const times = DURATION_SETTINGS.flatMap((flag) => {
    const time = flags[flag];
    return time === undefined
      ? []
      : [[flag, Math.min(timeIn(timeFormat, time, flag), Number.MAX_SAFE_INTEGER)]];
  });
  const { truckSize } = flags;
  applyEdits(problem, [
    settingsEdit(problem, {
      prefer,
      shortage,
      start,
      title,
      ...Object.fromEntries(times),
      ...(truckSize && { truckSize }),
    }),
  ]);

  const hadOneProduct = !hasSeveralProducts(problem);
  for (const path of flags.update ?? []) {
    const { line, notices } = await layFileOver(problem, path, 'update', flags);
    input.lines.push(line);
    input.notices.push(...notices);
  }
  if (flags.current !== undefined)
    input.notices.push(...(await layFileOver(problem, flags.current, 'current', flags)).notices);
  // An update may have brought the first distances or coordinates.
  if (flags.update) input.notices.push(...applySpeed(problem, flags));
  const faults = (flags.timesOnly ? [] : clockFaults(problem)).map((fault) => ({
    message: withRemedy(problem, fault),
    mendable: true,
  }));
  if (faults.length > 0) throw new Faulty(faults);
  if (hadOneProduct && hasSeveralProducts(problem) && problem.products.some(({ name }) => name === ''))
    throw new Refusal(say('update.unnamedProduct'));
  input.notices.push(...(await driveRoads(problem, flags, input.map)));
  input.notices.push(...clockDoubts(problem), ...doubtSentences(problem), ...idleFlags(problem, flags));
  return flags.goods ? { ...input, problem: withOnlyProducts(problem, flags.goods) } : input;
}

/** The files' bytes are let go here, before their sheets are interpreted. */
async function open(paths: readonly string[], flags: Flags): Promise<Problem | Sheets> {
  const files = await readFiles(paths.map((path) => ({ path })));
  return (await openIfDocument(files)) ?? readSheets(files, overridesOf(flags), ignoreProgress);
}

function importSheets(given: Sheets, flags: Flags): Read {
  const overrides = overridesOf(flags);
  const roles = overrides.roles?.filter((role) => !laidOver(flags).some((path) => isRoleFor(role, path)));
  const { problem, faults, question, notices, summary } = interpret(
    given,
    { ...overrides, roles },
    ignoreProgress,
  );
  if (question) throw new Refusal(questionText(question));
  // What cannot be read as it is may be a list of towns.
  if (
    faults.length > 0 &&
    !overrides.byMap &&
    given.sheets.every(({ rows, width }) => rows.length * width < LARGEST_RETRIED)
  ) {
    const byName = interpret(given, { ...overrides, roles, byMap: 'later' }, ignoreProgress);
    if (byName.problem && byName.faults.length === 0)
      throw new Faulty([{ message: say('cli.namesNeedMap'), mendable: false }, ...faults], notices);
  }
  if (!problem || faults.length > 0) throw new Faulty(faults, notices);
  return { problem, lines: [say('cli.read', { summary })], notices: notices.map(withFlag) };
}

/** A bare number is in the unit of the JSON output. */
function timeIn(format: TimeFormat, time: number | Duration, flag: string): number {
  if (typeof time === 'number')
    return isDurationFormat(format) ? Math.floor(time * SECONDS_IN.hours + 1e-3) : time;
  if (format === 'plain') throw new UsageError(say('cli.timeHasUnit', { flag: `--${flag}` }));
  return durationIn(time.seconds, format);
}
