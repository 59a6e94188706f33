/**
 * The legs and the vehicles. Each is a list of records that name their places, and an edit replaces the whole
 * list. So the grid can treat the two alike.
 */
import { vehiclesEdit } from '@shared/fleet/vehicle-edits';
import type { Edit } from '@shared/problem/edits';
import { VEHICLE_FIELDS } from '@shared/problem/fields';
import { NO_NETWORK, type Leg } from '@shared/problem/network';
import type { Problem } from '@shared/problem/problem';
import { UNNAMED_VEHICLE, type Vehicle } from '@shared/problem/vehicles';

export interface Records {
  readonly legs: Leg;
  readonly vehicles: Vehicle;
}

export type RecordTab = keyof Records;

export const isRecordTab = (name: string): name is RecordTab => name === 'legs' || name === 'vehicles';

/** The parts of a record that are typed, in the order of their columns. */
export const RECORD_PARTS = {
  legs: ['from', 'to', 'mode', 'time', 'km', 'cost'],
  vehicles: ['name', ...VEHICLE_FIELDS],
} as const;

interface CellIn<List extends RecordTab> {
  readonly field: List;
  readonly index: number;
  readonly detail: (typeof RECORD_PARTS)[List][number];
  readonly product?: undefined;
}

export type LegCell = CellIn<'legs'>;
export type RecordCell = LegCell | CellIn<'vehicles'>;

export const recordCells = (list: RecordTab, index: number): RecordCell[] =>
  RECORD_PARTS[list].map((detail) => ({ field: list, index, detail }) as RecordCell);

interface RecordStore<Row> {
  readonly blank: Row;
  of(problem: Problem): readonly Row[];
  edit(problem: Problem, records: readonly Row[]): Edit;
}

export const RECORDS: { readonly [List in RecordTab]: RecordStore<Records[List]> } = {
  legs: {
    blank: { from: '', to: '' },
    of: ({ network }) => network?.legs ?? [],
    edit: ({ network = NO_NETWORK }, legs) => ({ kind: 'network', network: { ...network, legs } }),
  },
  vehicles: {
    blank: UNNAMED_VEHICLE,
    of: ({ vehicles }) => vehicles ?? [],
    edit: (_, vehicles) => vehiclesEdit(vehicles),
  },
};

export const recordCount = (problem: Problem, list: RecordTab): number => RECORDS[list].of(problem).length;
