/** The flags for travel times by road: the map, the vehicle, and closed or slowed stretches. */
import { say, type PlainKey } from '@shared/messages/say';
import {
  LARGEST_TRUCK,
  LONGEST_CROSSING_MINUTES,
  ROAD_KINDS,
  SPEED_RANGE,
  VEHICLE_CLASSES,
} from '@shared/problem/roads';
import type { Position, RoadChange, RoadKind, VehicleClass } from '@shared/problem/roads';
import { SECONDS_IN, parseDuration } from '@shared/values/times';
import { Option } from 'commander';
import { choice, numberFlag, numberIn, refuse, repeatable } from './flag-parts';

/** A change to the stretch of road nearest a point. With neither a speed nor minutes, the stretch is closed. */
export type PointChange = Position & Pick<RoadChange, 'speed' | 'minutes'>;

export interface RoadFlags {
  readonly map?: string;
  readonly vehicle?: VehicleClass;
  readonly weight?: number;
  readonly height?: number;
  /** `tracks` and `ferries` are true unless --no-tracks or --no-ferries is given. */
  readonly tracks?: boolean;
  readonly ferries?: boolean;
  readonly roadSpeed?: readonly (readonly [RoadKind, number])[];
  readonly close?: readonly PointChange[];
  readonly slow?: readonly PointChange[];
  readonly ferry?: readonly PointChange[];
}

function parsePoint(text: string): Position {
  const [, latitude, longitude] = (
    /^\s*([-+]?\d+(?:\.\d+)?)\s*,\s*([-+]?\d+(?:\.\d+)?)\s*$/.exec(text) ?? []
  ).map(Number);
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180
    ? { latitude, longitude }
    : refuse(say('cli.expected.point'));
}

function parseSpeed(text = ''): number {
  const speed = numberIn(text);
  return speed >= SPEED_RANGE.least && speed <= SPEED_RANGE.most
    ? speed
    : refuse(say('cli.expected.roadSpeed', SPEED_RANGE));
}

/** A bare number could be hours or minutes, so it is refused. */
function parseMinutes(text = ''): number {
  const minutes = (parseDuration(text, '.')?.seconds ?? NaN) / SECONDS_IN.minutes;
  return minutes > 0 && minutes <= LONGEST_CROSSING_MINUTES ? minutes : refuse(say('cli.expected.crossing'));
}

const pairFlag = <Value>(
  flag: string,
  help: string,
  parse: (left: string, right?: string) => Value,
): Option => repeatable(flag, help, (text) => parse(...(text.split(/=(.*)/s, 2) as [string, string?])));

const sizeFlag = (flag: string, help: PlainKey, most: number): Option =>
  numberFlag(flag, help, 'cli.expected.size', (size) => size > 0 && size <= most);

export const roadFlags = (): Option[] =>
  [
    new Option('--map <file>', say('cli.help.map')),
    choice('--vehicle <kind>', 'cli.help.vehicle', VEHICLE_CLASSES),
    sizeFlag('--weight <t>', 'cli.help.weight', LARGEST_TRUCK.weight),
    sizeFlag('--height <m>', 'cli.help.height', LARGEST_TRUCK.height),
    new Option('--no-tracks', say('cli.help.noTracks')),
    new Option('--no-ferries', say('cli.help.noFerries')),
    pairFlag('--road-speed <kind=km/h>', say('cli.help.roadSpeed'), (name, speed) => [
      ROAD_KINDS.find((kind) => kind === name.toLowerCase()) ??
        refuse(say('cli.expected.oneOf', { values: ROAD_KINDS.join(', ') })),
      parseSpeed(speed),
    ]),
    repeatable('--close <lat,lon>', say('cli.help.close'), parsePoint),
    pairFlag('--slow <lat,lon=km/h>', say('cli.help.slow'), (point, speed) => ({
      ...parsePoint(point),
      speed: parseSpeed(speed),
    })),
    pairFlag('--ferry <lat,lon=time>', say('cli.help.ferry'), (point, time) => ({
      ...parsePoint(point),
      minutes: parseMinutes(time),
    })),
  ].map((option) => option.helpGroup(say('cli.help.roads')));
