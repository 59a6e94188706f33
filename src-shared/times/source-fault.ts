import type { Leg } from '../problem/network';
import type { CellRef } from '../problem/problem';
import type { Lookup, SnappedPosition } from '../problem/roads';
import type { Coordinate } from '../values/coordinates';

export interface SourceFault {
  readonly cell: CellRef | null;
  readonly message: string;
  /** What would mend it. */
  readonly lacks?: 'speed' | 'unit' | 'map' | 'truckSize';
  /** Where it is, if not in the table: in a coordinate of the place that `cell` names, in a leg, or in a listed hub. */
  readonly coordinate?: Coordinate;
  readonly leg?: { readonly index: number; readonly column: keyof Leg };
  readonly hub?: number;
  /** The place's name is not that of one town, or it is too far from any road. */
  readonly lookup?: Lookup;
  readonly spot?: SnappedPosition;
}
