/** The columns of a list of places that hold their fields other than the supply or the demand. */
import type { PlaceField, Side } from '@shared/problem/fields';
import { dimensionOf } from '@shared/values/cell-values';
import { fieldHeadedBy, headsSizes, WORDED_FIELDS } from '@shared/values/field-words';
import { optionalFieldsOf } from '../table';
import type { DraftColumn, ListDraft } from './list-draft';

/** "Trucks" or "Truck capacity" may head the supply, so such a field gets only a column that no label has claimed. */
export const mayPassForQuantity = (field: PlaceField): boolean =>
  WORDED_FIELDS.some((each) => each === field) && dimensionOf(field) === 'quantity';

export function optionalColumns(draft: ListDraft, side: Side): Partial<Record<PlaceField, DraftColumn>> {
  const headed = (isHeading: (title: string) => boolean): DraftColumn | undefined => {
    const column = draft.free().find(({ title }) => isHeading(title));
    return column && { ...column, basis: 'label' };
  };
  const columns: Partial<Record<PlaceField, DraftColumn>> = {};
  for (const field of optionalFieldsOf(side))
    columns[field] = draft.columns[field] ?? headed((title) => fieldHeadedBy(title) === field);
  // A bare "Size" is the trucks' only beside their number.
  if (columns.trucks) columns.truckSize ??= headed(headsSizes);
  return columns;
}
