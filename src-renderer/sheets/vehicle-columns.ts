/** The columns of the list of vehicles: the name, the fields from the table of fields, and the schedule's results. */
import { depotFinder, shiftTime, vehicleName } from '@shared/fleet/vehicles';
import { say } from '@shared/messages/say';
import type { Trip } from '@shared/plan/schedule';
import { numberOf } from '@shared/problem/entries';
import { isShiftField, type ShiftField } from '@shared/problem/fields';
import { placeName } from '@shared/problem/names';
import type { Problem } from '@shared/problem/problem';
import { isSpareVehicle, UNNAMED_VEHICLE, type Vehicle, type VehicleCell } from '@shared/problem/vehicles';
import { secondsAfter, showClock } from '@shared/values/clock-times';
import { sayBadValue } from '@shared/values/reasons';
import { showNumber } from '@shared/values/shown-numbers';
import { areShiftsByClock, holdsText, textAt } from '../grid/cells';
import { RECORD_PARTS, type RecordCell } from '../grid/records';
import type { CellLook } from '../grid/sheet';
import type { ShownAnswer } from '../state/answer';
import { planning } from '../state/planning.svelte';
import { shownTime, timeOfDayNote } from './cell-look';
import { fittedTo, PlanColumns } from './columns';
import type { ListColumn } from './list';
import { recordRows } from './record-list';

type Part = VehicleCell['column'];

const NARROWEST_TEXT = 120;
/** The room that the row's number takes in front of the name. */
const HANDLE = 28;

const vehicleAt = ({ vehicles }: Problem, index: number): Vehicle => vehicles?.at(index) ?? UNNAMED_VEHICLE;

const cellOf = (index: number, detail: Part): RecordCell => ({ field: 'vehicles', index, detail });

function shownText(problem: Problem, index: number, part: Part): string {
  const vehicle = vehicleAt(problem, index);
  const value = vehicle[part];
  const clock = isShiftField(part) && vehicle.clocks?.[part];
  if (clock) return showClock(clock);
  if (typeof value === 'number' && !isShiftField(part)) return showNumber(value);
  if (typeof value === 'number' && !areShiftsByClock(problem)) return shownTime(problem, value);
  return textAt(problem, cellOf(index, part));
}

/** What an empty cell stands for: the vehicle's number, or the only supplier. */
function standIn(problem: Problem, index: number, part: Part): string {
  const vehicle = vehicleAt(problem, index);
  if (part === 'name') return vehicleName(problem, index);
  const from = part === 'depot' && !isSpareVehicle(vehicle) ? depotFinder(problem)(vehicle) : undefined;
  return from === undefined ? '' : placeName(problem, 'suppliers', from);
}

function noteOn(problem: Problem, vehicle: Vehicle, part: Part): string {
  if (vehicle.off) return say('sheet.switchedOff');
  if (!isShiftField(part)) return say(`vehicleList.note.${part}`);
  const clock = vehicle.clocks?.[part];
  return (clock ?? vehicle[part]) === undefined
    ? say('vehicleList.note.shift')
    : timeOfDayNote(problem, shiftTime(problem.settings, vehicle, part), clock !== undefined);
}

function lookOf(problem: Problem, index: number, part: Part): CellLook {
  const vehicle = vehicleAt(problem, index);
  const value = vehicle[part];
  const text = shownText(problem, index, part);
  const found = planning.faults?.list.find(({ vehicle: at }) => at?.index === index && at.column === part);
  return {
    kind: part === 'name' ? 'name' : 'entry',
    text: text || standIn(problem, index, part),
    isStandIn: text === '',
    handle: part === 'name' ? index + 1 : undefined,
    isOff: vehicle.off,
    fault: typeof value === 'object' ? sayBadValue(value) : found?.message,
    isMissing: typeof value !== 'object' && Boolean(found?.isMissing ?? found?.remedy),
    note: noteOn(problem, vehicle, part),
  };
}

/** Without a start, times of day are sorted as they stand on the clock. */
function shiftOrder({ settings }: Problem, vehicle: Vehicle, field: ShiftField): number {
  const clock = vehicle.clocks?.[field];
  return clock && !settings.start ? secondsAfter('00:00', clock) : shiftTime(settings, vehicle, field);
}

function typedColumn(problem: Problem, part: Part): ListColumn<number> {
  const heading = say(`vehicleList.${part}`);
  const holdsWords = holdsText(cellOf(0, part));
  const copied = (index: number): string => textAt(problem, cellOf(index, part));
  const shown = (index: number): string => shownText(problem, index, part) || standIn(problem, index, part);
  return {
    key: part,
    heading,
    holdsWords,
    width: () =>
      fittedTo(heading, recordRows(problem, 'vehicles'), shown, holdsWords ? NARROWEST_TEXT : undefined) +
      (part === 'name' ? HANDLE : 0),
    value: (index) => {
      const vehicle = vehicleAt(problem, index);
      if (isShiftField(part)) return shiftOrder(problem, vehicle, part);
      const value = vehicle[part];
      return typeof value === 'string' ? value : numberOf(value);
    },
    look: (index) => lookOf(problem, index, part),
    cell: (index) => cellOf(index, part),
    copied,
  };
}

/** How many trips each vehicle makes, and when it is back from the last: by the clock if the day has a start. */
function plannedColumns(problem: Problem, answer: ShownAnswer | null): ListColumn<number>[] {
  const byPosition = new Map(answer?.schedule?.vehicles.map(({ position, trips }) => [position, trips]));
  const tripsOf = (index: number): readonly Trip[] => byPosition.get(index) ?? [];
  const planned = new PlanColumns(problem, recordRows(problem, 'vehicles'));
  const back = {
    key: 'back',
    heading: say('vehicleList.back'),
    value: (index: number) => tripsOf(index).at(-1)?.back ?? NaN,
  };
  return [
    planned.count({
      key: 'trips',
      heading: say('fleet.trips'),
      value: (index) => tripsOf(index).length || NaN,
    }),
    planned.clock(back.value, back).at(0) ?? planned.time(back),
  ];
}

export const vehicleColumns = (problem: Problem, answer: ShownAnswer | null): ListColumn<number>[] => [
  ...RECORD_PARTS.vehicles.map((part) => typedColumn(problem, part)),
  ...plannedColumns(problem, answer),
];
