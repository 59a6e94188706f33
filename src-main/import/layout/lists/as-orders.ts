/** Numbered lines from a warehouse to a customer are orders. Which warehouse serves them is for the plan to say. */
import { say } from '@shared/messages/say';
import { sheetLocation } from '../../sheets/sheet';
import type { Candidate } from '../candidates';
import { isRouteList, type Table } from '../table';
import { describeColumn } from './list-draft';

/** Outside an update the numbers must be headed as orders', since an old plan may number its rows too. */
export function asOrders(candidate: Candidate, isUpdate: boolean): Candidate {
  const interpretations = candidate.interpretations.map((way) =>
    way.map((table): Table => {
      if (table.kind === 'matrix' || table.lineIds.length === 0 || !isRouteList(table)) return table;
      if (!isUpdate && !table.lineIds.some(({ heading }) => heading.mentions.includes('demand')))
        return table;
      const { suppliers, current, ...columns } = table.columns;
      if (!suppliers || !current || columns.time || columns.demand) return table;
      const message = say('update.sourcePassedOver', {
        sheet: sheetLocation(table.sheet),
        column: describeColumn(suppliers),
      });
      return { ...table, columns: { ...columns, demand: current }, notices: [...table.notices, { message }] };
    }),
  );
  return { ...candidate, interpretations };
}
