/** Latitudes and longitudes as people and map sites write them. */
import type { Entry, Located } from '../problem/entries';
import { badValue } from './reasons';

export type Coordinate = 'latitude' | 'longitude';

const LIMIT = { latitude: 90, longitude: 180 };
/** Seven decimals of a degree are about a centimetre. */
const DECIMALS = 7;
const LONGEST = 2000;
/**
 * The hemispheres in English, Ukrainian and Russian. Polish and German use the English letters, except the German
 * O, which is not read.
 */
const HEMISPHERES: readonly [pattern: RegExp, coordinate: Coordinate, sign: number][] = [
  [/^(?:n|north|пн|пнш|с|сш)$/, 'latitude', 1],
  [/^(?:s|south|пд|пдш|ю|юш)$/, 'latitude', -1],
  [/^(?:e|east|сх|схд|в|вд)$/, 'longitude', 1],
  [/^(?:w|west|зх|зхд|з|зд)$/, 'longitude', -1],
];
const NUMBER = String.raw`\d+(?:[.,]\d+)?`;
const ANGLE = new RegExp(
  String.raw`^([\p{L}. ]*?)\s*([-−–+])?\s*(${NUMBER})\s*(?:[°º˚d: ]\s*(?:(${NUMBER})\s*(?:['′’: ]\s*(?:(${NUMBER})\s*(?:["″”]|''|′′|’’)?)?)?)?)?\s*([\p{L}. ]*)$`,
  'u',
);

interface Angle {
  readonly degrees: number;
  /** Set only if a hemisphere letter shows which coordinate the angle is. */
  readonly coordinate?: Coordinate;
}

/** A spreadsheet's scientific format writes 48.2 as 4.82E+01. With no sign, the E might mean east. */
const SCIENTIFIC = /^[-+]?\d(?:[.,]\d+)?e[-+]\d{1,3}$/i;

function parseAngle(text: string): Angle | null {
  if (SCIENTIFIC.test(text.trim()))
    return { degrees: Number(Number(text.replace(',', '.')).toFixed(DECIMALS)) };
  const [, before, sign, degrees, minutes, seconds, after] =
    (text.length < 60 && ANGLE.exec(text.trim())) || [];
  if (!degrees || (before && after)) return null;
  const parts = [degrees, minutes, seconds].filter(Boolean).map((part) => Number(part.replace(',', '.')));
  const isSound = parts.every(
    (part, k) => (k === parts.length - 1 || Number.isInteger(part)) && (k === 0 || part < 60),
  );
  const letters = (before + after).toLowerCase().replace(/[. ]/g, '');
  const [, coordinate, side = 1] = HEMISPHERES.find(([pattern]) => pattern.test(letters)) ?? [];
  if (!isSound || (letters && (!coordinate || sign))) return null;
  const size = parts.reduce((sum, part, k) => sum + part / 60 ** k, 0);
  return { degrees: Number(size.toFixed(DECIMALS)) * side * (sign && sign !== '+' ? -1 : 1) + 0, coordinate };
}

function checked(text: string, { degrees, coordinate }: Angle, wanted: Coordinate): Entry {
  if (coordinate && coordinate !== wanted) return badValue(text, { code: `${wanted}Other` });
  return Math.abs(degrees) <= LIMIT[wanted] ? degrees : badValue(text, { code: `${wanted}Impossible` });
}

/** Undefined for an empty cell. */
export function readCoordinate(text: string, wanted: Coordinate): Entry | undefined {
  if (text.trim() === '') return undefined;
  const angle = parseAngle(text);
  return angle ? checked(text, angle, wanted) : badValue(text, { code: `${wanted}Unreadable` });
}

/**
 * Where map links hold a position. A marker is preferred to the centre of the view. A link is only read, never
 * opened.
 */
const IN_LINKS = [
  /!3d(-?[\d.]+)!4d(-?[\d.]+)/,
  /mlat=(-?[\d.]+)&mlon=(-?[\d.]+)/,
  /[?&](?:q|query|ll|cp|destination)=(-?[\d.]+)(?:,|%2C|~)\+?(-?[\d.]+)/i,
  // Phones write geo:0,0?q=… for a place that is given by its query alone.
  /^geo:(?!0,0\?)(-?[\d.]+)(?:,|%2C)\s?\+?(-?[\d.]+)/i,
  /@(-?[\d.]+),(-?[\d.]+)/,
  /#map=[\d.]+\/(-?[\d.]+)\/(-?[\d.]+)/,
];

