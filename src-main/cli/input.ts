/** Builds the problem from the files and flags of a command line. */
import { Refusal } from '@shared/errors';
import { ImportRefusal } from '@shared/import/fault-groups';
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
import { isRoleFor, updatePaths, overridesOf, type Flags } from './flags';
import { questionText, withFlag, withRemedy } from './remarks';
import { chooseRoads, applyRoadTimes, MapFile } from './roads';
import { applySpeed, unusedFlagNotices } from './speed';
import { progressOn, UsageError, type Terminal } from './terminal';

/** The largest sheet, in cells, that is retried as a list of towns. No real list of places is larger. */
const LARGEST_RETRIED = 1e6;

/** Loads the update code on first use, because the validator that it imports would slow every start. */
const layFileOver: typeof import('./updates').layFileOver = async (...args) =>
  (await import('./updates')).layFileOver(...args);

const ignoreProgress = (): void => undefined;

export interface Input {
  readonly problem: Problem;
  /** What was read from where: a line for the spreadsheets, and one for each update. */
  readonly lines: string[];
  readonly notices: string[];
  /** Set if the input was a saved document. `stamp` is the file's stamp when it was last read or written. */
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
  // If the importer estimated the times itself, it has already reported how it read the distances.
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
  if (faults.length > 0) throw new ImportRefusal(faults);
  if (hadOneProduct && hasSeveralProducts(problem) && problem.products.some(({ name }) => name === ''))
    throw new Refusal(say('update.unnamedProduct'));
  input.notices.push(...(await applyRoadTimes(problem, flags, input.map)));
  input.notices.push(
    ...clockDoubts(problem),
    ...doubtSentences(problem),
    ...unusedFlagNotices(problem, flags),
  );
  return flags.goods ? { ...input, problem: withOnlyProducts(problem, flags.goods) } : input;
}

/**
 * Reads the files. This is a separate function so that their bytes can be freed before the sheets are
 * interpreted.
 */
async function open(paths: readonly string[], flags: Flags): Promise<Problem | Sheets> {
  const files = await readFiles(paths.map((path) => ({ path })));
  return (await openIfDocument(files)) ?? readSheets(files, overridesOf(flags), ignoreProgress);
}

function importSheets(given: Sheets, flags: Flags): Read {
  const overrides = overridesOf(flags);
  const roles = overrides.roles?.filter((role) => !updatePaths(flags).some((path) => isRoleFor(role, path)));
  const { problem, faults, question, notices, summary } = interpret(
    given,
    { ...overrides, roles },
    ignoreProgress,
  );
  if (question) throw new Refusal(questionText(question));
  // Sheets that fail to import may be a list of towns, which only needs a map. If so, the user is told that
  // first.
  if (
    faults.length > 0 &&
    !overrides.byMap &&
    given.sheets.every(({ rows, width }) => rows.length * width < LARGEST_RETRIED)
  ) {
    const byName = interpret(given, { ...overrides, roles, byMap: 'later' }, ignoreProgress);
    if (byName.problem && byName.faults.length === 0)
      throw new ImportRefusal([{ message: say('cli.namesNeedMap'), mendable: false }, ...faults], notices);
  }
  if (!problem || faults.length > 0) throw new ImportRefusal(faults, notices);
  return { problem, lines: [say('cli.read', { summary })], notices: notices.map(withFlag) };
}

/** Converts a flag's time to the problem's time format. A bare number is in the unit of the JSON output. */
function timeIn(format: TimeFormat, time: number | Duration, flag: string): number {
  if (typeof time === 'number')
    return isDurationFormat(format) ? Math.floor(time * SECONDS_IN.hours + 1e-3) : time;
  if (format === 'plain') throw new UsageError(say('cli.timeHasUnit', { flag: `--${flag}` }));
  return durationIn(time.seconds, format);
}
