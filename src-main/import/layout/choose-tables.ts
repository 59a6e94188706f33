/** The second stage: finds every table on every sheet, and picks those that make up the problem. */
import type { Overrides, Remark } from '@shared/import/overrides';
import { listed } from '@shared/values/words';
import { rangeLocation, type Sheet } from '../sheets/sheet';
import { hasValues } from './blocks';
import { findCandidates, findSheet, type Candidate } from './candidates';
import { partsIn } from './further-tables';
import { pickMainTable, type MainLayer } from './main-table';
import { fieldsIn, rangeOf, type Block, type Table } from './table';

export interface Layout {
  /** The main table comes first. Empty if there is none. */
  readonly tables: readonly Table[];
  readonly notices: readonly Remark[];
}

export function chooseTables(
  sheets: readonly Sheet[],
  overrides: Overrides,
  layer: MainLayer = 'time',
): Layout {
  const home = homeSheet(sheets, overrides, layer);
  const candidates = findCandidates(sheets, home, overrides);
  const eligible = candidates
    .filter(({ block }) => !home || block.sheet === home)
    .slice(0, overrides.range ? 1 : undefined);
  const main = pickMainTable(eligible, candidates, overrides, layer);
  if (!main) return { tables: [], notices: [] };
  const tables = [main.table];
  if (layer === 'current') return { tables, notices: main.notices };

  // Tables beside the main one go first, as a workbook may hold a full set for each week.
  const distance = ({ block: { sheet } }: Candidate): number =>
    Number(sheet !== main.table.sheet) + Number(sheet.hidden?.sheet ?? false);
  const passedOver: Block[] = [];
  for (const candidate of candidates
    .filter((other) => other !== main.candidate)
    .sort((a, b) => distance(a) - distance(b))) {
    // A range says "this and no more" of the routes.
    const parts = partsIn(candidate, tables).filter(
      (part) => !overrides.range || part.sheet !== home || !fieldsIn(part).includes('time'),
    );
    tables.push(...parts);
    if (parts.length === 0 && hasValues(candidate.block)) passedOver.push(candidate.block);
  }
  return {
    tables,
    notices: [...main.notices, ...(passedOver.length > 0 ? [passedOverNotice(main.table, passedOver)] : [])],
  };
}

/** The sheet that the user means: the one named, or else the one that the guess is on. */
function homeSheet(
  sheets: readonly Sheet[],
  { sheet, range, roles }: Overrides,
  layer: MainLayer,
): Sheet | undefined {
  if (sheet !== undefined) return findSheet(sheets, sheet);
  if (range === undefined && !roles?.length) return undefined;
  return chooseTables(sheets, {}, layer).tables[0]?.sheet ?? sheets[0];
}

function passedOverNotice(main: Table, blocks: readonly Block[]): Remark {
  const others = listed(blocks.map((block) => rangeLocation(block.sheet, rangeOf(block))));
  return {
    message: `Read ${rangeLocation(main.sheet, main.range)}, and passed over ${others}.`,
    override: blocks.every(({ sheet }) => sheet === main.sheet) ? 'range' : 'sheet',
  };
}
