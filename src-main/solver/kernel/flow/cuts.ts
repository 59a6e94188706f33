/** The two extreme minimum cuts of a flow. The places on the supply's side are marked 1. */
import { unfilled } from '../arrays';
import { add, emptySet, firstInBoth, NO_COLUMN } from '../bits';
import { NO_LINK } from './links';
import { KernelMaxFlow } from './max-flow';

export class KernelPartition {
  readonly rows: StaticArray<u8>;
  readonly columns: StaticArray<u8>;

  constructor(flow: KernelMaxFlow) {
    this.rows = unfilled<u8>(flow.network.rows);
    this.columns = unfilled<u8>(flow.network.columns);
  }
}

export function cutNearSupply(flow: KernelMaxFlow, cut: KernelPartition): void {
  for (let row = 0; row < cut.rows.length; row++) cut.rows[row] = u8(flow.reachesRow(row));
  for (let column = 0; column < cut.columns.length; column++)
    cut.columns[column] = u8(flow.reachesColumn(column));
}

/**
 * Finds the cut that has on the demand's side only the places that can reach unmet demand. The flow must be a
 * maximum.
 */
export function cutNearDemand(flow: KernelMaxFlow, cut: KernelPartition): void {
  cut.rows.fill(1);
  cut.columns.fill(1);
  const links = flow.links;
  const open = flow.routes.open;
  const firstOfRow = unfilled<i32>(cut.rows.length).fill(NO_LINK);
  const nextOfRow = unfilled<i32>(links.count);
  for (let link = 0; link < links.count; link++) {
    if (links.load[link] === 0) continue;
    nextOfRow[link] = firstOfRow[links.row[link]];
    firstOfRow[links.row[link]] = link;
  }

  const reachesUnmet = emptySet(cut.columns.length);
  for (let column = 0; column < cut.columns.length; column++) {
    if (flow.wanted[column] === 0) continue;
    add(reachesUnmet, column);
    cut.columns[column] = 0;
  }
  for (let grew = true; grew;) {
    grew = false;
    for (let row = 0; row < cut.rows.length; row++) {
      if (cut.rows[row] === 0 || flow.reachesRow(row)) continue;
      if (firstInBoth(open.of(row), reachesUnmet, 0, open.bytesPerRow) === NO_COLUMN) continue;
      cut.rows[row] = 0;
      grew = true;
      for (let link = firstOfRow[row]; link !== NO_LINK; link = nextOfRow[link]) {
        add(reachesUnmet, links.column[link]);
        cut.columns[links.column[link]] = 0;
      }
    }
  }
}
