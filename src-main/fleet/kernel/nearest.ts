/** Each consumer's nearest depots and nearest other consumers, found when they are first asked for. */
import { consumers, depots, NO_WAY, rowLength, timesInto, timesOutOf, timeThere } from './day';
import { ordering } from './ledger';
import { fleetsAt } from './vehicles';

const MOST_KEPT = 80;

let depotsNear = new StaticArray<Array<i32> | null>(0);
let consumersNear = new StaticArray<Array<i32> | null>(0);
const times = new StaticArray<f64>(MOST_KEPT + 1);

export function startNearest(): void {
  depotsNear = new StaticArray<Array<i32> | null>(consumers);
  consumersNear = new StaticArray<Array<i32> | null>(consumers);
}

/** Only the depots that have vehicles and may serve the consumer. */
export function nearestDepots(consumer: i32): Array<i32> {
  const known = depotsNear[consumer];
  if (known) return known;
  const nearest = new Array<i32>();
  for (let depot = 0; depot < depots; depot++)
    if (fleetsAt[depot].length > 0) offer(nearest, depot, timeThere(depot, consumer));
  depotsNear[consumer] = nearest;
  return nearest;
}

/** The consumer itself comes first. */
export function nearestConsumers(consumer: i32): Array<i32> {
  const known = consumersNear[consumer];
  if (known) return known;
  const nearest = new Array<i32>();
  for (let k = 0; k < ordering.length; k++) {
    const other = ordering[k];
    const cell = consumer * rowLength + depots + other;
    offer(nearest, other, other === consumer ? -1 : min(timesInto[cell], timesOutOf[cell]));
  }
  consumersNear[consumer] = nearest;
  return nearest;
}

function offer(nearest: Array<i32>, place: i32, time: f64): void {
  let at = nearest.length;
  if (time >= NO_WAY || (at === MOST_KEPT && time >= times[at - 1])) return;
  nearest.push(place);
  for (; at > 0 && times[at - 1] > time; at--) {
    times[at] = times[at - 1];
    nearest[at] = nearest[at - 1];
  }
  times[at] = time;
  nearest[at] = place;
  if (nearest.length > MOST_KEPT) nearest.pop();
}
