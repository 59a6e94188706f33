/**
 * Handles a chart: a matrix of all places against all places, as in a road atlas. Every place is on both sides, so
 * the supplies and demands decide which are suppliers and which are consumers.
 */
import type { ImportFault, Remark } from '@shared/import/overrides';
import { FIELDS, isLayer, SIDES, type Side } from '@shared/problem/fields';
import { otherSide } from '@shared/problem/problem';
import { listed, quoted, say } from '@shared/messages/say';
import { kindOf } from '../sheets/cell-kind';
import { cellAt, rangeLocation, textOf } from '../sheets/sheet';
import { namesIn, sharedNames } from './choice/names';
import { narrowed, settlePairs, shareNumbers, type QuantitiesByName, type SettledChart } from './pairs';
import { numberIn } from './numbers';
import {
  cellOfPlace,
  crossing,
  fieldsIn,
  hasEnough,
  lineOf,
  matrixSide,
  withoutFields,
  type Matrix,
  type Table,
} from './table';

const FEWEST_PLACES = 3;
/**
 * A list of routes with a smaller share of all pairs is a list of legs, in which places without a quantity may be
 * hubs.
 */
const LEAST_SHARE_OF_PAIRS = 0.75;

/** For an update, the keys of the open problem's names. */
type KnownPlaces = Record<Side, ReadonlySet<string>>;

const isOfWays = (table: Table): boolean =>
  fieldsIn(table).some((field) => field === 'time' || field === 'distance');

/** Keeps each place of a chart on its own side only. A chart with one triangle filled is read in both directions. */
export function settleChart(tables: readonly Table[], known?: KnownPlaces): SettledChart {
  const main = known ? tables.find(isOfWays) : tables.at(0);
  const unsettled = { tables: [...tables], charts: [] };
  if (!main || !(isOfWays(main) || isChart(main))) return unsettled;
  const given = givenIn(tables);
  if (known && shareNumbers(known)) return unsettled;
  for (const side of SIDES)
    for (const name of known?.[side] ?? [])
      if (SIDES.some((each) => namesIn(main, each).has(name))) given[side].set(name, Infinity);
  if (!isChart(main)) return settlePairs(tables, given, known !== undefined);
  const has = (side: Side, name: string): boolean => (given[side].get(name) ?? 0) !== 0;
  const names = [...new Set(SIDES.flatMap((side) => [...namesIn(main, side).keys()]))];
  const onBothSides = names.filter((name) => SIDES.every((side) => has(side, name)));
  if (!known && SIDES.some((side) => given[side].size === 0)) return unsettled;

  const isIdle = (name: string): boolean => SIDES.every((side) => !given[side].has(name));
  // An idle place has neither supply nor demand. If the lists have a name that the chart lacks, that name may be an
  // idle place misspelt, so both are kept in order to be reported.
  const hasUnknownNames = SIDES.some((side) =>
    [...given[side].keys()].some(
      (name) => !namesIn(main, side).has(name) && !namesIn(main, otherSide(side)).has(name),
    ),
  );
  const keeps = (side: Side, name: string): boolean =>
    given[side].has(name) || name === '' || (hasUnknownNames && isIdle(name));
  const idle = hasUnknownNames ? [] : names.filter(isIdle).map((name) => spelling(main, name));
  // If most names have both a supply and a demand, this is no chart: suppliers 1 to 4 and consumers 1 to 4 merely
  // share their numbers.
  const isOfAllPlaces = onBothSides.length * 2 <= names.length;
  const isNarrowed =
    isOfAllPlaces && SIDES.some((side) => [...namesIn(main, side).keys()].some((name) => !keeps(side, name)));
  const [first, ...rest] = tables
    .flatMap((table) =>
      table.kind === 'matrix' && table.layer && isChart(table)
        ? inBothDirections(table, has, onBothSides.length === 0)
        : [table],
    )
    .map((table) => (isNarrowed && isChart(table) ? narrowed(table, keeps) : table));
  const message = say('import.chart.direct', {
    range: rangeLocation(main.sheet, main.range),
    count: idle.length,
    idle: listed(idle.map(quoted)),
  });
  return {
    tables: [isNarrowed ? { ...first, notices: [...first.notices, { message }] } : first, ...rest],
    charts: isOfAllPlaces ? tables.filter(isChart) : [],
  };
}

