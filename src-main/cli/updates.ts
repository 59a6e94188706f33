/** Lays the files of --update and --current over a problem. Nobody can be asked, so an unknown name is refused. */
import { Refusal } from '@shared/errors';
import { ImportRefusal } from '@shared/import/fault-groups';
import { withAnswer, type ImportFault, type Overrides } from '@shared/import/overrides';
import { listed, quoted, say } from '@shared/messages/say';
import { applyEdits } from '@shared/problem/edits';
import { placeName, writtenKey } from '@shared/problem/names';
import { SIDES } from '@shared/problem/fields';
import type { Problem } from '@shared/problem/problem';
import { hasSeveralProducts } from '@shared/problem/products';
import { hubsOf } from '@shared/times/chains';
import { changeLines, clashSentences, unlistedGroups } from '@shared/update/changes';
import { layOver, type UpdateResult } from '@shared/update/lay-over';
import { namesOf, nearestIn } from '@shared/update/matching';
import { NAMED, NO_DECISIONS, openTableOf, type Purpose } from '@shared/update/update';
import { readFileBytes, type FileBytes } from '../documents/files';
import { openIfDocument } from '../documents/open-document';
import { Findings } from '../import/reading/findings';
import { readSheets } from '../import/sheets/read-sheets';
import { interpretUpdate, type ImportedUpdate } from '../import/update/import-update';
import { recall } from '../import/update/known-forms';
import { isRoleFor, overridesOf, type Flags } from './flags';
import { questionText, withFlag } from './remarks';

const EXPORTED_HEADER = /^from([,;\t])to\1quantity\1time\1arrival/;
/** The most unknown names that get a suggestion, because each suggestion takes a pass over all places. */
const MOST_SUGGESTED_FOR = 200;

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

export interface AppliedUpdate {
  /** What was read, and how much it changed. */
  readonly line: string;
  readonly notices: string[];
}

/** Reads the file at `path` and lays it over the problem, which is changed in place. */
export async function layFileOver(
  problem: Problem,
  path: string,
  purpose: Purpose,
  flags: Flags,
): Promise<AppliedUpdate> {
  const file = await readFileBytes(path);
  if (await openIfDocument([file])) throw new Refusal(say('update.isDocument'));
  const given = overridesFor(file, path, purpose, flags);
  const asGiven = await readSheets([file], given, () => undefined);
  const known = recall(asGiven.sheets, problem.settings);
  // If --goods chooses one product, a file that names no product is taken to be about that product.
  const ofProduct = hasSeveralProducts(problem) && flags.goods?.length === 1 ? flags.goods[0] : undefined;
  const overrides = { ...withAnswer(known?.overrides ?? {}, given), ofProduct };
  const isReadAlike = overrides.encoding === given.encoding && overrides.separator === given.separator;
  const sheets = isReadAlike ? asGiven : await readSheets([file], overrides, () => undefined);
  const imported = interpretUpdate(sheets, openTableOf(problem, purpose), overrides);
  const { update, question, faults, notices, summary } = imported;
  if (question) throw new Refusal(questionText(question, file.name));
  if (!update) throw new ImportRefusal(faults, notices);

  const unlisted = flags.unlisted ?? known?.unlisted ?? 'zero';
  const outcome = layOver(problem, update, { ...NO_DECISIONS, unlisted });
  const obstacles = [
    ...unknownNames(problem, imported, outcome),
    ...clashSentences(problem, outcome).map((message) => ({ message, mendable: false })),
  ];
  if (obstacles.length > 0) throw new ImportRefusal(obstacles, notices);
  const { count } = changeLines(problem, outcome, 0);
  const names = nameNotices(problem, outcome);
  applyEdits(problem, outcome.edits);
  const zeroed = (unlisted === 'zero' ? unlistedGroups(problem, outcome) : []).map(({ lacking, names }) => {
    const values = { file: file.name, names: listed(names.map(quoted)), count: names.length };
    return say('cli.withFlag', {
      message: say(`cli.unlisted.${lacking}`, values),
      flag: '--unlisted zero|keep',
    });
  });
  return {
    line: say('cli.updated', { file: file.name, summary, count }),
    notices: [...notices.map(withFlag), ...names, ...zeroed],
  };
}

function unknownNames(
  problem: Problem,
  { sheets, sheetCells }: ImportedUpdate,
  { matches }: UpdateResult,
): ImportFault[] {
  const findings = new Findings(sheets);
  const hubs = new Set(hubsOf(problem).map(({ name }) => writtenKey(name)));
  for (const side of SIDES) {
    const nearestTo = nearestIn(problem, side);
    matches[side].forEach(({ name, treatment }, at) => {
      if (treatment !== null) return;
      const near = findings.faults.length < MOST_SUGGESTED_FOR ? nearestTo(name) : [];
      const nearest = listed(near.map((index) => quoted(placeName(problem, side, index))));
      const values = { side, name: quoted(name) };
      if (hubs.has(writtenKey(name))) findings.fault(sheetCells[side][at], say('update.keepsLegs'), 'hub');
      // A name with a suggestion is reported on its own line, so its fault gets a unique kind.
      else if (nearest)
        findings.fault(
          sheetCells[side][at],
          say('update.unknown', { ...values, nearest }),
          `near ${side} ${name}`,
        );
      else findings.fault(sheetCells[side][at], say('import.fault.unknownInPlan', values), `unknown ${side}`);
    });
  }
  const nearestTo = nearestIn(problem, 'products');
  const products = namesOf(problem, 'products');
  for (const { name } of matches.products.filter(({ treatment }) => treatment === null)) {
    const nearest =
      listed(nearestTo(name).map((index) => quoted(products[index]))) || listed(products.map(quoted));
    findings.add({
      message: say('update.unknownProduct', { file: sheets[0].file, name: quoted(name), nearest }),
      mendable: false,
    });
  }
  return findings.faults;
}

/**
 * Notices about the names that the problem does not have: remembered matches, names left out, and new
 * products.
 */
function nameNotices(problem: Problem, { matches }: UpdateResult): string[] {
  const all = NAMED.flatMap((kind) => matches[kind].map((match) => ({ ...match, kind })));
  const remembered = all.filter(({ by }) => by === 'remembered');
  const listOf = (some: typeof all): string => listed(some.map(({ name }) => quoted(name)));
  const leftOut = listOf(remembered.filter(({ treatment }) => treatment === 'leave'));
  const added = listOf(all.filter(({ by }) => by === 'new'));
  return [
    ...remembered.flatMap(({ name, treatment, kind }) =>
      typeof treatment === 'number'
        ? [say('update.remembered', { name: quoted(name), place: quoted(namesOf(problem, kind)[treatment]) })]
        : [],
    ),
    ...(leftOut ? [say('update.leftOut', { names: leftOut })] : []),
    ...(added ? [say('update.newProduct', { names: added })] : []),
  ];
}
