/** Lists with a row for each supplier or consumer. */
import { sampleOf } from '@shared/arrays';
import { QUANTITY_FIELD, SIDES, type Side } from '@shared/problem/fields';
import { otherSide } from '@shared/problem/problem';
import { fieldHeadedBy } from '@shared/values/field-words';
import { STILL_OPEN } from '@shared/values/vocabulary';
import { fold, quantityUnitNamed } from '@shared/values/words';
import { kindOf } from '../../sheets/cell-kind';
import { sideNamed, wordsOf } from '../headings';
import { optionalFieldsOf, type List } from '../table';
import { withRivals } from './labelled-columns';
import type { DraftColumn, ListDraft } from './list-draft';
import { mayPassForQuantity, optionalColumns } from './optional-columns';

const stillOpen = new Set(STILL_OPEN.map(fold));

/** One interpretation for each column that could be the quantity. `only` is the list's side, if that is known. */
export function placeLists(draft: ListDraft, only?: Side): List[][] {
  let drafts = [draft];
  for (const field of Object.values(QUANTITY_FIELD)) {
    drafts = drafts.flatMap((each) => {
      const { [field]: taken, current } = each.columns;
      if (!taken) return [each];
      const rivals = withRivals(
        each,
        field,
        ({ role, column }) => role === field && !fieldHeadedBy(column.title),
      );
      // "Order" may hold order numbers, and then any other column of numbers could be the order's size.
      const others = [
        ...(current?.heading.label === 'quantity' ? [current] : []),
        ...(taken.heading.mayBeId ? each.unexplained() : []),
      ];
      const plain = (taken.basis === 'chosen' ? [] : others).map((column) => {
        const copy = each.copy();
        copy.columns = {
          ...each.columns,
          [field]: { ...column, basis: column.heading.quantityUnit ? 'loose' : column.basis },
          current: undefined,
        };
        return copy;
      });
      return [...rivals, ...plain];
    });
  }
  return drafts
    .flatMap(withOutstandingRivals)
    .map((each) => listsOf(each, only))
    .filter((lists) => lists.length > 0);
}

/**
 * Adds drafts with another column as the quantity: what is still outstanding instead of what was ordered, or
 * "Cases" instead of "Amount", which may be money.
 */
function withOutstandingRivals(draft: ListDraft): ListDraft[] {
  const role = draft.columns.demand ? 'demand' : draft.columns.supply ? undefined : 'current';
  const taken = role && draft.columns[role];
  if (!role || !taken || taken.basis === 'chosen') return [draft];
  const isRival = ({ title }: DraftColumn): boolean =>
    wordsOf(title).some((word) => stillOpen.has(word)) ||
    (fold(taken.title) === 'amount' && Boolean(quantityUnitNamed(title)));
  return [
    draft,
    ...draft
      .free('values')
      .filter(isRival)
      .map((column) => {
        const copy = draft.copy();
        copy.columns[role] = { ...column, basis: taken.basis };
        return copy;
      }),
  ];
}

/**
 * A list for each side that the block holds. Both sides may share a block, as "Supplier, Supply, Consumer,
 * Demand", as "Name, Supply, Demand", or as "Name, Type, Quantity".
 */
