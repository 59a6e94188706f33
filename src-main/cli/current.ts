/** Reads the file that `schedule --current` names. For the other commands that flag names a plan, which is an update. */
import { canHaveTours, tooLargeForTours } from '@shared/fleet/tours';
import type { CurrentSchedule } from '@shared/import/current-schedule';
import { applyEdits, settingsEdit } from '@shared/problem/edits';
import type { Problem } from '@shared/problem/problem';
import { readFileBytes } from '../documents/files';
import { openIfDocument } from '../documents/open-document';
import { readCurrentSchedule } from '../import/current/read-current';
import { readSheets } from '../import/sheets/read-sheets';
import { withOnlyProducts } from './choose-products';
import type { Flags } from './flags';
import type { ListOverrides } from './list-targets';

const EXPORTED_HEADER = /^from([,;\t])truck\1trip\1to\1/;

/** Switches the problem's tours on if the schedule has some, unless a flag says otherwise. */
export async function readCurrent(
  problem: Problem,
  path: string,
  flags: Flags,
  lists: ListOverrides,
): Promise<CurrentSchedule> {
  const file = await readFileBytes(path);
  const saved = await openIfDocument([file]);
  const { encoding, separator, decimal } = flags;
  // The flags describe the user's own files, so they do not apply to a schedule that Soonest exported.
  const isExported = EXPORTED_HEADER.test(new TextDecoder().decode(file.bytes.subarray(0, 100)));
  const overrides = isExported ? {} : { encoding, separator, decimal, ...lists };
  const source = saved ? { file: file.name, saved } : await readSheets([file], overrides, () => undefined);
  const planned = flags.goods ? withOnlyProducts(problem, flags.goods) : problem;
  const current = readCurrentSchedule(source, planned, overrides);
  if (current.hasTours && flags.tours === undefined && canHaveTours(problem) && !tooLargeForTours(problem))
    applyEdits(problem, [settingsEdit(problem, { tours: true })]);
  return current;
}
