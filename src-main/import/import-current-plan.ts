/** Reads the plan that is run today, against the places of a problem. */
import { Refusal } from '@shared/errors';
import { Faulty } from '@shared/import/fault-groups';
import type { Overrides, Remark } from '@shared/import/overrides';
import { emptyValues, SIDES, type Side } from '@shared/problem/problem';
import { quoted, say } from '@shared/messages/say';
import { findPlanTable } from './layout/plan-table';
import { Findings } from './reading/findings';
import { Places } from './reading/places';
import { readTables } from './reading/read-problem';
import { readSheets } from './sheets/read-sheets';
import { isFilled, textOf, type Sheet, type Source } from './sheets/sheet';

export interface CurrentPlan {
  /** The problem's `current` layer. */
  readonly loads: Float64Array | undefined;
  readonly notices: readonly Remark[];
}

const EXPORTED_HEADER = /^from([,;\t])to\1quantity\1time\1arrival/;

export async function importCurrentPlan(
  source: Source,
  names: Record<Side, readonly string[]>,
  chosen: Overrides = {},
): Promise<CurrentPlan> {
  // What was chosen for the problem's files says nothing about one that Soonest wrote.
  const overrides = EXPORTED_HEADER.test(new TextDecoder().decode(source.bytes.subarray(0, 100)))
    ? {}
    : chosen;
  const { sheets, notices } = await readSheets([source], overrides, () => undefined);
  if (sheets.some(isEmptyPlan))
    return { loads: emptyValues(names.suppliers.length * names.consumers.length), notices };
  const table = findPlanTable(sheets, names);
  if (!table) throw new Refusal(say('import.noPlan', { file: source.name }));
  const findings = new Findings(sheets);
  const places = new Places(findings);
  for (const side of SIDES) places.adopt(side, names[side]);
  const { problem } = readTables(sheets, [table], places, overrides, findings);
  for (const side of SIDES) {
    for (let index = names[side].length; index < problem[side].length; index++) {
      findings.fault(
        places.spots[side][index],
        say('import.fault.unknownInPlan', { side, name: quoted(problem[side][index].name) }),
        `unknown ${side}`,
      );
    }
  }
  if (findings.faults.length > 0) throw new Faulty(findings.faults);
  return { loads: problem.values.current, notices: [...notices, ...findings.allNotices()] };
}

/** Headings and nothing under them. Another sheet of the workbook must not be taken for the plan. */
function isEmptyPlan({ rows }: Sheet): boolean {
  const filled = rows.filter(isFilled);
  return filled.length === 1 && filled[0]?.slice(0, 3).map(textOf).join() === 'from,to,quantity';
}
