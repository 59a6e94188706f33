/** Collects the changes that typing, pasting, filling or clearing makes to the legs and the vehicles. */
import type { Edit } from '@shared/problem/edits';
import type { Entry } from '@shared/problem/entries';
import { NO_NETWORK } from '@shared/problem/network';
import type { Problem } from '@shared/problem/problem';
import { withShift } from '@shared/problem/vehicles';
import type { DecimalMark } from '@shared/values/numbers';
import { isShiftCell, textAt, type ShiftCell } from './cells';
import { readEntry, withPart } from './entries';
import { RECORDS, type RecordCell, type Records, type RecordTab } from './records';
import { withRenamed, type ChangedPlaces } from './renamed-legs';

/** A list that is copied when it is first changed. Changing a record past its end adds records. */
class Draft<List extends RecordTab> {
  records: Records[List][] | null = null;

  constructor(
    private readonly problem: Problem,
    private readonly list: List,
  ) {}

  change(index: number, changed: (record: Records[List]) => Records[List]): void {
    const { of, blank } = RECORDS[this.list];
    this.records ??= [...of(this.problem)];
    while (this.records.length <= index) this.records.push(blank);
    this.records[index] = changed(this.records[index]);
  }
}

export class RecordWriter {
  private readonly legs: Draft<'legs'>;
  private readonly vehicles: Draft<'vehicles'>;

  constructor(private readonly problem: Problem) {
    this.legs = new Draft(problem, 'legs');
    this.vehicles = new Draft(problem, 'vehicles');
  }

  write(cell: RecordCell, text: string, mark: DecimalMark): void {
    if (text === textAt(this.problem, cell, mark)) return;
    const value = this.read(cell, text, mark);
    if (isShiftCell(cell)) this.setShift(cell, value);
    else if (cell.field === 'legs') this.legs.change(cell.index, (leg) => withPart(leg, cell.detail, value));
    else this.vehicles.change(cell.index, (vehicle) => withPart(vehicle, cell.detail, value));
  }

  /** A string is a time by the clock, and an entry a time after the start. */
  setShift({ index, detail }: ShiftCell, time: Entry | string | undefined): void {
    if (time && time === this.problem.vehicles?.at(index)?.clocks?.[detail]) return;
    this.vehicles.change(index, (vehicle) => withShift(vehicle, detail, time));
  }

  private read({ detail }: RecordCell, text: string, mark: DecimalMark): Entry | string | undefined {
    if (detail === 'name' || detail === 'from' || detail === 'to') return text;
    if (detail === 'mode' || detail === 'depot' || detail === 'driver') return text || undefined;
    return readEntry(this.problem, text, detail === 'km' ? 'distance' : detail, mark);
  }

  edits(places: ChangedPlaces): Edit[] {
    const { problem } = this;
    const legs = this.legs.records;
    const vehicles = this.vehicles.records;
    const written = legs ? { ...(problem.network ?? NO_NETWORK), legs } : problem.network;
    const network = written && withRenamed(written, problem, places);
    return [
      ...(network === problem.network ? [] : [{ kind: 'network', network } as const]),
      ...(vehicles ? [RECORDS.vehicles.edit(problem, vehicles)] : []),
    ];
  }
}
