/** Everything that stands between a problem and a plan, each with the cell to mend. */
import { quoted, say } from '../messages/say';
import { hasCostsByLegs, isEstimated } from '../times/estimates';
import type { SourceFault } from '../times/source-fault';
import { sourceFaults } from '../times/source-faults';
import { exactSum } from '../values/exact';
import { sayBadValue } from '../values/reasons';
import { showNumber } from '../values/shown-numbers';
import { addTo } from '../arrays';
import { clockFaults, type ClockFault } from './by-clock';
import { badValuesOf, cellRef, forEachNumber, isFilled, isLockedAt, numberAt, quantityAt } from './cells';
import {
  FIELD_TABLE,
  FIELDS,
  isLayer,
  isProductField,
  PRODUCT_FIELDS,
  QUANTITY_FIELD,
  sideOf,
  SIDES,
  type Field,
  type Side,
} from './fields';
import { cellName, fixedProductName, fixedName, nameKey, placeName, routeName } from './names';
import { obstacleTo } from './obstacles';
import { bySide, cellsOfPlace, routeOf, type Problem, type Route } from './problem';
import { activeProducts, hasSeveralProducts } from './products';
import type { VehicleCell } from './vehicles';

export interface Fault extends SourceFault {
  /** The cell holds nothing wrong, but has yet to be filled in. */
  readonly isMissing?: boolean;
  readonly remedy?: ClockFault['remedy'];
  /** For a fault in the list of vehicles. `cell` is then null. */
  readonly vehicle?: VehicleCell;
}

const PLANNED_FIELDS = FIELDS.filter((field) => !FIELD_TABLE[field].scheduleOnly);

export function findFaults(problem: Problem): Fault[] {
  const nameFaults = (side: Side): Fault[] => [...duplicateNames(problem, side)];
  const first = [
    ...clockFaults(problem),
    ...sourceFaults(problem, (side, index) => isUnused(problem, side, index)),
  ];
  // With one product, all faults follow the order of the fields. With several, each product's faults are listed
  // together.
  if (hasSeveralProducts(problem))
    return [
      ...first,
      ...badValues(
        problem,
        PLANNED_FIELDS.filter((field) => !isProductField(field)),
      ),
      ...SIDES.flatMap(nameFaults),
      ...missingCosts(problem),
      ...faultsByProduct(problem),
    ];
  return [
    ...first,
    ...badValues(problem, PLANNED_FIELDS, 0),
    ...SIDES.flatMap((side) => [...nameFaults(side), ...missingQuantities(problem, side)]),
    ...missingCosts(problem),
    ...contradictions(problem, 0),
  ];
}

function* faultsByProduct(problem: Problem): Generator<Fault> {
  const names = problem.products.map((_, product) => fixedProductName(problem, product));
  const keys = names.map(nameKey);
  for (const name of names.filter((_, product) => keys.indexOf(keys[product]) < product))
    yield { cell: null, message: say('fault.duplicateProduct', { name: quoted(name) }) };
  if (activeProducts(problem).length === 0) yield { cell: null, message: say('fault.allProductsOff') };
  for (const product of activeProducts(problem))
    for (const fault of [...badValues(problem, PRODUCT_FIELDS, product), ...contradictions(problem, product)])
      yield { ...fault, message: say('fault.at', { where: names[product], sentence: fault.message }) };
}

/** A spare row or column, with no name and nothing in it, takes no part and holds nothing up. */
export const isUnused = (problem: Problem, side: Side, index: number): boolean =>
  problem[side][index].name === '' &&
  problem.products.every((_, product) => !isFilled(problem, QUANTITY_FIELD[side], index, product)) &&
  cellsOfPlace(problem, side, index).every((cell) => !isFilled(problem, 'time', cell));

const isOff = (problem: Problem, { from, to }: Route): boolean =>
  problem.suppliers[from].off || problem.consumers[to].off;

export function* badValues(problem: Problem, fields: readonly Field[], product?: number): Generator<Fault> {
  for (const field of fields) {
    for (const [index, value] of badValuesOf(problem, field, product)) {
      if (isLayer(field) ? isOff(problem, routeOf(problem, index)) : problem[sideOf(field)][index].off)
        continue;
      const where = cellName(problem, { field, index });
      yield {
        cell: cellRef(field, index, product),
        message: say('fault.at', { where, sentence: sayBadValue(value) }),
      };
    }
  }
}

