/** What the tags of a way or a node mean for driving. The meanings are those of OSRM's car profile and of Valhalla. */
import { ROAD_KINDS, type RoadKind, type VehicleClass } from '@shared/problem/roads';
import type { Access, Rule } from '../graph/graph';
import type { Tags } from './block';
import { readHeight, readMinutes, readSpeed, readWeight } from './units';

/** For each vehicle, the first of its keys that a way has decides the access. */
const ACCESS_KEYS: Record<VehicleClass, readonly string[]> = {
  car: ['motorcar', 'motor_vehicle', 'vehicle', 'access'],
  van: ['goods', 'motorcar', 'motor_vehicle', 'vehicle', 'access'],
  truck: ['hgv', 'motorcar', 'motor_vehicle', 'vehicle', 'access'],
};
const WEIGHT_KEYS = ['maxweight', 'maxweightrating', 'maxweight:hgv', 'maxweightrating:hgv'];
const HEIGHT_KEYS = ['maxheight', 'maxheight:physical'];

/** Every key that `wayRule` reads. */
export const RULE_KEYS: ReadonlySet<string> = new Set([
  'highway',
  'route',
  'ferry',
  'duration',
  'area',
  'tunnel',
  'oneway',
  'junction',
  'surface',
  'smoothness',
  'maxspeed',
  'maxspeed:forward',
  'maxspeed:backward',
  'maxspeed:hgv',
  ...Object.values(ACCESS_KEYS).flat(),
  ...WEIGHT_KEYS,
  ...HEIGHT_KEYS,
]);

const tableOf = <Value>(...rows: [value: Value, words: string][]): ReadonlyMap<string | undefined, Value> =>
  new Map(rows.flatMap(([value, words]) => words.split(' ').map((word) => [word, value])));

const ACCESS = tableOf<Access>(
  ['open', 'yes permissive designated official discouraged'],
  ['private', 'private destination delivery customers permit residents'],
  ['barred', 'no agricultural forestry emergency psv bus military'],
);
const SURFACE_LIMITS = tableOf(
  [40, 'unpaved gravel fine_gravel pebblestone dirt ground grass sett'],
  [30, 'cobblestone unhewn_cobblestone'],
  [20, 'sand earth rocky'],
  [10, 'mud'],
);
const ONE_WAY = tableOf<Rule['oneWay']>([1, 'yes 1 true'], [-1, '-1 reverse'], [0, 'no 0 false alternating']);
/**
 * Barriers that let a vehicle through, with the seconds that each takes. Other barriers block, unless their tags allow
 * access.
 */
const PASSABLE = tableOf(
  [0, 'no cattle_grid toll_booth border_control checkpoint entrance arch sally_port height_restrictor kerb'],
  [60, 'gate lift_gate swing_gate sliding_gate hampshire_gate bump_gate'],
);
/** Ways for walkers, which count as living streets where a tag lets motor vehicles in. */
const FOR_WALKERS = ['pedestrian', 'footway', 'path', 'cycleway'];

function accessBy(tags: Tags, keys: readonly string[], otherwise: Access): Access {
  for (const key of keys) {
    if (!tags.has(key)) continue;
    const given = (tags.get(key) ?? '').split(';').map((value) => ACCESS.get(value.trim()));
    const access = (['open', 'private', 'barred'] as const).find((each) => given.includes(each));
    // "access=yes" on a footway or a passenger ferry does not let vehicles in.
    if (access && (otherwise !== 'barred' || key !== 'access')) return access;
  }
  return otherwise;
}

const accessOf = (tags: Tags, otherwise: Access): Rule['access'] => ({
  car: accessBy(tags, ACCESS_KEYS.car, otherwise),
  van: accessBy(tags, ACCESS_KEYS.van, otherwise),
  truck: accessBy(tags, ACCESS_KEYS.truck, otherwise),
});

const limitsOf = (tags: Tags): Pick<Rule, 'weightLimit' | 'heightLimit'> => ({
  weightLimit: readWeight(WEIGHT_KEYS.flatMap((key) => tags.get(key) ?? []).join(';')),
  heightLimit: readHeight(HEIGHT_KEYS.flatMap((key) => tags.get(key) ?? []).join(';')),
});

const highwayNamed = (name = ''): RoadKind | undefined =>
  name === 'road'
    ? 'unclassified'
    : ROAD_KINDS.find((kind) => kind !== 'ferry' && kind === name.replace(/_link$/, ''));

/** Null for a way that no vehicle drives on. */
export function wayRule(tags: Tags): Rule | null {
  const highway = tags.get('highway') ?? '';
  const isFerry = ['ferry', 'shuttle_train'].includes(tags.get('route') ?? '');
  const roadKind = FOR_WALKERS.includes(highway) ? 'living_street' : highwayNamed(highway);
  const kind = isFerry ? 'ferry' : roadKind;
  if (!kind || tags.get('area') === 'yes') return null;
  const isForVehicles = highwayNamed(isFerry ? tags.get('ferry') : highway) !== undefined;
  const access = accessOf(tags, isForVehicles ? 'open' : 'barred');
  if (!isForVehicles && Object.values(access).every((each) => each === 'barred')) return null;
  // Nobody can plan on a road whose direction changes by the hour.
  const isUsable = tags.get('oneway') !== 'reversible' && tags.get('smoothness') !== 'impassable';
  const isOneWayByKind =
    highway === 'motorway' || ['roundabout', 'circular'].includes(tags.get('junction') ?? '');
  const limit = (side: string): number | null =>
    readSpeed(tags.get(`maxspeed:${side}`) ?? tags.get('maxspeed'));
  return {
    kind,
    isLink: highway.endsWith('_link'),
    isTunnel: tags.get('tunnel') === 'yes',
    access: isUsable ? access : accessOf(new Map(), 'barred'),
    oneWay: ONE_WAY.get(tags.get('oneway')) ?? (isOneWayByKind ? 1 : 0),
    speedLimits: [limit('forward'), limit('backward')],
    truckLimit: readSpeed(tags.get('maxspeed:hgv')),
    surfaceLimit: SURFACE_LIMITS.get(tags.get('surface')) ?? null,
    ...limitsOf(tags),
    ...(isFerry && { crossing: { minutes: readMinutes(tags.get('duration')), metres: 0 } }),
  };
}

/** Null for a node that neither blocks nor delays any vehicle. */
export function barrierRule(tags: Tags): Rule | null {
  const barrier = tags.get('barrier');
  const seconds = barrier ? PASSABLE.get(barrier) : 0;
  const access = accessOf(barrier ? tags : new Map(), seconds === undefined ? 'barred' : 'open');
  const limits = limitsOf(tags);
  const isOpen = Object.values(access).every((each) => each === 'open');
  if (isOpen && !seconds && limits.weightLimit === null && limits.heightLimit === null) return null;
  return {
    kind: 'service',
    isLink: false,
    isTunnel: false,
    access,
    oneWay: 0,
    speedLimits: [null, null],
    truckLimit: null,
    surfaceLimit: null,
    ...limits,
    barrierSeconds: (seconds ?? 0) / 2,
  };
}

export const BARRIER_KEYS: ReadonlySet<string> = new Set(['barrier', ...WEIGHT_KEYS, ...HEIGHT_KEYS]);
