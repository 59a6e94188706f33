import { sampleOf } from '@shared/arrays';
import { otherSide, QUANTITY_FIELD, SIDES, TIME_FIELD, type Side } from '@shared/problem/problem';
import { kindOf } from '../sheets/cell-kind';
import { sideNamed } from './headings';
import type { Column, ListDraft } from './list-draft';
import type { List } from './table';

/** One block may list both sides: in columns of their own, with a quantity column each, or with a column that says which. */
export function placeLists(draft: ListDraft): List[] {
  const { columns } = draft;
  const which = draft
    .free('names')
    .find(({ position }) => sampleOf(draft.rows).every((row) => sideNamed(draft.cell(row, position))));
  const anyNames =
    draft.free().find(({ heading }) => heading.label === 'name') ??
    draft.free('names').find((column) => column !== which);
  const ids = draft.all.find(({ heading }) => heading.label === 'aside');
  const sides = SIDES.filter(
    (side) =>
      columns[QUANTITY_FIELD[side]] ??
      (columns[side] && columns[TIME_FIELD[side]]) ??
      (columns.current && (which ?? columns[side])),
  );

  return sides.flatMap((side) => {
    // "Warehouse, Demand" lists consumers all the same.
    const names = columns[side] ?? anyNames ?? columns[otherSide(side)] ?? ids;
    const quantity = columns[QUANTITY_FIELD[side]] ?? columns.current;
    if (!names) return [];
    const rows = draft.rows.filter((row) =>
      which
        ? sideNamed(draft.cell(row, which.position)) === side
        : sides.length === 1 || isOnSide(draft, row, side, names),
    );
    return [
      draft.finish(
        {
          [side]: names,
          [QUANTITY_FIELD[side]]: quantity,
          [TIME_FIELD[side]]: columns[TIME_FIELD[side]],
          off: columns.off,
        },
        rows,
      ),
    ];
  });
}

function isOnSide(draft: ListDraft, row: number, side: Side, names: Column): boolean {
  const { columns } = draft;
  const quantityOf = (which: Side): unknown => {
    const cell = draft.cell(row, columns[QUANTITY_FIELD[which]]?.position ?? -1);
    return kindOf(cell) === 'gap' ? '' : cell;
  };
  if (columns.suppliers && columns.consumers)
    return draft.cell(row, names.position) !== '' || quantityOf(side) !== '';
  // A row with neither quantity must be somebody's, so that it is reported.
  return (
    Boolean(quantityOf(side)) ||
    (!quantityOf(otherSide(side)) &&
      (quantityOf('suppliers') === 0 && quantityOf('consumers') === '' ? 'suppliers' : 'consumers') === side)
  );
}
