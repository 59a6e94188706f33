/**
 * The credit that OpenStreetMap asks for. Everything that shows its data names the licence. A printed page also gives
 * the address of the copyright page, and a data file links the licence itself. Source:
 * https://www.openstreetmap.org/copyright
 */
import { say } from '../messages/say';
import { SIDES } from '../problem/fields';
import type { Problem } from '../problem/problem';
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

/** A place that was found by its name has the map's coordinates, whatever the times then come from. */
export const usesMapData = (problem: Problem): boolean =>
  roadsOf(problem) !== null ||
  problem.hasMapData === true ||
  SIDES.some((side) => problem[side].some((place) => townOf(place) !== null));

/** The credit's sentence, or nothing if the problem uses no map data. */
export const mapCredit = (problem: Problem): string => (usesMapData(problem) ? say('map.licence') : '');
