/** The drives that an answer makes, and where the road matrix has them. */
import type { Deliveries } from '../plan/plan';
import type { Answer } from '../plan/schedule';
import { chartLineOf } from '../problem/chart';
import { cellOf, type PlaceRef, type Problem, type Route } from '../problem/problem';
import type { PathTable } from '../problem/roads';
import { isEstimated } from '../times/estimates';
import { lineOf } from './matrix';

/** A vehicle's way from one place to the next. */
export interface Drive {
  readonly from: PlaceRef;
  readonly to: PlaceRef;
}

/** What is driven: an answer, or bare routes. */
export type Travel = Answer | Deliveries | readonly Route[];

export const driveOn = ({ from, to }: Route): Drive => ({
  from: { side: 'suppliers', index: from },
  to: { side: 'consumers', index: to },
});

/** A plan drives its routes. A schedule drives from the depot to each stop in turn, and back. */
export function drivesOf(travel: Travel): Drive[] {
  if (!('shipments' in travel)) return travel.map(driveOn);
  if (!('vehicles' in travel)) return travel.shipments.map(driveOn);
  return travel.vehicles.flatMap(({ depot, trips }) =>
    trips.flatMap(({ stops }) => {
      const home: PlaceRef = { side: 'suppliers', index: depot };
      const calls = [home, ...stops.map(({ to }): PlaceRef => ({ side: 'consumers', index: to })), home];
      return calls.slice(1).map((to, k) => ({ from: calls[k], to }));
    }),
  );
}

/** Whether the drive's time is the source's. A time that was typed, or that a chart gives, may be for any path. */
export function isEstimatedDrive(problem: Problem, { from, to }: Drive): boolean {
  if (from.side === 'suppliers')
    return isEstimated(problem, cellOf(problem, { from: from.index, to: to.index }));
  const { chart } = problem;
  if (chart?.time) {
    const [row, column] = [from, to].map(({ side, index }) => chartLineOf(chart, problem[side][index]));
    if (chart.time[row * chart.size + column] >= 0) return false;
    if (to.side === 'consumers' && chart.time[column * chart.size + row] >= 0) return false;
  }
  return to.side === 'consumers' || isEstimated(problem, cellOf(problem, { from: to.index, to: from.index }));
}

/** The table of the road matrix that has the paths from the place. */
export const pathsFromPlace = ({ roadMatrix }: Problem, { side }: PlaceRef): PathTable | undefined =>
  side === 'suppliers' ? roadMatrix : roadMatrix?.onward;

/** The drive's cell in the table. NaN if the table lacks either end. */
export const cellOfDrive = (problem: Problem, table: PathTable, { from, to }: Drive): number =>
  lineOf(table, 'suppliers', problem[from.side][from.index]) * table.ends.length +
  lineOf(table, 'consumers', problem[to.side][to.index]);
