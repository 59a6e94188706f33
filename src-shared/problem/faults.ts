/** Everything that stands between a problem and a plan, each with the cell to mend. */
import { addTimes, exactSum } from '../values/exact';
import { showNumber, withThousands } from '../values/shown-numbers';
import { spokenTime } from '../values/times';
import { quoted, say } from '../messages/say';
import { FLEET_FIELDS } from '../fleet/fleet';
import { activeGoods, forGoods } from './goods';
import { hasCostsByLegs, isEstimated } from '../times/estimates';
import type { SourceFault } from '../times/source-fault';
import { sourceFaults } from '../times/source-faults';
import { showClock } from '../values/clock-times';
import { clockBy, clockFaults, type ClockFault } from './by-clock';
import {
  activeQuantity,
  cellOf,
  cellsOfPlace,
  FIELDS,
  isLayer,
  isLockedAt,
  OWN_FIELDS,
  QUANTITY_FIELD,
  routeOf,
  sideOf,
  SIDES,
  valueAt,
  type Field,
  type Problem,
  type Route,
  type Side,
} from './problem';
import { cellName, fixedGoodsName, fixedName, nameKey, placeName, routeName } from './names';

export interface Fault extends SourceFault {
  /** Nothing is wrong with the cell: it is only still empty. */
  readonly isMissing?: boolean;
  readonly remedy?: ClockFault['remedy'];
}

export function findFaults(problem: Problem): Fault[] {
  return [
    ...clockFaults(problem),
    ...sourceFaults(problem, (side, index) => isUnused(problem, side, index)),
    ...badValues(
      problem,
      FIELDS.filter((field) => !FLEET_FIELDS.includes(field)),
    ),
    ...SIDES.flatMap((side) => [...duplicateNames(problem, side), ...missingQuantities(problem, side)]),
    ...missingCosts(problem),
    ...contradictions(problem),
    ...faultsOfGoods(problem),
  ];
}

function* faultsOfGoods(problem: Problem): Generator<Fault> {
  if (!problem.goods) return;
  const names = problem.goods.map((_, goods) => fixedGoodsName(problem, goods));
  const keys = names.map(nameKey);
  for (const name of names.filter((_, goods) => keys.indexOf(keys[goods]) < goods))
    yield { cell: null, message: say('fault.duplicateGoods', { name: quoted(name) }) };
  if (activeGoods(problem).length === 0) yield { cell: null, message: say('fault.allGoodsOff') };
  for (const goods of activeGoods(problem)) {
    const own = forGoods(problem, goods);
    for (const fault of [...badValues(own, OWN_FIELDS), ...contradictions(own)]) {
      const message = say('fault.at', { where: names[goods], sentence: fault.message });
      yield { ...fault, cell: fault.cell && { ...fault.cell, goods }, message };
    }
  }
}

/** A spare row or column: no name and nothing in it. It takes no part and holds nothing up. */
export function isUnused(problem: Problem, side: Side, index: number): boolean {
  const empty = (field: Field, at: number): boolean =>
    Number.isNaN(valueAt(problem, field, at)) && !problem.bad[field]?.has(at);
  return (
    problem[side][index].name === '' &&
    empty(QUANTITY_FIELD[side], index) &&
    !problem.goods?.some(({ cells }) => cells[QUANTITY_FIELD[side]]?.has(index)) &&
    cellsOfPlace(problem, side, index).every((cell) => empty('time', cell))
  );
}

const isOff = (problem: Problem, { from, to }: Route): boolean =>
  problem.suppliers[from].off || problem.consumers[to].off;