/** KML writes longitude,latitude,altitude with no spaces, and some GPS loggers write the latitude first in just that form. */
const KML_TRIPLE = /^-?\d+\.\d+,-?\d+\.\d+,-?[\d.]+$/;

/** A point in well-known text, with or without a height and a measure. SRID 4326 is the system of GPS. */
const WKT_POINT = /^(?:SRID=4326;\s*)?POINT\s*Z?M?\s*\(\s*([^\s()]+)\s+([^\s()]+)(?:\s+[^\s()]+){0,2}\s*\)$/i;

/**
 * A GPS reading, in which an altitude and perhaps an accuracy follow the degrees: 48.2 24.3 310.0 4.5. The degrees
 * must have decimals, as 48 12 30 is one angle.
 */
const gpsReading = (mark: string, separator: string): RegExp =>
  new RegExp(
    String.raw`^([-−+]?\d+${mark}\d+)${separator}([-−+]?\d+${mark}\d+)(?:${separator}[-−+±]?\d+(?:${mark}\d+)?(?:e-?\d+)?(?: ?[mм])?){1,2};?$`,
    'i',
  );
const GPS_READINGS = [
  gpsReading('[.]', String.raw`(?:\s*[,;]\s*|\s+)`),
  gpsReading(',', String.raw`(?:\s*;\s*|\s+)`),
];

/**
 * Reads both coordinates from one cell, latitude first unless letters say otherwise. Null if the text is not a
 * pair, or is ambiguous.
 */
export function parsePosition(raw: string, isEastFirst = false): Located | null {
  const text = raw.trim().slice(0, LONGEST);
  const point = WKT_POINT.exec(text);
  const link = /^(?:https?:|geo:|www\.)/i.test(text)
    ? IN_LINKS.map((pattern) => pattern.exec(text)).find(Boolean)
    : null;
  let pair: string[];
  if (point) pair = [point[2], point[1]];
  else if (link) pair = [link[1], link[2]];
  else if (!isEastFirst && KML_TRIPLE.test(text)) return null;
  else pair = degreesIn(text.replace(/^[([]|[)\]]$/g, ''));
  const [first, second] = pair.map(parseAngle);
  if (!first || !second) return null;
  // One map site writes the longitude first, as a GIS does.
  const isTurned = point ? false : link ? /^\S*?yandex\./i.test(text) : isEastFirst;
  const said =
    first.coordinate ?? (second.coordinate && (second.coordinate === 'latitude' ? 'longitude' : 'latitude'));
  const startsWithLongitude = said ? said === 'longitude' : isTurned;
  const north = startsWithLongitude ? 1 : 0;
  const east = 1 - north;
  const angles = [first, second];
  return {
    latitude: checked(pair[north].trim(), angles[north], 'latitude'),
    longitude: checked(pair[east].trim(), angles[east], 'longitude'),
  };
}

const degreesIn = (text: string): string[] =>
  GPS_READINGS.map((pattern) => pattern.exec(text)?.slice(1)).find(Boolean) ?? splitInTwo(text);

/** Splits the text in two, at the surest kind of separator that parts it in just one way. "50,45" is one number. */
function splitInTwo(text: string): string[] {
  if (text.length >= 120) return [];
  for (const separator of [/[;/|]/g, /,\s/g, /(?<=[NSEW])[\s,]*(?=\d)|\s(?=[NSEW]\s?\d)/g, /\s+/g, /,/g]) {
    const found = [...text.matchAll(separator)]
      .map(({ index, 0: { length } }) => [text.slice(0, index), text.slice(index + length)])
      .filter((halves) =>
        halves.every(
          (half) =>
            parseAngle(half) && (/[;/|]/.test(text) || /[.,°º˚\p{L}]|,\s/u.test(half) || /,\s/.test(text)),
        ),
      );
    if (found.length === 1) return found[0];
  }
  return [];
}
