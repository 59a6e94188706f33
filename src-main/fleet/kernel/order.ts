/** The order that is being placed: what one consumer asks for, and how much of it a depot and a trip can take. */
import { depots, firstLimit, limits, need, NO_WAY, products, stock, timeThere, unitVolume } from './day';
import { spend } from './effort';
import { sentUnder, spareStock } from './ledger';

export const ANY_DEPOT = -1;

export let consumer = 0;
export let onlyDepot = ANY_DEPOT;
/** The room that the whole order takes. */
export let orderVolume: f64 = 0;
/** The quantities that `fill` last worked out. */
export let filled = new StaticArray<f64>(0);

let asked = new StaticArray<f64>(0);
/** By depot and product, what the consumer's route limits still allow. Infinity but for the order in hand. */
let allowed = new StaticArray<f64>(0);
/** Which product a trip is filled with first. The host lists the bulkiest first. */
let firstProduct = 0;

export function startOrders(): void {
  filled = new StaticArray<f64>(products);
  asked = new StaticArray<f64>(products);
  allowed = new StaticArray<f64>(depots * products);
  allowed.fill(Infinity);
}

export function fillFirstWith(product: i32): void {
  firstProduct = product;
}

/** Takes up what the consumer needs and the stock could give, but no more than `most` of each product. */
export function takeOrder(to: i32, depot: i32, most: StaticArray<f64> | null): void {
  setAllowed(false);
  consumer = to;
  onlyDepot = depot;
  setAllowed(true);
  orderVolume = 0;
  for (let product = 0; product < products; product++) {
    let quantity = min(need[to * products + product], spareStock[product]);
    if (most) quantity = min(quantity, most[product]);
    // A pinned trip may carry more than there is, or than is wanted.
    quantity = max<f64>(0, quantity);
    asked[product] = quantity;
    orderVolume += quantity * unitVolume[product];
  }
}

function setAllowed(isInHand: bool): void {
  for (let entry = i32(firstLimit[consumer]); entry < i32(firstLimit[consumer + 1]); entry++) {
    const at = i32(limits[4 * entry]) * products + i32(limits[4 * entry + 1]);
    allowed[at] = isInHand ? limits[4 * entry + 3] - sentUnder[entry] : Infinity;
  }
}

/** Fills `room` with as much of the order as the depot may send. Returns the room taken. */
export function fill(depot: i32, room: f64): f64 {
  if ((onlyDepot !== ANY_DEPOT && depot !== onlyDepot) || timeThere(depot, consumer) >= NO_WAY) return 0;
  let volume: f64 = 0;
  for (let k = 0, product = firstProduct; k < products; k++) {
    const at = depot * products + product;
    const size = unitVolume[product];
    let quantity = asked[product];
    if (stock[at] < quantity) quantity = stock[at];
    if (allowed[at] < quantity) quantity = allowed[at];
    if (volume + quantity * size > room) quantity = floor((room - volume) / size);
    if (quantity < 0) quantity = 0;
    filled[product] = quantity;
    volume += quantity * size;
    product = product + 1 === products ? 0 : product + 1;
  }
  spend(1 + products);
  return volume;
}
