/** Tells whether a problem is still the one for which its schedule was made. */
import { capacityOf, depotFleets } from '../fleet/fleet';
import { shiftOf } from '../fleet/vehicles';
import { badValuesOf, everyFieldAndProduct, forEachNumber } from '../problem/cells';
import { numberOf } from '../problem/entries';
import { FIELDS, SIDES } from '../problem/fields';
import type { LegNetwork } from '../problem/network';
import type { Chart, Problem } from '../problem/problem';
import type { PathTable } from '../problem/roads';
import { sourceOf } from '../times/sources';
import { NumberHash } from './number-hash';

/** Costs and the current plan choose among plans, and have no say in a schedule. */
const FIELDS_THAT_COUNT = FIELDS.filter((field) => field !== 'cost' && field !== 'current');

/**
 * A hash of all that a schedule rests on. Names, notes, phones, drivers and the view are left out. Documents hold the
 * result, so a change to what is hashed has every saved schedule mended, or searched for again, when it is opened.
 */
export function fingerprintOf(problem: Problem): string {
  const hash = new NumberHash();
  addSettings(hash, problem);
  addCells(hash, problem);
  addVehicles(hash, problem);
  addWays(hash, problem);
  hash.add(problem.schedule?.now ?? NaN);
  return hash.text;
}

/** Whether the stored schedule is the answer just as it is. */
export const isUpToDate = (problem: Problem): boolean =>
  problem.schedule !== undefined &&
  !problem.schedule.isToImprove &&
  problem.schedule.madeFor === fingerprintOf(problem);

function addSettings(hash: NumberHash, { settings }: Problem): void {
  const { measure, timeFormat, shortage, aim = 'soonest', within, tours = false } = settings;
  hash.addText([measure, timeFormat, shortage, aim, tours].join());
  hash.addAll([within ?? NaN, settings.loading ?? 0, settings.unloading ?? 0]);
}

function addCells(hash: NumberHash, problem: Problem): void {
  for (const side of SIDES) hash.addAll(problem[side].map(({ off }) => Number(off)));
  hash.addAll(problem.products.flatMap(({ off, size }) => [Number(off), size ?? NaN]));
  // An empty field adds nothing, so that a field that a later release brings leaves saved fingerprints true.
  for (const { field, product } of everyFieldAndProduct(problem, FIELDS_THAT_COUNT)) {
    let isEmpty = true;
    const addCell = (value: number, index: number): void => {
      if (isEmpty) hash.addText(`${field} ${product ?? ''}`);
      isEmpty = false;
      hash.add(index);
      hash.add(value);
    };
    forEachNumber(problem, field, product, addCell);
    for (const [index] of badValuesOf(problem, field, product).sort(([a], [b]) => a - b)) addCell(NaN, index);
  }
}

function addVehicles(hash: NumberHash, problem: Problem): void {
  depotFleets(problem).forEach(({ count, size, listed }, depot) => {
    hash.addAll([count, size]);
    for (const position of listed) {
      const { start, end } = shiftOf(problem, position);
      hash.addAll([position, capacityOf(problem, depot, position), start, end]);
    }
  });
}

/** What the ways between consumers and the ways back are worked out from. The routes' own times are cells. */
function addWays(hash: NumberHash, problem: Problem): void {
  const { settings, chart, network, roadMatrix, typed } = problem;
  const places = [...problem.suppliers, ...problem.consumers];
  if (chart) {
    hash.addText(chartHash(chart));
    hash.addAll(places.map(({ chartLine }) => chartLine ?? NaN));
  }
  const source = sourceOf(problem);
  if (!source || !settings.times) return;
  hash.addText(settings.times.source);
  hash.addAll([settings.times.speed ?? NaN, settings.times.detour]);
  hash.addAll(typed);
  if (source.usesCoordinates)
    for (const { latitude, longitude } of places) hash.addAll([numberOf(latitude), numberOf(longitude)]);
  if (source.usesLegs && network) hash.addText(networkHash(network));
  if (source.usesMap)
    for (const table of [roadMatrix, roadMatrix?.onward]) hash.addText(table ? pathsHash(table) : '');
}

/** Hashes a large part once. The part must be of a kind that is never changed in place. */
function hashedOnce<Part extends object>(
  add: (hash: NumberHash, part: Part) => void,
): (part: Part) => string {
  const known = new WeakMap<Part, string>();
  return (part) => {
    const hash = new NumberHash();
    if (!known.has(part)) add(hash, part);
    const text = known.get(part) ?? hash.text;
    known.set(part, text);
    return text;
  };
}

const chartHash = hashedOnce<Chart>((hash, { time, distance }) => {
  hash.addAll(time);
  hash.addAll(distance);
});

const pathsHash = hashedOnce<PathTable>((hash, { starts, ends, tenths, metres }) => {
  for (const positions of [starts, ends])
    hash.addAll(positions.flatMap(({ latitude, longitude }) => [latitude, longitude]));
  hash.addAll(tenths);
  hash.addAll(metres);
});

const networkHash = hashedOnce<LegNetwork>((hash, { hubs, legs }) => {
  for (const { name, off, handling } of hubs) hash.addText([name, off, numberOf(handling)].join());
  for (const { from, to, time, km } of legs) hash.addText([from, to, numberOf(time), numberOf(km)].join());
});
