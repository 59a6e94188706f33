/** Finds the sheet that holds a current schedule, and the row of its headings. */
import { Refusal } from '@shared/errors';
import type { Overrides } from '@shared/import/overrides';
import { listed, quoted, say } from '@shared/messages/say';
import { PLAN_SHEETS } from '@shared/plan/workbook-labels';
import { nameKey } from '@shared/problem/names';
import { unguardFormula } from '@shared/values/formula-guard';
import { isOwnSummary } from '../reading/own-workbook';
import { cellAt, sheetTitle, textOf, tidy, type Sheet } from '../sheets/sheet';
import { headedRole } from './column-words';
import type { Known } from './known';

/** Titles and notes may stand above the headings, though never this many. */
const SEARCHED_ROWS = 50;
const SEARCHED_COLUMNS = 200;

export interface StopList {
  readonly sheet: Sheet;
  /** Left out for a list with no headings, as pasted rows may be. */
  readonly header?: number;
  readonly body: readonly number[];
  readonly width: number;
}

export const textIn = (sheet: Sheet, row: number, column: number | undefined): string =>
  column === undefined ? '' : unguardFormula(tidy(textOf(cellAt(sheet, row, column))));

export const textsOfRow = (sheet: Sheet, row: number): string[] =>
  Array.from({ length: Math.min(sheet.rows.lengthOf(row), SEARCHED_COLUMNS) }, (_, column) =>
    textIn(sheet, row, column),
  );

export function findList(sheets: readonly Sheet[], known: Known, overrides: Overrides): StopList {
  const wanted = sheets.some(isOwnSummary) ? PLAN_SHEETS[3] : overrides.sheet;
  const candidates = sheets.filter((sheet) => !wanted || nameKey(sheetTitle(sheet)) === nameKey(wanted));
  const headed = candidates.flatMap((sheet) => byHeadings(sheet, known) ?? []);
  const found = headed.length > 0 ? headed : candidates.flatMap((sheet) => byNames(sheet, known) ?? []);
  // A list of vehicles with their locations has like headings, and no stops.
  const withStops = preferring(found, ({ sheet, body }) =>
    body.some((row) => isStop(textsOfRow(sheet, row), known)),
  );
  const lists = preferring(withStops, ({ sheet }) => !sheet.hidden?.sheet);
  const [{ file }] = sheets;
  if (lists.length === 0) throw new Refusal(say('current.noList', { file }));
  if (lists.length === 1) return lists[0];
  const names = listed(lists.map(({ sheet }) => quoted(sheetTitle(sheet))));
  throw new Refusal(say('current.severalLists', { file, names }));
}

const preferring = (lists: readonly StopList[], test: (list: StopList) => boolean): readonly StopList[] =>
  lists.some(test) ? lists.filter(test) : lists;

function listBelow(sheet: Sheet, header: number | undefined): StopList {
  const body = sheet.rows.present().filter((row) => row > (header ?? -1));
  return { sheet, header, body, width: Math.min(sheet.width, SEARCHED_COLUMNS) };
}

const topRows = (sheet: Sheet): number[] => sheet.rows.present().slice(0, SEARCHED_ROWS);

function byHeadings(sheet: Sheet, known: Known): StopList | undefined {
  const header = topRows(sheet).find((row) => {
    const texts = textsOfRow(sheet, row);
    const roles = texts.map(headedRole);
    const has = (...some: typeof roles): boolean => some.some((role) => roles.includes(role));
    return has('vehicle', 'driver') && has('to', 'stop', 'name') && !isStop(texts, known);
  });
  return header === undefined ? undefined : listBelow(sheet, header);
}

function isStop(texts: readonly string[], known: Known): boolean {
  const vehicle = texts.findIndex((text) => known.vehicle(text, 0));
  return (
    vehicle >= 0 && texts.some((text, k) => k !== vehicle && known.find('consumers', text) !== undefined)
  );
}

/** Under headings in another language, or under none, the names show where the list is. */
function byNames(sheet: Sheet, known: Known): StopList | undefined {
  const rows = topRows(sheet);
  const first = rows.findIndex((row) => isStop(textsOfRow(sheet, row), known));
  if (first < 0) return undefined;
  // A first row with a mistyped name must be refused, and not be taken for the headings.
  const mayBeHeadings = (texts: readonly string[]): boolean =>
    texts.filter(Boolean).length > 1 &&
    texts.every(
      (text) => !/\d/.test(text) && !known.vehicle(text, 0) && known.find('consumers', text) === undefined,
    );
  return listBelow(
    sheet,
    rows.slice(0, first).find((row) => mayBeHeadings(textsOfRow(sheet, row))),
  );
}