function* duplicateNames(problem: Problem, side: Side): Generator<Fault> {
  const seen = new Map<string, number>();
  for (let index = 0; index < problem[side].length; index++) {
    const name = fixedName(problem, side, index);
    const key = nameKey(name);
    const first = seen.get(key);
    if (first === undefined) seen.set(key, index);
    else {
      const message = say('fault.duplicateName', {
        side,
        name: quoted(name),
        first: first + 1,
        second: index + 1,
      });
      yield { cell: { field: side, index }, message };
    }
  }
}

/** Empty supplies or demands of a single product. With several products an empty quantity means 0, and is no fault. */
function* missingQuantities(problem: Problem, side: Side): Generator<Fault> {
  const field = QUANTITY_FIELD[side];
  for (let index = 0; index < problem[side].length; index++) {
    const given = isFilled(problem, field, index, 0);
    if (given || problem[side][index].off || isUnused(problem, side, index)) continue;
    yield {
      cell: { field, index, product: 0 },
      message: say('fault.noQuantity', { side, name: placeName(problem, side, index) }),
      isMissing: true,
    };
  }
}

const LISTED_MISSING_COSTS = 100;

/** A missing cost taken as zero would draw the whole plan onto that route. */
function* missingCosts(problem: Problem): Generator<Fault> {
  const { time, cost } = problem.values;
  if (!time || !cost) return;
  const areByLegs = hasCostsByLegs(problem);
  let count = 0;
  for (let index = 0; index < time.length; index++) {
    if (!Number.isNaN(cost[index]) || Number.isNaN(time[index]) || problem.bad.cost?.has(index)) continue;
    const route = routeOf(problem, index);
    // The leg that lacks a cost has a fault of its own.
    if (areByLegs && isEstimated(problem, index)) continue;
    if (isOff(problem, route)) continue;
    count++;
    if (count > LISTED_MISSING_COSTS) continue;
    yield {
      cell: { field: 'cost', index },
      message: say('fault.noCost', { route: routeName(problem, route) }),
      isMissing: true,
    };
  }
  if (count > LISTED_MISSING_COSTS) {
    yield {
      cell: null,
      message: say('fault.moreWithoutCost', { count: count - LISTED_MISSING_COSTS }),
      isMissing: true,
    };
  }
}

/** Minimum loads that a route cannot carry, or that add up to more than a place has or needs. */
function* contradictions(problem: Problem, product: number): Generator<Fault> {
  const mins = new Map<number, number>();
  forEachNumber(problem, 'min', product, (min, cell) => {
    if (min > 0) mins.set(cell, min);
  });
  const committed = bySide(() => new Map<number, number[]>());
  const held = (cells: readonly number[]): string => {
    const locked = cells.filter((cell) => isLockedAt(problem, cell, product)).length;
    return say(`fault.held.${locked === 0 ? 'committed' : locked === cells.length ? 'locked' : 'both'}`);
  };
  for (const [index, min] of mins) {
    const route = routeOf(problem, index);
    const obstacle = obstacleTo(problem, { ...route, product }, min);
    if (obstacle) {
      const message = say('fault.committedBut', {
        route: routeName(problem, route),
        load: showNumber(min),
        held: held([index]),
        ...obstacle,
      });
      yield { cell: { field: 'min', index, product }, message };
    }
    if (isOff(problem, route)) continue;
    addTo(committed.suppliers, route.from, index);
    addTo(committed.consumers, route.to, index);
  }
  for (const side of SIDES) {
    const field = QUANTITY_FIELD[side];
    for (const [index, cells] of committed[side]) {
      const total = exactSum(cells.map((cell) => mins.get(cell) ?? 0));
      const isNone = hasSeveralProducts(problem) && !isFilled(problem, field, index, product);
      if (!isNone && !(total > numberAt(problem, field, index, product))) continue;
      const message = say('fault.overcommitted', {
        side,
        name: placeName(problem, side, index),
        held: held(cells),
        total: showNumber(total),
        quantity: showNumber(quantityAt(problem, side, index, product)),
      });
      yield { cell: { field, index, product }, message };
    }
  }
}
