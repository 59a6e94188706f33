/** Reads each row of a current schedule as a call, and refuses by cell what cannot be read. */
import { truckName } from '@shared/fleet/wording';
import { listed, quoted, say } from '@shared/messages/say';
import { vehicleKey, type VehicleRef } from '@shared/own-schedule/addresses';
import { takesPart } from '@shared/problem/cells';
import { placeName, writtenKey } from '@shared/problem/names';
import type { DecimalMark } from '@shared/values/numbers';
import { headingOf } from '../layout/headings';
import { countsWith } from '../layout/kinds/states';
import type { Findings } from '../reading/findings';
import { saidAt, sheetLocation } from '../sheets/sheet';
import { isCalledOff } from './column-words';
import type { StopColumns } from './columns';
import { textIn, textsOfRow, type StopList } from './find-list';
import type { Known } from './known';
import { StopValues, type WrittenLoad } from './read-values';

/** A row that names a consumer, or the vehicle's depot. */
export interface WrittenCall {
  readonly row: number;
  readonly vehicle: VehicleRef;
  /** The trip's name or number. Empty without a column of trips. */
  readonly trip: string;
  /** The stop's number, or NaN. */
  readonly order: number;
  readonly to: number | 'depot';
  readonly loads: readonly WrittenLoad[];
  /** The start, departure, arrival and back of an exported schedule. */
  readonly times?: readonly number[];
}

export class RowReader {
  private readonly values: StopValues;
  /** What a row leaves empty is as in the row above, as under a merged cell. Null is a name that was refused. */
  private above: { vehicle?: VehicleRef | null; from: string; trip: string; to: string } = {
    from: '',
    trip: '',
    to: '',
  };
  private readonly spellings = new Map<string, string>();
  private readonly filledDown: number[] = [];
  private readonly calledOff: number[] = [];
  /** In a list that repeats the vehicle on each row, an empty cell is more likely a stop that has none yet. */
  private readonly repeatsVehicles: boolean;

  constructor(
    private readonly list: StopList,
    private readonly columns: StopColumns,
    private readonly known: Known,
    private readonly findings: Findings,
    mark: DecimalMark,
  ) {
    this.values = new StopValues(list.sheet, columns, known, findings, mark);
    const names = list.body.map((row) => [columns.vehicle, columns.trip].map((at) => this.text(row, at)));
    this.repeatsVehicles = names.some(
      ([name, trip], k) => name !== '' && name === names[k - 1]?.[0] && trip === names[k - 1][1],
    );
  }

  read(): WrittenCall[] {
    const { sheet, body } = this.list;
    const lastStop = body.filter((row) => this.text(row, this.columns.to) !== '').at(-1) ?? -1;
    const calls = body.flatMap((row) => (this.isAside(row, lastStop) ? [] : (this.callIn(row) ?? [])));
    for (const key of ['filledDown', 'calledOff'] as const) {
      const rows = this[key].map((row) => String(row + 1));
      const sentence = say(`current.${key}`, { count: rows.length, rows: listed(rows) });
      if (rows.length > 0) this.findings.notices.push({ message: saidAt(sheetLocation(sheet), sentence) });
    }
    return calls;
  }

  private text(row: number, column: number | undefined): string {
    return textIn(this.list.sheet, row, column);
  }

  private refuse(row: number, column: number, sentence: string): undefined {
    this.findings.fault({ sheet: this.list.sheet, row, column }, sentence, sentence, { mendable: false });
    return undefined;
  }

  /** Whether the row is a total, a note, or the headings once more. */
  private isAside(row: number, lastStop: number): boolean {
    const { known, columns, list } = this;
    const filled = textsOfRow(list.sheet, row).filter(Boolean);
    const to = this.text(row, columns.to);
    if (filled.length === 0) return true;
    if (known.find('consumers', to) !== undefined || known.find('suppliers', to) !== undefined) return false;
    if (list.header !== undefined && to !== '' && to === this.text(list.header, columns.to)) return true;
    const isTotal = (text: string): boolean =>
      text === to
        ? headingOf(to).label === 'total'
        : to === '' && headingOf(text).mentions.includes('total') && !known.vehicle(text, 0);
    const isTitle = list.header === undefined && this.above.vehicle === undefined;
    const isNote =
      filled.length === 1 && to === '' && (row > lastStop || isTitle) && !known.vehicle(filled[0], 0);
    if (!isNote && !filled.some(isTotal)) return false;
    this.findings.passedOverRow(list.sheet, row);
    return true;
  }

