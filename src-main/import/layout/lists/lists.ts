/** Reads a block as lists: a row for each route, or for each place. */
import { kindOf, tally } from '../../sheets/cell-kind';
import { cellAt } from '../../sheets/sheet';
import { columnCells } from '../blocks/cells';
import { type Block, type Forced, type List } from '../table';
import { takeLabelled } from './labelled-columns';
import { ListDraft } from './list-draft';
import { placeLists, unlabelledPlaceList } from './place-lists';
import { routeLists, unlabelledRouteLists } from './route-lists';

const WIDEST_LIST = 40;
/** How many rows down a header may stand: with labels in it, and with none. */
const HEADER_SEARCH = { labelled: 15, unlabelled: 3 };

export interface Lists {
  /** The interpretations. Each is a list of routes, or one or two lists of places. */
  readonly interpretations: readonly (readonly List[])[];
  /** Whether the headings or the names rule out a matrix. */
  readonly areSure: boolean;
}

export function listsIn(block: Block, forced: Forced): Lists {
  if (block.columns.length > WIDEST_LIST) return { interpretations: [], areSure: false };
  const headers = block.rows
    .slice(0, Math.min(HEADER_SEARCH.labelled, block.rows.length - 1))
    .filter((row) => {
      const { text, value } = tally(block.columns.map((column) => cellAt(block.sheet, row, column)));
      return text > 1 && value === 0;
    });
  for (const header of forced.columns.size > 0 ? [...headers, null] : headers) {
    const draft = ListDraft.under(header, block);
    takeLabelled(draft, forced);
    const routes = routeLists(draft).map((list) => [list]);
    const hasPlainRoutes = routes.some(([list]) => !list.assumesNames);
    const places =
      hasPlainRoutes && draft.columns.suppliers && draft.columns.consumers ? [] : placeLists(draft);
    const areSure = hasPlainRoutes || (places.length > 0 && draft.unexplained().length === 0);
    if (routes.length + places.length > 0) return { interpretations: [...routes, ...places], areSure };
  }

  // No header has labels. A row such as "Kyiv, Lviv, -" is then a closed route, so a header must have text over
  // every column of values.
  const headsEveryColumn = (row: number): boolean =>
    block.columns
      .slice(1)
      .every(
        (column) =>
          kindOf(cellAt(block.sheet, row, column)) === 'text' ||
          tally(columnCells(block, column)).value === 0,
      );
  const header =
    headers.find((row) => block.rows.indexOf(row) < HEADER_SEARCH.unlabelled && headsEveryColumn(row)) ??
    null;
  const draft = ListDraft.under(header, block);
  const { lists, areSure } = unlabelledRouteLists(draft);
  return {
    interpretations: [...lists, ...(areSure ? [] : unlabelledPlaceList(draft))].map((list) => [list]),
    areSure,
  };
}
