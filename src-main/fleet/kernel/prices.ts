/**
 * The search lowers one number, the energy, in ticks of driving. These are the prices that turn the other aims into
 * such ticks. They only steer: the best schedule is picked by the aims in their strict order.
 */
import { groups } from './day';
import { shortfalls } from './ledger';

/** The price of a unit of each shortfall. */
export let shortfallPrices = new StaticArray<f64>(0);
/** Each price as a multiple of the next, and in how many recent rounds that shortfall was above 0. */
let ratios = new StaticArray<f64>(0);
let roundsShort = new StaticArray<i32>(0);
let rounds = 0;
let lateBase: f64 = 1;
let unmetBase: f64 = 1;

const LEAST_RATIO = 2.0;
const MOST_RATIO = 1e7;
/** With many priorities the prices stop growing here, so that they stay finite. */
const MOST_PRICE = 1e200;
const RISE = 1.1;
const FALL = 1.07;

/** `latePrice` is the least that a tick of lateness costs, and `unmetPrice` the least for a unit left behind. */
export function startPrices(latePrice: f64, unmetPrice: f64): void {
  if (ratios.length === 0) {
    shortfallPrices = new StaticArray<f64>(shortfalls.length);
    roundsShort = new StaticArray<i32>(shortfalls.length);
    ratios = new StaticArray<f64>(shortfalls.length);
  }
  ratios.fill(LEAST_RATIO);
  roundsShort.fill(0);
  rounds = 0;
  lateBase = latePrice;
  unmetBase = unmetPrice / latePrice;
  multiplyOut();
}

export function noteShortfalls(): void {
  rounds++;
  for (let level = 0; level < shortfalls.length; level++) if (shortfalls[level] > 0) roundsShort[level]++;
}

/** A shortfall that persists grows dearer, and one that is rare grows cheaper, as in Vidal and others (2012). */
export function adaptPrices(): void {
  for (let level = 0; level < shortfalls.length; level++) {
    const ratio = 2 * roundsShort[level] > rounds ? ratios[level] * RISE : ratios[level] / FALL;
    ratios[level] = min(MOST_RATIO, max(LEAST_RATIO, ratio));
    roundsShort[level] = 0;
  }
  rounds = 0;
  multiplyOut();
}

function multiplyOut(): void {
  let price = lateBase;
  for (let level = shortfalls.length - 1; level >= 0; level--) {
    price = min(MOST_PRICE, price * ratios[level] * (level === groups ? unmetBase : 1));
    shortfallPrices[level] = price;
  }
}

/** Upheaval is in ticks of the first aim, so it weighs as the finish does where that comes first. */
export let upheavalWeight: f64 = 1;
let finishMark: f64 = 0;
let overPrice: f64 = 0;
let bendStart: f64 = 0;
let curvature: f64 = 0;

/**
 * The last arrival alone would not tell the search that it is getting nearer, so every vehicle that finishes within
 * `softness` of `mark` pays, and the latest most. At the mark a tick costs `slope`. Past it, `over` is added.
 */
export function priceFinish(mark: f64, softness: f64, slope: f64, over: f64): void {
  finishMark = mark;
  upheavalWeight = 1 + slope;
  overPrice = over;
  bendStart = max<f64>(0, mark - softness);
  curvature = slope / (2 * max<f64>(1e-9, mark - bendStart));
}

export function finishPenalty(finish: f64): f64 {
  if (finish <= bendStart) return 0;
  const beyond = finish - bendStart;
  return curvature * beyond * beyond + (finish > finishMark ? overPrice * (finish - finishMark) : 0);
}

/** What a stop costs besides its driving, which keeps an order whole where splitting it gains nothing. */
export let stopPrice: f64 = 0;

export function priceStops(price: f64): void {
  stopPrice = price;
}