  private callIn(row: number): WrittenCall | undefined {
    const { columns, above } = this;
    const name = this.text(row, columns.vehicle);
    const from = this.text(row, columns.from) || above.from;
    const vehicle = name === '' ? above.vehicle : (this.vehicleIn(row, name, from) ?? null);
    const isSame = vehicle && above.vehicle && vehicleKey(vehicle) === vehicleKey(above.vehicle);
    const trip = writtenKey(this.text(row, columns.trip)) || (isSame ? above.trip : '');
    const isFurtherProduct = isSame && trip === above.trip && this.text(row, columns.product) !== '';
    const place = this.text(row, columns.to) || (isFurtherProduct ? above.to : '');
    this.above = { vehicle, from, trip, to: place };
    if (this.isCalledOff(row)) {
      this.calledOff.push(row);
      return undefined;
    }
    if (place === '') {
      const hasLoad = [columns.product, ...columns.quantities.map(({ position }) => position)].some(
        (column) => this.text(row, column) !== '',
      );
      return hasLoad ? this.refuse(row, columns.to, say('current.noPlace')) : undefined;
    }
    if (name === '' && (vehicle === undefined || this.repeatsVehicles))
      return this.refuse(row, columns.vehicle, say('current.noVehicle'));
    if (name === '') this.filledDown.push(row);
    const to = this.placeIn(row, place, vehicle);
    if (to === undefined) return undefined;
    const loads = to === 'depot' ? [] : this.values.loads(row, to);
    const order = this.values.order(row);
    return vehicle ? { row, vehicle, trip, order, to, loads, times: this.values.times(row) } : undefined;
  }

  private isCalledOff(row: number): boolean {
    const { vehicle, to, product, cancelled } = this.columns;
    const texts = textsOfRow(this.list.sheet, row).filter((_, at) => ![vehicle, to, product].includes(at));
    const mark = this.text(row, cancelled);
    return !this.columns.exported && (texts.some(isCalledOff) || countsWith('cancelled', mark) === false);
  }

  private vehicleIn(row: number, name: string, from: string): VehicleRef | undefined {
    const { known, columns } = this;
    const { problem } = known;
    const depot = known.find('suppliers', from);
    // A list of drives has the stop before under "from".
    const isFromStop = known.find('consumers', from) !== undefined;
    if (columns.from !== undefined && from !== '' && depot === undefined && !isFromStop)
      return this.refuse(row, columns.from, known.sayUnknown('suppliers', from));
    const vehicle = known.vehicle(name, depot ?? (isFromStop ? this.above.vehicle?.depot : undefined));
    // A depot may have lost a truck since the export, which is as good as switched off.
    if (!vehicle || !(known.exists(vehicle) || columns.exported))
      return this.refuse(row, columns.vehicle, known.sayUnknown('vehicles', name));
    if (columns.from !== undefined && depot !== undefined && depot !== vehicle.depot && !isFromStop)
      return this.refuse(row, columns.from, this.sayOtherDepot(vehicle, from));
    // "Van 1" and "Truck 1" are two vehicles to the dispatcher, and would both be the depot's first.
    const spelling = this.spellings.get(vehicleKey(vehicle)) ?? name;
    this.spellings.set(vehicleKey(vehicle), spelling);
    if (known.isListed || writtenKey(spelling) === writtenKey(name)) return vehicle;
    const names = { name: quoted(name), other: quoted(spelling), truck: truckName(problem, vehicle) };
    return this.refuse(row, columns.vehicle, say('current.sameTruck', names));
  }

  private sayOtherDepot(vehicle: VehicleRef, other: string): string {
    const { problem } = this.known;
    return say('current.otherDepot', {
      truck: truckName(problem, vehicle),
      depot: quoted(placeName(problem, 'suppliers', vehicle.depot)),
      other: quoted(other),
    });
  }

  private placeIn(row: number, name: string, vehicle?: VehicleRef | null): WrittenCall['to'] | undefined {
    const { known, columns } = this;
    const consumer = known.find('consumers', name);
    const supplier = known.find('suppliers', name);
    if (consumer === undefined && supplier === undefined)
      return this.refuse(row, columns.to, known.sayUnknown('consumers', name));
    if (!vehicle) return consumer;
    if (supplier !== vehicle.depot)
      return consumer ?? this.refuse(row, columns.to, this.sayOtherDepot(vehicle, name));
    if (consumer === undefined) return 'depot';
    // A town may be both the depot and a consumer.
    const hasQuantity = (at: number): boolean =>
      columns.quantities.some(({ position }) => this.text(at, position) !== '');
    if (hasQuantity(row)) return consumer;
    const namesakes = this.list.body.filter(
      (at) => known.find('consumers', this.text(at, columns.to)) === consumer,
    );
    if (!takesPart(known.problem, 'consumers', consumer) || namesakes.some(hasQuantity)) return 'depot';
    if (namesakes.length === 1) return consumer;
    return this.refuse(row, columns.to, say('current.depotOrStop', { name: quoted(name) }));
  }
}