function listsOf(given: ListDraft, only?: Side): List[] {
  const draft = given.copy();
  const { columns } = draft;
  const which = draft
    .free('names')
    .find((column) => sampleOf(draft.rows).every((row) => sideNamed(draft.cell(row, column))));
  const anyNames =
    draft.free().find(({ heading }) => heading.label === 'name') ??
    draft
      .free('names')
      .find(
        (column) =>
          column.position !== which?.position && !column.heading.label && !draft.numbersRows(column),
      );
  const lastResort = draft
    .free()
    .find(
      ({ heading }) =>
        heading.label === 'id' || heading.label === 'aside' || (heading.isId && !heading.label),
    );
  const hasOptionalField = (side: Side): boolean => {
    const other = otherSide(side);
    const hasNames = columns[side] ?? (draft.unexplained().length === 0 ? anyNames : undefined);
    const isOnlySide = columns[side] && !columns[other] && !columns[QUANTITY_FIELD[other]];
    const optional = optionalColumns(draft, side);
    return optionalFieldsOf(side).some(
      (field) => optional[field] && (mayPassForQuantity(field) ? isOnlySide : hasNames),
    );
  };
  const sides = (only && !which ? [only] : SIDES).filter(
    (side) =>
      columns[QUANTITY_FIELD[side]] ||
      hasOptionalField(side) ||
      (columns.current && (which ?? columns[side])),
  );
  // Beside a supply or a demand, "Quantity" has no role, and is reported as passed over.
  const { current } = columns;
  if (sides.every((side) => columns[QUANTITY_FIELD[side]])) columns.current = undefined;

  return sides.flatMap((side) => {
    // "Warehouse, Demand" lists consumers, although "Warehouse" usually means a supplier.
    const names = columns[side] ?? anyNames ?? columns[otherSide(side)] ?? lastResort;
    if (!names) return [];
    const rows = draft.rows.filter((row) =>
      which
        ? sideNamed(draft.cell(row, which)) === side
        : sides.length === 1 || isOnSide(draft, row, side, names),
    );
    const list = draft.finish(
      {
        [side]: { ...names, basis: names.basis === 'position' ? 'label' : names.basis },
        [QUANTITY_FIELD[side]]: columns[QUANTITY_FIELD[side]] ?? current,
        ...optionalColumns(draft, side),
        goods: columns.goods,
        off: columns.off,
      },
      rows,
    );
    const { understood } = list;
    return [
      which
        ? { ...list, understood: { ...understood, columns: [...understood.columns, which.position] } }
        : list,
    ];
  });
}

function isOnSide(draft: ListDraft, row: number, side: Side, names: DraftColumn): boolean {
  const { columns } = draft;
  const quantityOf = (which: Side): unknown => {
    const column = columns[QUANTITY_FIELD[which]];
    return !column || kindOf(draft.cell(row, column)) === 'gap' ? '' : draft.cell(row, column);
  };
  if (columns.suppliers && columns.consumers) return draft.cell(row, names) !== '' || quantityOf(side) !== '';
  // A row with neither quantity must still go to a side, so that its missing value is reported.
  const ofNeither =
    quantityOf('suppliers') === 0 && quantityOf('consumers') === '' ? 'suppliers' : 'consumers';
  return Boolean(quantityOf(side)) || (!quantityOf(otherSide(side)) && ofNeither === side);
}

/** A list of one column of names and one of numbers. Its side is found later, by matching the names. */
export function unlabelledPlaceList(given: ListDraft): List[] {
  const draft = given.copy();
  const mayBeQuantity = ({ heading }: DraftColumn): boolean =>
    (heading.label ?? 'quantity') === 'quantity' || heading.label === 'total';
  const usable = (holds: DraftColumn['holds']): DraftColumn[] =>
    draft.free(holds).filter((column) => !draft.numbersRows(column) && column.heading.label !== 'aside');
  const names = usable('names');
  const values = usable('values');
  const places = names.filter(({ heading }) => heading.label !== 'product');
  const quantities = values.filter(
    ({ heading }) => heading.label !== 'product' && heading.label !== 'coordinates',
  );
  // In "17, Lviv, 40" the number before the name is a reference, and the number after it is the quantity.
  if (
    quantities.length === 2 &&
    quantities[0].position < places[0]?.position &&
    quantities[1].position > places[0].position
  )
    quantities.shift();
  if (places.length !== 1 || quantities.length !== 1) return [];
  if (!mayBeQuantity(quantities[0]) || quantities[0].heading.isNoQuantity) return [];
  draft.take('suppliers', places[0], 'label');
  draft.take('supply', quantities[0], 'position');
  return [{ ...draft.finish(draft.columns), sideUnknown: true }];
}
