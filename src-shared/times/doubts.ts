/** Finds coordinates that are valid but unlikely, and would silently give wrong times. */
import { sampleOf } from '../arrays';
import { listed, quoted, say } from '../messages/say';
import { isLocated, numberOf, type Located } from '../problem/entries';
import { SIDES, type Side } from '../problem/fields';
import type { Problem } from '../problem/problem';
import { placeName } from '../problem/names';
import { showNumber } from '../values/shown-numbers';
import { kmBetween, pointOf } from './great-circle';
import { sourceOf } from './sources';

/** A place is far if the distance to its nearest neighbour exceeds both `times` × the places' spread and `km`. */
const FAR = { times: 5, km: 100 };
const FEWEST_PLACES = 3;
const SAMPLED_PLACES = 200;

export interface CoordinateDoubt {
  readonly side: Side;
  readonly index: number;
  readonly kind: 'zero' | 'swapped' | 'far';
  readonly message: string;
}

const median = (values: number[]): number => values.sort((a, b) => a - b)[(values.length - 1) >> 1];

export function coordinateDoubts(problem: Problem): CoordinateDoubt[] {
  // A map gives a better check: a place that is far from every road is a fault.
  if (sourceOf(problem)?.usesMap) return [];
  const all = SIDES.flatMap((side) =>
    problem[side].flatMap((place, index) =>
      isLocated(place) && !place.off ? [{ side, index, place, point: pointOf(place) }] : [],
    ),
  );
  const isZero = ({ latitude, longitude }: Located): boolean => latitude === 0 && longitude === 0;
  const sample = sampleOf(
    all.filter(({ place }) => !isZero(place)),
    SAMPLED_PLACES,
  );
  // The centre is the place with the least median distance to the others, so a few outliers cannot move it.
  const [centre] = sample
    .map(({ point }) => ({
      point,
      spread: median(
        sample.filter((other) => other.point !== point).map((other) => kmBetween(point, other.point)),
      ),
    }))
    .sort((a, b) => a.spread - b.spread);
  const reach = sample.length < FEWEST_PLACES ? Infinity : Math.max(FAR.km, FAR.times * centre.spread);
  const outside = new Set(all.filter(({ point }) => centre && kmBetween(point, centre.point) > reach));
  return all.flatMap((each): CoordinateDoubt[] => {
    const { side, index, place, point } = each;
    const name = quoted(placeName(problem, side, index));
    if (isZero(place))
      return [{ side, index, kind: 'zero', message: say('coordinates.doubt.zero', { name }) }];
    if (!outside.has(each)) return [];
    const swapped = pointOf({ latitude: place.longitude, longitude: place.latitude });
    if (Math.abs(numberOf(place.longitude)) <= 90 && kmBetween(swapped, centre.point) <= reach)
      return [{ side, index, kind: 'swapped', message: say('coordinates.doubt.swapped', { name }) }];
    let km = Infinity;
    for (let k = 0; k < all.length && km > reach; k++)
      if (all[k] !== each) km = Math.min(km, kmBetween(point, all[k].point));
    return km > reach
      ? [
          {
            side,
            index,
            kind: 'far',
            message: say('coordinates.doubt.far', { name, km: showNumber(Math.round(km)) }),
          },
        ]
      : [];
  });
}

const MOST_DOUBTS_IN_FULL = 5;

/**
 * Only the first few doubts get a sentence each, so that a whole list of swapped coordinates does not flood the
 * user.
 */
export function doubtSentences(problem: Problem): string[] {
  const doubts = coordinateDoubts(problem);
  const rest = doubts
    .slice(MOST_DOUBTS_IN_FULL)
    .map(({ side, index }) => quoted(placeName(problem, side, index)));
  return [
    ...doubts.slice(0, MOST_DOUBTS_IN_FULL).map(({ message }) => message),
    ...(rest.length > 0 ? [say('coordinates.doubt.more', { names: listed(rest) })] : []),
  ];
}
