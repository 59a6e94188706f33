/** Recognises lists: a row for each route, or for each place. */
import { isSide } from '@shared/problem/problem';
import type { Label } from '@shared/values/vocabulary';
import { tally } from '../sheets/cell-kind';
import { cellAt } from '../sheets/sheet';
import { ListDraft, type Column } from './list-draft';
import { placeLists } from './place-lists';
import { routeListByLabels, routeListByShape } from './route-lists';
import type { Block, Forced, List, ListColumn } from './table';

const WIDEST_LIST = 40;
const HEADER_SEARCH = 15;

/** For a heading that only mentions labels, the one that says most comes first: "Supplier capacity" is a supply. */
const COLUMNS_BY_LABEL = new Map<Label | undefined, ListColumn>([
  ['ready', 'ready'],
  ['due', 'due'],
  ['cost', 'cost'],
  ['supply', 'supply'],
  ['capacity', 'supply'],
  ['demand', 'demand'],
  ['time', 'time'],
  ['max', 'max'],
  ['suppliers', 'suppliers'],
  ['consumers', 'consumers'],
]);
const ONLY_WHOLE: Partial<Record<Label, ListColumn>> = { min: 'min', quantity: 'current', off: 'off' };

/** `sure` lists cannot be anything else. The others could be a matrix too. */
export function readLists(block: Block, forced: Forced): { lists: List[]; sure: boolean } {
  if (block.columns.length > WIDEST_LIST) return { lists: [], sure: false };
  const headers = block.rows.slice(0, Math.min(HEADER_SEARCH, block.rows.length - 1)).filter((row) => {
    const { text, value } = tally(block.columns.map((column) => cellAt(block.sheet, row, column)));
    return text > 1 && value === 0;
  });
  for (const header of forced.columns.size > 0 ? [...headers, null] : headers) {
    const draft = new ListDraft(block, header);
    takeLabelled(draft, forced);
    const routes = routeListByLabels(draft);
    if (routes) return { lists: [routes], sure: true };
    const lists = placeLists(draft);
    if (lists.length > 0) return { lists, sure: draft.unexplained().length === 0 };
  }

  const draft = new ListDraft(block, headers.find((row) => block.rows.indexOf(row) < 3) ?? null);
  const routes = routeListByShape(draft);
  if (routes) return { lists: [routes.list], sure: routes.sure };
  const [names, values] = [draft.free('names'), draft.free('values')];
  if (names.length !== 1 || values.length !== 1) return { lists: [], sure: false };
  draft.take('suppliers', names[0]);
  draft.take('supply', values[0]);
  return { lists: [draft.finish(draft.columns, draft.rows, true)], sure: false };
}

function takeLabelled(draft: ListDraft, forced: Forced): void {
  for (const column of draft.all) {
    const role = forced.columns.get(column.position);
    if (role !== 'skip') draft.take(role, column);
  }
  // "Supplier name" goes before "Supplier ID", and "Supply" before "Capacity".
  const rank = ({ heading, holds }: Column): number =>
    Number(heading.mentions.includes('aside')) +
    Number(heading.label === 'capacity') +
    Number(holds !== 'names') / 2;
  for (const column of draft.free().sort((a, b) => rank(a) - rank(b))) {
    const { label } = column.heading;
    const role = COLUMNS_BY_LABEL.get(label) ?? (label && ONLY_WHOLE[label]);
    // In a matrix, A and Z are consumers, not the French for "to" and the Polish for "from".
    const isLetter = column.title.length === 1 && column.holds !== 'names';
    if (role && !isLetter && !(isSide(role) && column.holds === 'nothing')) draft.take(role, column);
  }
  for (const column of draft.free().filter(({ heading, title }) => !heading.label && !/\d/.test(title))) {
    const roles = [...COLUMNS_BY_LABEL]
      .filter(([label]) => label && column.heading.mentions.includes(label))
      .map(([, role]) => role);
    if (column.holds === 'values')
      draft.take(
        roles.find((role) => !isSide(role)),
        column,
        true,
      );
    // "Supply point" holds the suppliers' names.
    const side =
      roles.find(isSide) ??
      (roles[0] === 'supply' ? 'suppliers' : roles[0] === 'demand' ? 'consumers' : undefined);
    if (column.holds === 'names') draft.take(side, column, true);
  }
}
