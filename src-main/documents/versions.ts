/** A document is saved in the oldest format that holds all of it, so that colleagues with an older release can open it. */
import { hasFleet, hasTruckSize } from '@shared/fleet/fleet';
import { isInUse } from '@shared/problem/cells';
import { DETAILS, FIELDS, SIDES } from '@shared/problem/fields';
import type { Problem } from '@shared/problem/problem';
import { hasSeveralProducts } from '@shared/problem/products';
import { dateOfStart } from '@shared/values/local-time';
import { FORMAT_VERSION } from './migrations';

/** Format 2 is released, so this list never changes. Any other field needs the newest format. */
const FIELDS_OF_FORMAT_2 = new Set(
  'supply ready trucks truckSize demand due priority address note time distance cost max min current'.split(
    ' ',
  ),
);

const isNew = (field: string): boolean => !FIELDS_OF_FORMAT_2.has(field);

export function versionFor(problem: Problem): number {
  const places = SIDES.flatMap((side) => problem[side]);
  const { start, tours, aim } = problem.settings;
  const needsNewest =
    Boolean(problem.vehicles?.length) ||
    problem.schedule !== undefined ||
    problem.hasMapData === true ||
    problem.chart !== undefined ||
    places.some(({ chartLine }) => chartLine !== undefined) ||
    problem.roadMatrix?.onward !== undefined ||
    aim === 'driving' ||
    // The choice of tours says nothing while there are no trucks.
    (tours !== undefined && (hasFleet(problem) || hasTruckSize(problem))) ||
    (start !== null && !dateOfStart(start)) ||
    (!hasSeveralProducts(problem) && problem.products[0].aliases !== undefined) ||
    FIELDS.some((field) => isNew(field) && isInUse(problem, field)) ||
    DETAILS.some((detail) => isNew(detail) && places.some((place) => place[detail])) ||
    places.some(({ clocks = {} }) => Object.keys(clocks).some(isNew));
  return needsNewest ? FORMAT_VERSION : 2;
}
