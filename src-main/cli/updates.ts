/** Lays the files of --update and --current over a problem. Nobody can be asked, so --unknown decides on new names. */
import { Refusal } from '@shared/errors';
import { withAnswer, type Overrides } from '@shared/import/overrides';
import { listed, quoted, say } from '@shared/messages/say';
import { applyEdits, settingsEdit } from '@shared/problem/edits';
import type { Problem } from '@shared/problem/problem';
import { hasSeveralProducts } from '@shared/problem/products';
import type { Unlisted } from '@shared/problem/update-memory';
import { changeLines, clashSentences, unlistedGroups } from '@shared/update/changes';
import { layOver, type UpdateResult } from '@shared/update/lay-over';
import { memoryAfter } from '@shared/update/remember';
import { NAMED, NO_DECISIONS, openTableOf, type Purpose } from '@shared/update/update';
import { unlistedVehiclesSentence } from '@shared/update/vehicles';
import { readFileBytes, type FileBytes } from '../documents/files';
import { openIfDocument } from '../documents/open-document';
import { readSheets, type Sheets } from '../import/sheets/read-sheets';
import type { Sheet } from '../import/sheets/sheet';
import { interpretUpdate, type ImportedUpdate } from '../import/update/import-update';
import { formsOf, headingsOf, recall, reusableOverrides } from '../import/update/known-forms';
import { isRoleFor, overridesOf, type Flags } from './flags';
import type { GivenFile, ListOverrides } from './list-targets';
import { nameNotices, unknownNames } from './new-names';
import { FlagWriter } from './flag-writer';
import { adviceOn, noticeText, refusalToGuess, SheetRefusal } from './remarks';

const EXPORTED_HEADER = /^from([,;\t])to\1quantity\1time\1arrival/;
const TREATMENTS = { refuse: undefined, add: 'add', skip: 'leave' } as const;

function overridesFor(file: FileBytes, path: string, purpose: Purpose, flags: Flags): Overrides {
  const { encoding, separator, decimal, timeUnit, timesOfDay, absent, roles = [] } = overridesOf(flags);
  // The flags describe the user's own files, so they do not apply to a plan that Soonest exported.
  if (EXPORTED_HEADER.test(new TextDecoder().decode(file.bytes.subarray(0, 100)))) return {};
  const own = roles.filter((role) => isRoleFor(role, path));
  const all = {
    encoding,
    separator,
    decimal,
    ...(purpose === 'update' && { timeUnit, timesOfDay, absent }),
    roles: own.length > 0 ? own : undefined,
  };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}

const sheetsOf = (file: FileBytes, overrides: Overrides): Promise<Sheets> =>
  readSheets([file], overrides, () => undefined);

async function bytesOf(path: string): Promise<FileBytes> {
  const file = await readFileBytes(path);
  if (await openIfDocument([file])) throw new Refusal(say('update.isDocument'));
  return file;
}

export async function readUpdate(path: string, flags: Flags): Promise<GivenFile> {
  const file = await bytesOf(path);
  const { sheets } = await sheetsOf(file, overridesFor(file, path, 'update', flags));
  return { path, sheets, isUpdate: true };
}

/** Keeps what --as and --column said of the problem's files, so that a saved document knows tomorrow's. */
export function rememberAnswers(problem: Problem, sheets: readonly Sheet[], overrides: Overrides): void {
  const forms = formsOf(sheets, overrides);
  if (forms.length > 0) applyEdits(problem, [settingsEdit(problem, { updates: { forms, leftOut: [] } })]);
}

interface UpdateFile {
  readonly path: string;
  readonly purpose: Purpose;
  /** What --as and --column say of this file. */
  readonly lists: ListOverrides;
  readonly allPaths: readonly string[];
}

export interface AppliedUpdate {
  /** What was read, and how much it changed. */
  readonly line: string;
  readonly notices: string[];
  /** The new places that this file gives no travel time. */
  readonly withoutRoutes: readonly string[];
}

/** Reads a file and lays it over the problem, which is changed in place. */
export async function layFileOver(
  problem: Problem,
  { path, purpose, lists, allPaths }: UpdateFile,
  flags: Flags,
): Promise<AppliedUpdate> {
  const file = await bytesOf(path);
  const given = { ...overridesFor(file, path, purpose, flags), ...lists };
  const asGiven = await sheetsOf(file, given);
  const known = recall(asGiven.sheets, problem.settings);
  // If --goods chooses one product, a file that names no product is taken to be about that product.
  const ofProduct = hasSeveralProducts(problem) && flags.goods?.length === 1 ? flags.goods[0] : undefined;
  const overrides = { ...withAnswer(known?.overrides ?? {}, given), ofProduct };
  const isReadAlike = overrides.encoding === given.encoding && overrides.separator === given.separator;
  const sheets = isReadAlike ? asGiven : await sheetsOf(file, overrides);
  const writer = new FlagWriter([{ path, sheets: sheets.sheets, isUpdate: true }], allPaths);
  const readWith = (more: Overrides): ImportedUpdate =>
    interpretUpdate(sheets, openTableOf(problem, purpose), withAnswer(overrides, more));
  const imported = readWith({});
  const { update, question, faults, notices, summary } = imported;
  if (question) throw refusalToGuess(question, imported, writer, readWith);
  if (!update) throw new SheetRefusal(faults, notices, adviceOn(imported, writer, readWith));

  const unlisted = flags.unlisted ?? known?.unlisted ?? 'zero';
  const unknown = purpose === 'update' ? TREATMENTS[flags.unknown ?? 'refuse'] : undefined;
  const outcome = layOver(problem, update, { ...NO_DECISIONS, unlisted, unknown });
  const obstacles = [
    ...unknownNames(problem, imported, outcome),
    ...clashSentences(problem, outcome).map((message) => ({ message, mendable: false })),
  ];
  if (obstacles.length > 0) {
    const isUndecided = NAMED.some((kind) =>
      outcome.matches[kind].some(({ treatment }) => treatment === null),
    );
    const offer = purpose === 'update' && isUndecided ? [say('cli.unknown.offer')] : [];
    throw new SheetRefusal(obstacles, notices, [...adviceOn(imported, writer, readWith), ...offer]);
  }
  const { count } = changeLines(problem, outcome, 0);
  const names = nameNotices(problem, outcome);
  applyEdits(problem, outcome.edits);
  if (lists.kinds ?? lists.columns) {
    const updates = memoryAfter(problem, outcome, {
      headings: headingsOf(asGiven.sheets),
      overrides: reusableOverrides(sheets.sheets, overrides),
      unlisted: known?.unlisted ?? 'zero',
    });
    applyEdits(problem, [settingsEdit(problem, { updates })]);
  }
  return {
    line: say('cli.updated', { file: file.name, summary, count }),
    notices: [
      ...notices.map((notice) => noticeText(notice, writer)),
      ...names,
      ...unlistedNotices(problem, outcome, unlisted, file.name),
    ],
    withoutRoutes: outcome.withoutRoutes,
  };
}

function unlistedNotices(problem: Problem, outcome: UpdateResult, rule: Unlisted, file: string): string[] {
  const zeroed = (rule === 'zero' ? unlistedGroups(problem, outcome) : []).map(({ lacking, names }) =>
    say(`cli.unlisted.${lacking}`, { file, names: listed(names.map(quoted)), count: names.length }),
  );
  const ofVehicles = unlistedVehiclesSentence(outcome.vehicles);
  return [...zeroed, ...(ofVehicles ? [ofVehicles] : [])].map((message) =>
    say('cli.withFlag', { message, flag: '--unlisted zero|keep' }),
  );
}
