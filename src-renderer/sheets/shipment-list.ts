/** The plan's shipments, a row for each, under a heading for each group if they are grouped. */
import { groupedBy } from '@shared/arrays';
import { Refusal } from '@shared/errors';
import { truckLabel } from '@shared/fleet/wording';
import { say } from '@shared/messages/say';
import { sayAmount, totalsByProduct } from '@shared/plan/product-wording';
import { holdsTimes, showsArrivals } from '@shared/plan/measure-words';
import type { OfProduct, Shipment } from '@shared/plan/plan';
import { stopsOf, type ListedStop, type Schedule } from '@shared/plan/schedule';
import { arrivalOf } from '@shared/problem/obstacles';
import type { Side } from '@shared/problem/fields';
import { cellOf, routeOf, valueAt, type Problem, type Route } from '@shared/problem/problem';
import { productName, placeName } from '@shared/problem/names';
import { hasSeveralProducts } from '@shared/problem/products';
import { knowsKm } from '@shared/times/itineraries';
import { sourceOf } from '@shared/times/sources';
import type { CellLook, GridPosition, GrownSheet } from '../grid/sheet';
import type { ShownAnswer } from '../state/answer';
import { itinerariesIn } from '../state/sources';
import { view } from '../state/view.svelte';
import { routeLook } from './cell-look';
import { fittedTo, PlanColumns } from './columns';
import { fittedNames } from './fitting';
import { listedProducts, lockedLoads } from './own-cells';
import { numberAt } from '@shared/problem/cells';
import { inViewOrder, ListSheet, type ListColumn } from './list';
import { knownKm } from './shipment-km';
import { routeBetween, type ChosenRoute, type SummedValue, type ChosenPlaces } from './tab-sheet';

/** A shipment has both places. A group's heading has one, with the total load and the last arrival. */
export type ShipmentRow = ChosenPlaces &
  Pick<Shipment, 'quantity' | 'time' | 'arrival'> & {
    /** Each product's total, which replaces `quantity` in a group of several products. */
    readonly totals?: readonly Pick<Shipment, 'product' | 'quantity'>[];
    /** A group's routes. */
    readonly routes?: readonly Route[];
  };

/**
 * The locked loads, which are listed when there is no plan: a lock may be the cause, and can be undone there.
 */
const lockedShipments = (problem: Problem): Shipment[] =>
  lockedLoads(problem).map(({ index, product }) => ({
    ...routeOf(problem, index),
    product,
    quantity: numberAt(problem, 'min', index, product),
    time: valueAt(problem, 'time', index),
    arrival: arrivalOf(problem, routeOf(problem, index)),
  }));

const rowsOf = (problem: Problem, answer: ShownAnswer | null): (ShipmentRow & OfProduct)[] =>
  (answer?.shipments ?? lockedShipments(problem)).map(({ from, to, product, quantity, time, arrival }) => ({
    suppliers: from,
    consumers: to,
    product,
    quantity,
    time,
    arrival,
  }));

const routesOf = (rows: readonly ShipmentRow[]): Route[] => rows.flatMap((row) => routeBetween(row) ?? []);

/** Saved files hold these keys, with the sorting and the widths. */
const WORDS_KEYS = { product: 'goods', unit: 'unit', via: 'via', vehicle: 'vehicle' } as const;

function wordsColumn(
  name: keyof typeof WORDS_KEYS,
  all: readonly ShipmentRow[],
  value: (row: ShipmentRow) => string,
): ListColumn<ShipmentRow> {
  const heading = say(`sheet.heading.${name}`);
  return {
    key: WORDS_KEYS[name],
    heading,
    holdsWords: true,
    isPlanned: true,
    width: () => fittedTo(heading, all, value),
    value,
    look: (row) => ({ kind: 'result', text: value(row) }),
    copied: value,
  };
}

/** A group has a single total only if all its shipments are of one product. */
function totalOf(
  members: readonly (ShipmentRow & OfProduct)[],
): Pick<ShipmentRow, 'product' | 'quantity' | 'totals'> {
  const totals = totalsByProduct(members);
  return totals.length === 1 ? totals[0] : { quantity: NaN, totals };
}

