/** Finds towns by their names. */
import { addTo } from '@shared/arrays';
import type { Lookup, Position, Town } from '@shared/problem/roads';
import { kmBetween, pointOf } from '@shared/times/great-circle';
import { distance } from 'fastest-levenshtein';
import type { MapTown } from '../graph/graph';
import { LAST_SETTLEMENT_RANK, nearestTown, townKey } from '../graph/town-names';

/** Towns of one name that are this close are one town mapped twice, as a point and as an outline. */
const SAME_TOWN_KM = 1.5;
const MOST = { namesakes: 100, similar: 5 };
/** A name is like another if no more than this share of its letters differs. */
const MOST_DIFFERENT = 0.3;
/** Whole words within a longer name, as in "Mosta clinic", count as this different. */
const CONTAINED = { difference: 0.15, shortest: 3 };
const POSTCODE = /\S*\d\S*/g;

const isSettlement = ({ rank }: MapTown): boolean => rank <= LAST_SETTLEMENT_RANK;

export class Towns {
  private readonly byKey = new Map<string, MapTown[]>();

  /** `towns` must be sorted with the largest first. */
  constructor(private readonly towns: readonly MapTown[]) {
    for (const town of towns) for (const key of town.keys) addTo(this.byKey, key, town);
  }

  /**
   * `asked` is a name, and perhaps an address after it. Every town that a part of it names is returned, so that none is
   * picked silently.
   */
  lookUp(asked: string): Lookup {
    const [name, ...rest] = asked.split(',');
    const inAddress = rest.flatMap((part) => this.called(part.replace(POSTCODE, '')).filter(isSettlement));
    const whole = this.called(asked);
    const named = whole.length > 0 ? whole : [...this.called(name), ...inAddress];
    const isExact = named.length > 0;
    const towns = isExact
      ? distinct(named.some(isSettlement) ? named.filter(isSettlement) : named, MOST.namesakes, () => true)
      : distinct(this.similarTo(townKey(asked)), MOST.similar, (a, b) => a.name === b.name);
    return { asked, isExact, towns: towns.map((town) => this.described(town, !isExact || towns.length > 1)) };
  }

  private called(name: string): MapTown[] {
    const matching = this.byKey.get(townKey(name)) ?? [];
    // Where two towns have the same name, the map may list the alternative names for only one of them.
    const namesakes = [...new Set(matching.map((town) => town.name))].flatMap((own) =>
      (this.byKey.get(townKey(own)) ?? []).filter((other) => other.name === own),
    );
    return [...new Set([...matching, ...namesakes])];
  }

  private similarTo(key: string): MapTown[] {
    const similar: { town: MapTown; difference: number }[] = [];
    for (const [other, towns] of this.byKey) {
      const difference = differenceOf(key, other);
      if (difference <= MOST_DIFFERENT) for (const town of towns) similar.push({ town, difference });
    }
    return similar
      .sort((a, b) => a.difference - b.difference || a.town.rank - b.town.rank)
      .map(({ town }) => town);
  }

  private described(town: MapTown, needsLandmark: boolean): Town {
    const { name, latitude, longitude } = town;
    return {
      name,
      latitude,
      longitude,
      near: (needsLandmark && nearestTown(this.towns, town, name)?.name) || '',
    };
  }
}

function differenceOf(a: string, b: string): number {
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
  if (
    shorter.length >= CONTAINED.shortest &&
    longer.includes(shorter) &&
    ` ${longer} `.includes(` ${shorter} `)
  )
    return CONTAINED.difference;
  return shorter.length < longer.length * (1 - MOST_DIFFERENT) ? 1 : distance(a, b) / longer.length;
}

const areClose = (a: Position, b: Position): boolean => kmBetween(pointOf(a), pointOf(b)) < SAME_TOWN_KM;

function distinct(
  towns: readonly MapTown[],
  most: number,
  mayBeOne: (a: MapTown, b: MapTown) => boolean,
): MapTown[] {
  const kept: MapTown[] = [];
  for (const town of towns)
    if (kept.length < most && !kept.some((other) => mayBeOne(town, other) && areClose(town, other)))
      kept.push(town);
  return kept;
}