export function isChart(table: Table): boolean {
  const shared = sharedNames(table, table, 'suppliers', 'consumers');
  // A triangular chart may omit one place on each side: rows B, C, D against columns A, B, C.
  if (
    shared < FEWEST_PLACES - 1 ||
    SIDES.some((side) => namesIn(table, side).size > shared + 1 || namesIn(table, side).size < FEWEST_PLACES)
  )
    return false;
  return (
    table.kind === 'matrix' ||
    (table.rows.length >= shared * (shared - 1) * LEAST_SHARE_OF_PAIRS && fieldsIn(table).some(isLayer))
  );
}

function givenIn(tables: readonly Table[]): QuantitiesByName {
  const on = (side: Side): Map<string, number> =>
    new Map(
      tables.flatMap((table) => {
        if (hasEnough(table))
          return [...namesIn(table, side).keys()].map((name): [string, number] => [name, Infinity]);
        const line = lineOf(table, side, 'quantity');
        if (!line) return [];
        const { productLines = [line] } = table.kind === 'list' ? table : matrixSide(table, side);
        return [...namesIn(table, side)].flatMap(([name, place]): [string, number][] => {
          const filled = productLines
            .map((each) => cellOfPlace(table, side, place, each))
            .filter((cell) => !['empty', 'gap'].includes(kindOf(cell)));
          return filled.length > 0 ? [[name, Math.max(...filled.map((cell) => numberIn(cell)))]] : [];
        });
      }),
    );
  return { suppliers: on('suppliers'), consumers: on('consumers') };
}

/** The place's name as the table writes it, given its key. */
function spelling(table: Table, name: string): string {
  const side = namesIn(table, 'suppliers').has(name) ? 'suppliers' : 'consumers';
  const line = lineOf(table, side, 'name');
  const place = namesIn(table, side).get(name);
  return line && place !== undefined ? textOf(cellOfPlace(table, side, place, line)) : name;
}

/** The chart, and also its mirror image if the plan needs routes that lie in a triangle with no times. */
function inBothDirections(
  chart: Matrix,
  has: (side: Side, name: string) => boolean,
  mayMirror: boolean,
): Matrix[] {
  const from = namesIn(chart, 'suppliers');
  const to = namesIn(chart, 'consumers');
  const order = new Map([...new Set([...from.keys(), ...to.keys()])].map((name, at) => [name, at]));
  const halves = [1, -1].map((sign) => {
    const half = { times: 0, marks: 0, zeros: 0, isNeeded: false };
    for (const [sender, row] of from) {
      for (const [receiver, column] of to) {
        if (((order.get(receiver) ?? 0) - (order.get(sender) ?? 0)) * sign <= 0) continue;
        const cell = cellAt(chart.sheet, ...crossing(chart, 'suppliers', row, column));
        if (kindOf(cell) === 'gap') half.marks++;
        else if (cell !== '') half[numberIn(cell) === 0 ? 'zeros' : 'times']++;
        if (half.times > 0) return half;
        half.isNeeded ||= has('suppliers', sender) && has('consumers', receiver);
      }
    }
    return half;
  });
  const bare = halves.filter(({ times }) => times === 0);
  if (bare.length !== 1 || !bare[0].isNeeded || !['time', 'distance', 'cost'].includes(chart.layer ?? ''))
    return [chart];

  const range = rangeLocation(chart.sheet, chart.range);
  const noting = (message: string): Remark[] => [...chart.notices, { message }];
  if (bare[0].zeros > 0) {
    const fault: ImportFault = {
      message: say('import.chart.zeros', { range }),
      mendable: false,
      isCause: true,
    };
    return [{ ...chart, faults: [...chart.faults, fault] }];
  }
  if (bare[0].marks > 0 || !mayMirror)
    return [
      {
        ...chart,
        notices: noting(say('import.chart.oneWay', { range })),
      },
    ];
  const routes = withoutFields(
    chart,
    FIELDS.filter((field) => !isLayer(field)),
  ) as Matrix;
  const mirror = { ...routes, rowSide: otherSide(chart.rowSide ?? 'suppliers'), notices: [], faults: [] };
  return [{ ...chart, notices: noting(say('import.chart.mirrored', { range })) }, mirror];
}