const stopsByCell = new WeakMap<Schedule, Map<number, ListedStop[]>>();

/** The stops at which a row's loads are delivered. */
function stopsFor(problem: Problem, schedule: Schedule, row: ShipmentRow): ListedStop[] {
  const byCell = stopsByCell.get(schedule) ?? groupedBy(stopsOf(schedule), (stop) => cellOf(problem, stop));
  stopsByCell.set(schedule, byCell);
  return (row.routes ?? routesOf([row]))
    .flatMap((route) => byCell.get(cellOf(problem, route)) ?? [])
    .filter(({ loads }) => loads.some(({ product }) => product === (row.product ?? product)));
}

function columnsOf(
  problem: Problem,
  all: readonly ShipmentRow[],
  answer: ShownAnswer | null,
): ListColumn<ShipmentRow>[] {
  const end = (side: Side): ListColumn<ShipmentRow> => {
    const value = ({ [side]: place }: ShipmentRow): string =>
      place === undefined ? '' : placeName(problem, side, place);
    const heading = say(`sheet.heading.end.${side}`);
    return {
      key: side,
      heading,
      holdsWords: true,
      isPlanned: true,
      width: () => fittedNames(problem, side, heading),
      fullWidth: () => fittedNames(problem, side, heading, Infinity),
      value,
      look: (row) => ({ kind: 'result', text: value(row), isName: true }),
      copied: value,
    };
  };
  const planned = new PlanColumns(problem, all);
  const marks = ({ arrival }: ShipmentRow): Partial<CellLook> => ({
    isSlowest: arrival === answer?.result.completionTime,
  });
  const travelTime = {
    key: 'time',
    heading: say('sheet.heading.trip', problem.settings),
    value: ({ time }: ShipmentRow) => time,
  };
  const arrival = {
    key: 'arrival',
    heading: say(holdsTimes(problem) ? 'sheet.heading.arrival' : 'sheet.heading.withReady'),
    value: (row: ShipmentRow) => row.arrival,
    marks,
  };
  const nameIn = ({ product, totals = [] }: ShipmentRow): string =>
    product === undefined
      ? say('shell.productCount', { count: totals.length })
      : productName(problem, product);
  const via = (row: ShipmentRow): string => {
    const route = routeBetween(row);
    return route ? itinerariesIn(problem)(route).via.join(say('list.separator')) : '';
  };
  const km = (row: ShipmentRow): number => knownKm(problem, row.routes ?? routesOf([row]));
  // On a tour a load does not go straight to its consumer, so its route's time and km would say nothing true.
  const tours = answer?.schedule?.tours ? answer.schedule : null;
  const stopsAt = (row: ShipmentRow): ListedStop[] => (tours ? stopsFor(problem, tours, row) : []);
  const carriers = (row: ShipmentRow): string =>
    [...new Set(stopsAt(row).map(({ vehicle }) => truckLabel(problem, vehicle)))].join(say('list.separator'));
  const times = tours
    ? [arrival]
    : showsArrivals(problem)
      ? [travelTime, arrival]
      : [{ ...travelTime, marks }];
  return [
    end('suppliers'),
    end('consumers'),
    ...(sourceOf(problem)?.usesLegs ? [wordsColumn('via', all, via)] : []),
    ...(hasSeveralProducts(problem) ? [wordsColumn('product', all, nameIn)] : []),
    planned.quantity({
      key: 'load',
      heading: say('sheet.heading.load'),
      value: ({ quantity }) => quantity,
      marks: () => ({ isLoad: true }),
    }),
    ...(hasSeveralProducts(problem) && problem.products.some(({ unit }) => unit)
      ? [
          wordsColumn('unit', all, ({ product }) =>
            product === undefined ? '' : problem.products[product].unit,
          ),
        ]
      : []),
    ...planned.trucks(answer, (counts, row) =>
      // The products on a route share its trucks, and the routes of a tour its trip, so each counts once.
      tours
        ? new Set(stopsAt(row).map(({ trip }) => trip)).size
        : [
            ...new Map(
              (row.routes ?? routesOf([row])).map((route) => [cellOf(problem, route), route]),
            ).values(),
          ].reduce((sum, route) => sum + counts.ofRoute(route), 0),
    ),
    ...times.map((figure) => planned.time(figure)),
    ...planned.clock(arrival.value),
    ...(tours ? [wordsColumn('vehicle', all, (row) => (row.routes ? '' : carriers(row)))] : []),
    ...(knowsKm(problem) && !tours
      ? [planned.km({ key: 'km', heading: say('sheet.heading.km'), value: km })]
      : []),
  ];
}

