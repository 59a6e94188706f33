/** Builds the problem from the files and flags of a command line. */
import { extname } from 'node:path';
import { Refusal } from '@shared/errors';
import type { CurrentSchedule } from '@shared/import/current-schedule';
import { ImportRefusal } from '@shared/import/fault-groups';
import { withAnswer, type Overrides } from '@shared/import/overrides';
import { say } from '@shared/messages/say';
import { clockDoubts, clockFaults } from '@shared/problem/by-clock';
import { defaultStart } from '@shared/problem/default-start';
import { DURATION_SETTINGS } from '@shared/problem/durations';
import { applyEdits, settingsEdit } from '@shared/problem/edits';
import type { Problem } from '@shared/problem/problem';
import { hasSeveralProducts } from '@shared/problem/products';
import { doubtSentences } from '@shared/times/doubts';
import { hasDistancesOfUnknownUnit } from '@shared/times/set-source';
import { sourceOf } from '@shared/times/sources';
import type { Purpose } from '@shared/update/update';
import { readFiles, stampOf } from '../documents/files';
import { openIfDocument } from '../documents/open-document';
import type { Imported } from '../import/conclude';
import { interpret } from '../import/import-problem';
import { readSheets, type Sheets } from '../import/sheets/read-sheets';
import { withOnlyProducts } from './choose-products';
import { timeIn } from './flag-parts';
import { isRoleFor, updatePaths, overridesOf, tourSettings, type Flags } from './flags';
import { stillWithoutRoutes } from './new-names';
import { givenFiles, shareOutListFlags, type GivenFile, type ListOverrides } from './list-targets';
import { FlagWriter } from './flag-writer';
import { adviceOn, noticeText, refusalToGuess, SheetRefusal, withFlag, withRemedy } from './remarks';
import { chooseRoads, applyRoadTimes, MapFile } from './roads';
import { applySpeed, unusedFlagNotices } from './speed';
import { progressOn, type Terminal } from './terminal';
import type { AppliedUpdate } from './updates';

/** The largest sheet, in cells, that is retried as a list of towns. No real list of places is larger. */
const LARGEST_RETRIED = 1e6;

/** Loads the update code on first use, because the validator that it imports would slow every start. */
const updateCode = (): Promise<typeof import('./updates')> => import('./updates');

const ignoreProgress = (): void => undefined;

export interface Input {
  readonly problem: Problem;
  /** What was read from where: a line for the spreadsheets, and one for each update. */
  readonly lines: string[];
  readonly notices: string[];
  /** Set if the input was a saved document. `stamp` is the file's stamp when it was last read or written. */
  readonly document?: { readonly path: string; stamp: string | null };
  readonly map: MapFile;
  /** What `schedule --current` names. */
  readonly current?: CurrentSchedule;
}

type Read = Omit<Input, 'map'>;

