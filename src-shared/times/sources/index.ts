import type { Problem, TimeSource } from '../../problem/problem';
import { distanceSource } from './distances';
import { legSource } from './legs';
import { roadSource } from './roads';
import type { TravelTimeSource } from './source';
import { straightLineSource } from './straight-lines';

export const SOURCES: Readonly<Record<TimeSource, TravelTimeSource>> = {
  distance: distanceSource,
  line: straightLineSource,
  legs: legSource,
  road: roadSource,
};

/** Undefined where every time is typed. */
export const sourceOf = ({ settings }: Pick<Problem, 'settings'>): TravelTimeSource | undefined =>
  settings.times && SOURCES[settings.times.source];