/**
 * The shipments, filtered, sorted and grouped as the view says. Groups come in the order of their first
 * shipments.
 */
export function shipmentRows(problem: Problem, answer: ShownAnswer | null): readonly ShipmentRow[] {
  const all = rowsOf(problem, answer);
  const rows = inViewOrder<ShipmentRow & OfProduct>(all, columnsOf(problem, all, answer));
  const side = view.arrangement.grouping;
  if (!side) return rows;
  const groups = groupedBy(rows, (row) => row[side]);
  return [...groups].flatMap(([place, members]) => [
    {
      [side]: place,
      ...totalOf(members),
      routes: routesOf(members),
      time: NaN,
      arrival: members.reduce((latest, { arrival }) => Math.max(latest, arrival), 0),
    },
    ...members,
  ]);
}

export class ShipmentList extends ListSheet<ShipmentRow> {
  readonly sides = {};

  constructor(problem: Problem, rows: readonly ShipmentRow[], answer: ShownAnswer | null) {
    super(problem, 'shipments', rows, columnsOf(problem, rows, answer));
  }

  placesAt(row: number): ChosenPlaces {
    const { suppliers, consumers, product } = this.items[row - 1] ?? {};
    return { suppliers, consumers, product };
  }

  groupAt(row: number): ChosenRoute[] {
    const routes: ChosenRoute[] = [];
    if (row === 0 || routeBetween(this.placesAt(row))) return routes;
    for (let below = row + 1; ; below++) {
      const route = routeBetween(this.placesAt(below));
      if (!route) return routes;
      routes.push(route);
    }
  }

  positionOf(): null {
    return null;
  }

  nearest({ suppliers, consumers, product }: ChosenPlaces): GridPosition | null {
    const matchers = [
      (row: ChosenPlaces) =>
        row.suppliers === suppliers && row.consumers === consumers && row.product === product,
      (row: ChosenPlaces) => row.suppliers === suppliers && row.consumers === consumers,
      (row: ChosenPlaces) => consumers !== undefined && row.consumers === consumers,
      (row: ChosenPlaces) => suppliers !== undefined && row.suppliers === suppliers,
    ];
    const row = matchers.map((matches) => this.items.findIndex(matches) + 1).find((found) => found > 0);
    return row ? { row, column: 0 } : null;
  }

  override lookAt(row: number, column: number): CellLook {
    const look = super.lookAt(row, column);
    if (row === 0) return look;
    const route = routeBetween(this.placesAt(row));
    if (!route) {
      const { totals = [] } = this.items[row - 1];
      const note = listedProducts(totals, (amount) => sayAmount(this.problem, amount));
      return { ...look, kind: 'group', note: note || undefined };
    }
    if (this.sortKey(column) !== 'load') return look;
    const { sign, note } = routeLook(this.problem, 'time', cellOf(this.problem, route), route.product);
    return { ...look, sign, note };
  }

  /** A group's heading is left out of sums, as its total would count the loads twice. */
  override amountsAt(row: number, column: number): SummedValue[] {
    return routeBetween(this.placesAt(row)) ? super.amountsAt(row, column) : [];
  }

  roomFor(): GrownSheet {
    throw new Refusal(say('sheet.shipmentsArePlanned'));
  }
}
