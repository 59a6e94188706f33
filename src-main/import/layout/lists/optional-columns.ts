/** Finds the columns for a place's optional fields, which are all but its supply or demand. */
import type { PlaceField, Side } from '@shared/problem/fields';
import { dimensionOf } from '@shared/values/cell-values';
import { fieldHeadedBy, headsSizes, WORDED_FIELDS } from '@shared/values/field-words';
import { optionalFieldsOf } from '../table';
import type { DraftColumn, ListDraft } from './list-draft';

/**
 * Whether the field's heading could also head the supply, as "Trucks" and "Truck capacity" could. Such a field
 * gets only a column that no label has claimed.
 */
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
  // A bare "Size" means the truck size only if the list also has the number of trucks.
  if (columns.trucks) columns.truckSize ??= headed(headsSizes);
  return columns;
}
