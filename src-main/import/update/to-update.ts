/** Takes what a file states, and brings it to the open table's units. */
import { quoted, say } from '@shared/messages/say';
import {
  FIELDS,
  isLayer,
  isTimeField,
  OWN_FIELDS,
  sideOf,
  valueAt,
  type Field,
  type Problem,
  type Settings,
} from '@shared/problem/problem';
import type { OpenTable, Stated, Update } from '@shared/update/update';
import { kmOf } from '@shared/values/distances';
import { denoise } from '@shared/values/exact';
import { durationIn, isDurationFormat, SECONDS_IN } from '@shared/values/times';
import { isSameUnit, quantityUnitNamed } from '@shared/values/words';
import type { Findings } from '../reading/findings';
import type { Values } from '../reading/values';
import { cellAt } from '../sheets/sheet';

/** `read` has the file's own places, and `values` knows which of its cells the file has. */
export function toUpdate(
  read: Problem,
  values: Values,
  { purpose, settings, hasSeveralGoods }: OpenTable,
  findings: Findings,
): Omit<Update, 'coversOnlyItsGoods'> {
  const stated: Update['stated'] = {};
  for (const field of FIELDS) {
    const cells = statedCells(read, field, values, findings);
    if (cells.length === 0) continue;
    const numbers = Float64Array.from(cells, (cell) => valueAt(read, field, cell));
    const isTimed = isTimeField(field) && numbers.some((time) => time > 0);
    const convert =
      field === 'time' && read.settings.distanceUnit
        ? distanceConverter(read.settings, settings)
        : isTimed && converter(read.settings, settings, findings);
    stated[field] = { ...placesOf(read, field, cells), values: convert ? numbers.map(convert) : numbers };
  }
  const unit = read.settings.quantityUnit;
  const expected = settings.quantityUnit;
  const refuse = (message: string): void => findings.add({ message, mendable: false, isCause: true });
  if (unit && quantityUnitNamed(expected) && !isSameUnit(unit, expected))
    refuse(say('update.otherUnit', { unit, expected }));
  if (stated.time && read.settings.measure !== 'time' && read.settings.measure !== settings.measure)
    refuse(say('update.otherMeasure'));
  if (hasSeveralGoods && OWN_FIELDS.some((field) => stated[field]))
    findings.add({ message: say('update.ofNoGoods'), override: 'ofGoods', mendable: false, isCause: true });
  const goods = (read.goods ?? []).map(({ name, unit, cells }) => {
    const own = OWN_FIELDS.flatMap((field) => {
      const all = [...(cells[field] ?? [])];
      const numbers = Float64Array.from(all, ([, content]) => Number(content));
      return all.length > 0
        ? [
            [
              field,
              {
                ...placesOf(
                  read,
                  field,
                  all.map(([cell]) => cell),
                ),
                values: numbers,
              },
            ],
          ]
        : [];
    });
    return { name, unit, stated: Object.fromEntries(own) };
  });
  return { purpose, places: { suppliers: read.suppliers, consumers: read.consumers }, stated, goods };
}

/** An empty cell says nothing of a route, clears a ready or due time, and is a fault for a quantity. */
function statedCells(read: Problem, field: Field, values: Values, findings: Findings): number[] {
  let empty = 0;
  const cells = values.cellsGiven(field).filter((cell) => {
    const spot = Number.isNaN(valueAt(read, field, cell)) ? values.spotOf(field, cell) : undefined;
    if (!spot || cellAt(spot.sheet, spot.row, spot.column) !== '') return true;
    empty++;
    if ((field === 'supply' || field === 'demand') && !read.bad[field]?.has(cell)) {
      const side = sideOf(field);
      findings.fault(
        spot,
        say('import.fault.emptyQuantity', { side, name: quoted(read[side][cell].name) }),
        `empty ${field}`,
        { override: 'roles' },
      );
    }
    return !isLayer(field);
  });
  if (field === 'time' && empty > 0)
    findings.notices.push({ message: say('update.emptyRoutes', { count: empty }) });
  return cells;
}

function placesOf(
  { consumers: { length } }: Problem,
  field: Field,
  cells: readonly number[],
): Omit<Stated, 'values'> {
  if (!isLayer(field)) return { [sideOf(field)]: Int32Array.from(cells) };
  return {
    suppliers: Int32Array.from(cells, (cell) => Math.floor(cell / length)),
    consumers: Int32Array.from(cells, (cell) => cell % length),
  };
}

/** Bare numbers are in the table's unit, where it has one that bare numbers can be in. */
function converter(
  { timeFormat: from }: Settings,
  { timeFormat: to }: Settings,
  findings: Findings,
): (time: number) => number {
  if (from !== 'plain' && to !== 'plain' && from !== to) {
    const seconds = isDurationFormat(from) ? 1 : SECONDS_IN[from];
    return (time) =>
      isDurationFormat(to) ? Math.round(denoise(time * seconds)) : durationIn(time * seconds, to);
  }
  const obstacle =
    from === 'plain' ? isDurationFormat(to) && 'update.needsUnit' : to === 'plain' && 'update.tableNeedsUnit';
  if (obstacle && !findings.faults.some(({ like }) => like?.kind === obstacle))
    findings.add({
      message: say(obstacle),
      override: 'timeUnit',
      mendable: false,
      isCause: true,
      like: { kind: obstacle, cell: '' },
    });
  return (time) => time;
}

const distanceConverter =
  ({ distanceUnit: from }: Settings, { distanceUnit: to = 'km' }: Settings) =>
  (distance: number): number =>
    from === to || !(distance > 0) ? distance : denoise(kmOf(distance, from) / kmOf(1, to));