export function* badValues(problem: Problem, fields: readonly Field[]): Generator<Fault> {
  for (const field of fields) {
    for (const [index, { reason }] of problem.bad[field] ?? []) {
      if (isLayer(field) ? isOff(problem, routeOf(problem, index)) : problem[sideOf(field)][index].off)
        continue;
      const cell = { field, index };
      yield { cell, message: say('fault.at', { where: cellName(problem, cell), sentence: reason }) };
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

function* missingQuantities(problem: Problem, side: Side): Generator<Fault> {
  // Among several goods, an empty quantity is none.
  if (problem.goods) return;
  const field = QUANTITY_FIELD[side];
  for (let index = 0; index < problem[side].length; index++) {
    const given = !Number.isNaN(valueAt(problem, field, index)) || problem.bad[field]?.has(index);
    if (given || problem[side][index].off || isUnused(problem, side, index)) continue;
    yield {
      cell: { field, index },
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
    if (isOff(problem, route) || ++count > LISTED_MISSING_COSTS) continue;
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

function* contradictions(problem: Problem): Generator<Fault> {
  const { min } = problem.values;
  if (!min) return;
  const committed = { suppliers: new Map<number, number[]>(), consumers: new Map<number, number[]>() };
  const note = (side: Side, place: number, cell: number): void => {
    const cells = committed[side].get(place) ?? [];
    cells.push(cell);
    committed[side].set(place, cells);
  };
  const held = (cells: readonly number[]): string => {
    const locked = cells.filter((cell) => isLockedAt(problem, cell)).length;
    return say(`fault.held.${locked === 0 ? 'committed' : locked === cells.length ? 'locked' : 'both'}`);
  };
  for (let index = 0; index < min.length; index++) {
    if (!(min[index] > 0)) continue;
    const route = routeOf(problem, index);
    const obstacle = obstacleTo(problem, route, min[index]);
    if (obstacle) {
      const message = say('fault.committedBut', {
        route: routeName(problem, route),
        load: showNumber(min[index]),
        held: held([index]),
        ...obstacle,
      });
      yield { cell: { field: 'min', index }, message };
    }
    if (isOff(problem, route)) continue;
    note('suppliers', route.from, index);
    note('consumers', route.to, index);
  }
  for (const side of SIDES) {
    const field = QUANTITY_FIELD[side];
    for (const [index, cells] of committed[side]) {
      const total = exactSum(cells.map((cell) => min[cell]));
      if (!(total > valueAt(problem, field, index))) continue;
      const message = say('fault.overcommitted', {
        side,
        name: placeName(problem, side, index),
        held: held(cells),
        total: showNumber(total),
        quantity: showNumber(activeQuantity(problem, side, index)),
      });
      yield { cell: { field, index }, message };
    }
  }
}

/** The values for a sentence on why a route cannot carry a load. Those that its kind does not need are empty. */
export interface Obstacle {
  readonly obstacle: 'off' | 'noRoute' | 'max' | 'due' | 'within';
  readonly name: string;
  readonly arrival: string;
  readonly limit: string;
}

export function obstacleTo(problem: Problem, route: Route, load: number): Obstacle | null {
  const cell = cellOf(problem, route);
  const { timeFormat, within } = problem.settings;
  const spoken = (time: number): string => withThousands(spokenTime(time, timeFormat));
  const found = (obstacle: Obstacle['obstacle'], values: Partial<Obstacle> = {}): Obstacle => ({
    obstacle,
    name: '',
    arrival: '',
    limit: '',
    ...values,
  });
  if (problem.suppliers[route.from].off)
    return found('off', { name: placeName(problem, 'suppliers', route.from) });
  if (problem.consumers[route.to].off)
    return found('off', { name: placeName(problem, 'consumers', route.to) });
  if (Number.isNaN(valueAt(problem, 'time', cell))) return found('noRoute');
  const max = valueAt(problem, 'max', cell);
  if (load > max) return found('max', { limit: showNumber(max) });
  const arrival = arrivalOf(problem, route);
  const due = valueAt(problem, 'due', route.to);
  if (arrival > due) {
    const { clock } = problem.consumers[route.to];
    const arrivesAt = clock && clockBy(problem.settings, arrival);
    if (arrivesAt) return found('due', { arrival: showClock(arrivesAt), limit: showClock(clock) });
    return found('due', { arrival: spoken(arrival), limit: spoken(due) });
  }
  return within !== null && arrival > within
    ? found('within', { arrival: spoken(arrival), limit: spoken(within) })
    : null;
}

export const arrivalOf = (problem: Problem, route: Route): number =>
  addTimes(valueAt(problem, 'ready', route.from) || 0, valueAt(problem, 'time', cellOf(problem, route)));
