/** Small maps, laid out in km east and north of a spot in the open sea. */
import { openMap } from '@main/times/roads';
import { storeCells } from '@shared/problem/cells';
import { applyEdits } from '@shared/problem/edits';
import { findFaults } from '@shared/problem/faults';
import { blankProblem } from '@shared/problem/problem';
import { roadsOf } from '@shared/roads/matrix';
import { withMap, withRoads, withRoadMatrix } from '@shared/roads/matrix-edits';
import { itinerariesOf } from '@shared/times/itineraries';
import { scratchFolder } from './folder';
import { extractOf } from './osm-pbf';
import { at, elementsOf } from './sketch';

export { at };

/** The path of a new extract, which lasts for the test. See `elementsOf` for a sketch. */
export const mapFile = (sketch, name = 'test.osm.pbf') =>
  scratchFolder()(name, extractOf(elementsOf(sketch)));

export const mapOf = (sketch) => openMap(mapFile(sketch), null);

/** Brings the problem's times up to date, as the window and the command line do. */
export function surveyed(problem, map, edits = []) {
  applyEdits(problem, edits);
  applyEdits(problem, withRoadMatrix(problem, map.roadMatrix(roadsOf(problem), problem)));
  return problem;
}

/** A place is a name, or `[east, north]`. Each supplier has 10 and each consumer needs 1. The vehicle is a car. */
export function problemOn(map, suppliers, consumers, roads = {}) {
  const problem = blankProblem(suppliers.length, consumers.length);
  const placeOf = (place) =>
    typeof place === 'string' ? { name: place, off: false } : { name: '', off: false, ...at(...place) };
  problem.suppliers = suppliers.map(placeOf);
  problem.consumers = consumers.map(placeOf);
  storeCells(problem, 'supply', 0, { dense: Float64Array.from(suppliers, () => 10) });
  storeCells(problem, 'demand', 0, { dense: Float64Array.from(consumers, () => 1) });
  applyEdits(problem, withMap(problem, map.facts.name));
  return surveyed(problem, map, withRoads(problem, { vehicle: 'car', ...roads }));
}

export const FIRST = { from: 0, to: 0 };
export const kmsOf = (problem) =>
  problem.consumers.map((_, to) => Number(itinerariesOf(problem)({ from: 0, to }).km?.toFixed(1)));
export const messagesOf = (problem) => findFaults(problem).map(({ message }) => message);
