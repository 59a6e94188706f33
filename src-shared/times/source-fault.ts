import type { Leg } from '../problem/network';
import type { CellRef } from '../problem/problem';
import type { Lookup, SnappedPosition } from '../problem/roads';
import type { Coordinate } from '../values/coordinates';

export interface SourceFault {
  readonly cell: CellRef | null;
  readonly message: string;
  /** The missing setting that would mend the fault. */
  readonly lacks?: 'speed' | 'unit' | 'map' | 'truckSize';
  /** For a fault outside the table: the coordinate of the place that `cell` names, or the leg, or the listed hub. */
  readonly coordinate?: Coordinate;
  readonly leg?: { readonly index: number; readonly column: keyof Leg };
  readonly hub?: number;
  /**
   * `lookup` is set if the place's name does not match exactly one town, and `spot` if the place is too far from
   * any road.
   */
  readonly lookup?: Lookup;
  readonly spot?: SnappedPosition;
}
