/** Arithmetic on numbers as the decimals that people wrote, free of binary noise. */

export const QUANTITY_DECIMALS = 6;
/** Up to this size, a decimal can be scaled to a whole number and back without losing its last digit. */
export const LARGEST_SCALED = 2 ** 51;

interface Decimal {
  readonly digits: bigint;
  readonly places: number;
}

function toDecimal(value: number): Decimal {
  if (Number.isInteger(value)) return { digits: BigInt(value), places: 0 };
  const [mantissa, exponent = '0'] = String(value).split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction), places: fraction.length - Number(exponent) };
}

function sumDecimals(terms: readonly Decimal[]): number {
  const places = terms.reduce((most, term) => Math.max(most, term.places), 0);
  const digits = terms.reduce((sum, term) => sum + term.digits * 10n ** BigInt(places - term.places), 0n);
  return Number(`${digits}e-${places}`);
}

export const exactSum = (values: readonly number[]): number =>
  exactSumOfProducts(
    values,
    values.map(() => 1),
  );

export const exactDifference = (a: number, b: number): number => exactSum([a, -b]);

export function exactSumOfProducts(left: readonly number[], right: readonly number[]): number {
  const leftScale = 10 ** mostDecimalPlaces(left);
  const rightScale = 10 ** mostDecimalPlaces(right);
  let sum = 0;
  let magnitude = 0;
  for (let k = 0; k < left.length; k++) {
    const product = Math.round(left[k] * leftScale) * Math.round(right[k] * rightScale);
    sum += product;
    magnitude += Math.abs(product);
  }
  if (magnitude <= LARGEST_SCALED) return sum / (leftScale * rightScale);
  return sumDecimals(
    left.map((value, k) => {
      const a = toDecimal(value);
      const b = toDecimal(right[k]);
      return { digits: a.digits * b.digits, places: a.places + b.places };
    }),
  );
}

/** Rounds to the fifteen digits that a double is sure of. */
export const denoise = (value: number): number =>
  Number.isInteger(value) ? value : Number(value.toPrecision(15));

/** The same as `exactSum` of two times, and fast enough for every route of a large table. */
export function addTimes(a: number, b: number): number {
  if (a === 0) return b;
  if (b === 0) return a;
  const microA = Math.round(a * 1e6);
  const microB = Math.round(b * 1e6);
  const fits = microA / 1e6 === a && microB / 1e6 === b && microA + microB <= LARGEST_SCALED;
  return fits ? (microA + microB) / 1e6 : denoise(a + b);
}

/** The decimal places that the value needs, or Infinity if it needs more than `QUANTITY_DECIMALS`. */
export function decimalPlaces(value: number): number {
  for (let places = 0, scale = 1; places <= QUANTITY_DECIMALS; places++, scale *= 10) {
    if (Math.round(value * scale) / scale === value) return places;
  }
  return Infinity;
}

/** The most decimal places that any of the values needs. Empty cells (NaN) are ignored. */
export function mostDecimalPlaces(values: ArrayLike<number>): number {
  let most = 0;
  for (let k = 0; k < values.length; k++) {
    const value = values[k];
    if (value > Math.floor(value)) most = Math.max(most, decimalPlaces(value));
  }
  return most;
}

export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(high, value));
