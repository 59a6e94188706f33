/**
 * The credit that OpenStreetMap asks for. Everything that shows its data names the licence. A printed page also gives
 * the address of the copyright page, and a data file links the licence itself. Source:
 * https://www.openstreetmap.org/copyright
 */
import { say } from '../messages/say';
import { SIDES } from '../problem/fields';
import type { Problem } from '../problem/problem';
import { usualRoads, type Lookup, type RoadMatrix } from '../problem/roads';
import { roadsOf, townOf } from './matrix';

export const COPYRIGHT_PAGE = 'openstreetmap.org/copyright';

/** Programs read the credit's fields, so they are the same in every language. */
export const CREDIT_FIELDS = {
  attribution: '© OpenStreetMap contributors',
  licence: 'Open Database License (ODbL) 1.0',
  licenceUrl: 'https://opendatacommons.org/licenses/odbl/1-0/',
} as const;

/** The credit in a table. The text has no comma or semicolon, as a script may split a CSV's lines at either. */
export const CREDIT_CELL = `Map data ${CREDIT_FIELDS.attribution} under the ${CREDIT_FIELDS.licence}: ${CREDIT_FIELDS.licenceUrl}`;

/** Marks a problem that took map data from an export. The saved format has no key for the mark, so the matrix holds it. */
const IMPORT_MARK: Lookup = { asked: CREDIT_FIELDS.attribution, isExact: false, towns: [] };

/** A matrix to hold the mark where no map has been opened. */
const EMPTY_MATRIX: RoadMatrix = {
  mapId: '',
  roads: usualRoads('OpenStreetMap'),
  starts: [],
  ends: [],
  tenths: new Int32Array(),
  metres: new Int32Array(),
  exits: new Int32Array(),
  ferries: [],
  overTracks: [],
  lost: [],
  lookups: [],
};

export const hasImportMark = (roadMatrix: RoadMatrix | undefined): boolean =>
  roadMatrix?.lookups.some(({ asked }) => asked === IMPORT_MARK.asked) ?? false;

export const withImportMark = (roadMatrix = EMPTY_MATRIX): RoadMatrix =>
  hasImportMark(roadMatrix) ? roadMatrix : { ...roadMatrix, lookups: [...roadMatrix.lookups, IMPORT_MARK] };

/** A place that was found by its name has the map's coordinates, whatever the times then come from. */
export const usesMapData = (problem: Problem): boolean =>
  roadsOf(problem) !== null ||
  hasImportMark(problem.roadMatrix) ||
  SIDES.some((side) => problem[side].some((place) => townOf(place) !== null));

/** The credit's sentence, or nothing if the problem uses no map data. */
export const mapCredit = (problem: Problem): string => (usesMapData(problem) ? say('map.licence') : '');
