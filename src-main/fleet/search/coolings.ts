/** The coolings that make up a search, and how many steps it gets. The figures were tuned on the benchmarks. */
import type { FleetInstance } from '../instance';

/** A value at the start of a cooling and at its end. It moves from one to the other by a constant factor. */
type FirstAndLast = readonly [first: number, last: number];

export interface Cooling {
  /** The cooling's share of the steps. */
  readonly share: number;
  /** In average drives. With 0, only what is no worse than the best is kept. */
  readonly temperature: FirstAndLast;
  /** A vehicle pays for its finish if that is within this share of the best finish. */
  readonly softness: FirstAndLast;
  /** What a tick costs a vehicle at the best finish, in ticks of driving. */
  readonly slope: FirstAndLast;
  /** What each tick past the best finish costs besides. */
  readonly overPrice: number;
  /** The share of the changes that move whole trips. */
  readonly tripMoves: number;
}

type Manner = Omit<Cooling, 'share'>;

// prettier-ignore
const MANNERS = {
  leastDriving:   { temperature: [0.4, 0.007],    softness: [0, 0],       slope: [0, 0],       overPrice: 0,    tripMoves: 0.03 },
  soonestTours:   { temperature: [1.3, 0.04],     softness: [0.2, 0.02],  slope: [3, 20],      overPrice: 0,    tripMoves: 0.1 },
  soonestOneStop: { temperature: [3, 0.1],        softness: [0.2, 0.02],  slope: [10, 40],     overPrice: 0,    tripMoves: 0.2 },
  /** For loads that are already shared out well among the depots. */
  evenOut:        { temperature: [0.3, 0.03],     softness: [0.03, 0.005], slope: [100, 100],  overPrice: 0,    tripMoves: 0.5 },
  /** The next two serve the second aim, at no cost to the first. */
  saveDriving:    { temperature: [0.1, 0.005],    softness: [0, 0],       slope: [0, 0],       overPrice: 1000, tripMoves: 0.1 },
  saveTime:       { temperature: [0.002, 0.0005], softness: [0.3, 0.05],  slope: [0.02, 0.02], overPrice: 0,    tripMoves: 0.7 },
  /** Follows the aims in their strict order, down to the last ones. */
  settle:         { temperature: [0, 0],          softness: [0, 0],       slope: [0, 0],       overPrice: 1e3,  tripMoves: 0.5 },
} satisfies Record<string, Manner>;

const SHARES = { glimpse: 0.06, main: 0.82, secondAim: 0.1, settle: 0.02 };
/** A small day is cooled several times, as each cooling soon gets stuck. */
const REPEATS = [
  { stops: 60, times: 4 },
  { stops: 150, times: 2 },
];
/** The steps for a day of 100 stops with tours, and the least and the most as shares of them. Mending must be quick. */
const STEPS = { forHundred: 2.8e8, least: 0.006, most: 6, forMending: 3e7 };
/** With one stop a trip there is less to choose, and each step takes longer. */
const ONE_STOP_SHARE = 0.25;

function mainManner({ aim, between }: FleetInstance): Manner {
  if (aim === 'driving') return MANNERS.leastDriving;
  return between ? MANNERS.soonestTours : MANNERS.soonestOneStop;
}

/** A short first cooling, which gives the user something better soon. */
export const glimpseCooling = (instance: FleetInstance): Cooling => ({
  ...mainManner(instance),
  share: SHARES.glimpse,
});

export function mainCoolings(instance: FleetInstance, stops: number): Cooling[] {
  const { times = 1 } = REPEATS.find((each) => stops <= each.stops) ?? {};
  return new Array<Cooling>(times).fill({ ...mainManner(instance), share: SHARES.main / times });
}

/** Where the finish is proven, the steps go to the driving. With one stop a trip, the last coolings are enough for that. */
export const coolingsOnceSoonest = ({ between }: FleetInstance): Cooling[] =>
  between
    ? [{ ...MANNERS.saveDriving, temperature: MANNERS.leastDriving.temperature, share: SHARES.main }]
    : [];

export const EVENING_OUT: Cooling = { ...MANNERS.evenOut, share: SHARES.main / 5 };

/** Cool from the start, as most of the schedule is to stay. */
export const mendingCoolings = (instance: FleetInstance): Cooling[] => [
  { ...mainManner(instance), temperature: [0.3, 0.02], tripMoves: 0.05, share: 0.9 },
  { ...lastCoolings(instance)[1], tripMoves: 0.05, share: 0.1 },
];

export const stepsForMending = (instance: FleetInstance, stops: number): number =>
  Math.min(stepsFor(instance, stops), STEPS.forMending);

export const lastCoolings = ({ aim }: FleetInstance): Cooling[] => [
  { ...(aim === 'driving' ? MANNERS.saveTime : MANNERS.saveDriving), share: SHARES.secondAim },
  { ...MANNERS.settle, ...(aim === 'driving' && { overPrice: 1e-3 }), share: SHARES.settle },
];

/** Grows with the square of the stops up to 20, then in a straight line, and less steeply past 100. */
export function stepsFor({ between }: FleetInstance, stops: number): number {
  const hundreds = stops / 100;
  const grown = hundreds < 1 ? Math.max(hundreds * hundreds, 1.2 * hundreds - 0.2) : 0.63 + 0.37 * hundreds;
  return (
    STEPS.forHundred * Math.max(STEPS.least, Math.min(STEPS.most, grown) * (between ? 1 : ONE_STOP_SHARE))
  );
}

/** The figures in the order in which the kernel's `begin` takes them. */
export function writeCooling(cooling: Cooling, steps: number): Float64Array {
  const { share, temperature, softness, slope, overPrice, tripMoves } = cooling;
  return Float64Array.of(
    Math.ceil(share * steps),
    ...temperature,
    ...softness,
    ...slope,
    overPrice,
    tripMoves,
  );
}