export async function readInput(paths: readonly string[], flags: Flags, terminal: Terminal): Promise<Input> {
  const stamp = await stampOf(paths[0]);
  const opened = await open(paths, flags);
  const files = givenFiles(paths, 'sheets' in opened ? opened.sheets : [], false);
  const listOverridesFor = shareOutListFlags(flags, [...files, ...(await updatesToSearch(flags))]);
  const allPaths = [...paths, ...updatePaths(flags)];
  const read: Read =
    'sheets' in opened
      ? await importSheets(opened, flags, listOverridesFor(), new FlagWriter(files, allPaths))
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
      ...tourSettings(flags),
    }),
  ]);

  const hadOneProduct = !hasSeveralProducts(problem);
  const layFileOver = async (path: string, purpose: Purpose): Promise<AppliedUpdate> =>
    (await updateCode()).layFileOver(
      problem,
      { path, purpose, lists: listOverridesFor(path), allPaths },
      flags,
    );
  const withoutRoutes: string[] = [];
  for (const path of flags.update ?? []) {
    const applied = await layFileOver(path, 'update');
    input.lines.push(applied.line);
    input.notices.push(...applied.notices);
    withoutRoutes.push(...applied.withoutRoutes);
  }
  if (flags.current !== undefined && !flags.forSchedule)
    input.notices.push(...(await layFileOver(flags.current, 'current')).notices);
  // An update may have brought the first distances or coordinates.
  if (flags.update) input.notices.push(...applySpeed(problem, flags));
  const taken = flags.timesOnly ? undefined : defaultStart(problem, flags.forSchedule);
  if (taken) {
    applyEdits(problem, [settingsEdit(problem, { start: taken.start })]);
    input.notices.push(say('cli.withFlag', { message: taken.notice, flag: '--start TIME' }));
  }
  const faults = (flags.timesOnly ? [] : clockFaults(problem)).map((fault) => ({
    message: withRemedy(problem, fault),
    mendable: true,
  }));
  if (faults.length > 0) throw new ImportRefusal(faults);
  if (hadOneProduct && hasSeveralProducts(problem) && problem.products.some(({ name }) => name === ''))
    throw new Refusal(say('update.unnamedProduct'));
  // A current schedule may switch tours on, so it is read before the roads are searched.
  const current =
    flags.current !== undefined && flags.forSchedule
      ? await (
          await import('./current')
        ).readCurrent(problem, flags.current, flags, listOverridesFor(flags.current))
      : undefined;
  input.notices.push(...(current?.notices ?? []).map(withFlag));
  input.notices.push(...(await applyRoadTimes(problem, flags, input.map)));
  input.notices.push(
    ...stillWithoutRoutes(problem, withoutRoutes),
    ...clockDoubts(problem),
    ...doubtSentences(problem),
    ...unusedFlagNotices(problem, flags),
  );
  return { ...input, current, problem: flags.goods ? withOnlyProducts(problem, flags.goods) : problem };
}

/**
 * Reads the files. This is a separate function so that their bytes can be freed before the sheets are
 * interpreted.
 */
async function open(paths: readonly string[], flags: Flags): Promise<Problem | Sheets> {
  const files = await readFiles(paths.map((path) => ({ path })));
  return (await openIfDocument(files)) ?? readSheets(files, overridesOf(flags), ignoreProgress);
}

/** The updates are read ahead only if --as or --column may name something in them. */
async function updatesToSearch(flags: Flags): Promise<GivenFile[]> {
  const files: GivenFile[] = [];
  for (const path of (flags.as ?? flags.column) ? new Set(updatePaths(flags)) : [])
    if (extname(path) !== '.soonest') files.push(await (await updateCode()).readUpdate(path, flags));
  return files;
}

async function importSheets(
  given: Sheets,
  flags: Flags,
  lists: ListOverrides,
  writer: FlagWriter,
): Promise<Read> {
  const roles = flags.role?.filter((role) => !updatePaths(flags).some((path) => isRoleFor(role, path)));
  const overrides = { ...overridesOf(flags), ...lists, roles };
  const readWith = (more: Overrides): Imported =>
    interpret(given, withAnswer(overrides, more), ignoreProgress);
  const imported = readWith({});
  const { problem, faults, question, notices, summary } = imported;
  if (question) throw refusalToGuess(question, imported, writer, readWith);
  // Sheets that fail to import may be a list of towns, which only needs a map. If so, the user is told that
  // first.
  if (
    faults.length > 0 &&
    !overrides.byMap &&
    given.sheets.every(({ rows, width }) => rows.length * width < LARGEST_RETRIED)
  ) {
    const byName = readWith({ byMap: 'later' });
    if (byName.problem && byName.faults.length === 0)
      throw new SheetRefusal(
        [{ message: say('cli.namesNeedMap'), mendable: false }, ...faults],
        notices,
        adviceOn(imported, writer, readWith),
      );
  }
  if (!problem || faults.length > 0)
    throw new SheetRefusal(faults, notices, adviceOn(imported, writer, readWith));
  if (lists.kinds ?? lists.columns) (await updateCode()).rememberAnswers(problem, given.sheets, overrides);
  return {
    problem,
    lines: [say('cli.read', { summary })],
    notices: notices.map((notice) => noticeText(notice, writer)),
  };
}
