/** The columns of a list of suppliers that describe their trucks. */
import { fleetFieldNamed, headsSizes } from '@shared/values/fleet-words';
import { fieldsIn, type Way } from '../table';
import type { Column, ListDraft } from './list-draft';

export function fleetColumns(draft: ListDraft): { trucks?: Column; truckSize?: Column } {
  const headed = (isHeading: (title: string) => boolean): Column | undefined => {
    const column = draft.free().find(({ title }) => isHeading(title));
    return column && { ...column, basis: 'label' };
  };
  const columnOf = (field: 'trucks' | 'truckSize'): Column | undefined =>
    draft.columns[field] ?? headed((title) => fleetFieldNamed(title) === field);
  const trucks = columnOf('trucks');
  return { trucks, truckSize: columnOf('truckSize') ?? (trucks && headed(headsSizes)) };
}

export const namesOnlyTrucks = (way: Way): boolean =>
  way.some((table) => String(fieldsIn(table)) === 'trucks');
