/**
 * Lower bounds on the completion time. Each is Infinity when no time at all would do.
 *
 * A place is behind a cut if it is on the supply's side, and otherwise beyond it. By any time, a plan delivers
 * at most the sum of three terms: the supply of the rows beyond the cut, the demand of the columns behind it,
 * and what can cross from the rows behind it to the columns beyond it. The bound is the first time at which
 * that sum reaches the target.
 *
 * What crosses is capped both by the demand of the columns reached and by the supply of the rows that reach
 * any. The demand's cap is the tighter where suppliers are large, and the supply's where consumers are. With
 * either cap alone, the bound would creep up one small place at a time.
 *
 * Complexity: one pass over the routes that arrive next, repeated on the whole matrix if the bound lies
 * past their horizon.
 */
import { addressOf, copyInto, unfilled } from '../arrays';
import { lowerTo, valueIn } from '../lanes';
import { KernelMaxFlow } from './max-flow';
import { Offers } from './offers';

/** The sign bit of a double, which must be masked off because a time may be −0. */
const SIGN: u64 = 1 << 63;

export class TimeBounds {
  private readonly offers: Offers;
  private readonly fromRow: StaticArray<f64>;
  private readonly intoColumn: StaticArray<f64>;
  /** What each column beyond the cut can still take across it. */
  private readonly room: StaticArray<f64>;
  /** All bits are set for a column that has no room. */
  private readonly skipped: StaticArray<i64>;

  constructor(private readonly flow: KernelMaxFlow) {
    const network = flow.network;
    this.offers = new Offers(max(network.rows, network.columns));
    this.fromRow = unfilled<f64>(network.rows);
    this.intoColumn = unfilled<f64>(network.columns + 1);
    this.skipped = unfilled<i64>(network.columns + 1).fill(-1);
    this.room = unfilled<f64>(network.columns);
  }

  /** No place can send or receive anything before its fastest route arrives. Nothing may be open yet. */
  byFastestRoutes(target: f64): f64 {
    // With no route open, the rows behind the cut are those that have stock.
    this.flow.fill(-Infinity, 0);
    return this.earliestCrossing(target, false);
  }

  /**
   * The bound from the present cut: the rows that spare stock reaches need routes to enough demand beyond the
   * cut.
   */
  byCut(target: f64): f64 {
    return this.earliestCrossing(target, this.flow.network.capacity !== null);
  }

  private earliestCrossing(target: f64, countsLimits: bool): f64 {
    const missing = this.missingAcrossCut(target);
    const time = this.crossingAmong(false, missing, countsLimits);
    return time <= this.flow.routes.horizon ? time : this.crossingAmong(true, missing, countsLimits);
  }

  private crossingAmong(allRoutes: bool, missing: f64, countsLimits: bool): f64 {
    const network = this.flow.network;
    this.findEarliest(allRoutes);
    const byRows = this.earliestSufficient(this.fromRow, network.supply, missing);
    if (!countsLimits) return max(byRows, this.earliestSufficient(this.intoColumn, this.room, missing));
    // With route limits a consumer fills up route by route.
    for (let row = 0; row < network.rows; row++) {
      if (!this.flow.reachesRow(row)) continue;
      if (allRoutes) this.offerWholeRow(row);
      else this.offerListed(row);
    }
    return max(byRows, this.offers.earliestSufficient(this.room, missing));
  }

  private missingAcrossCut(target: f64): f64 {
    const flow = this.flow;
    const links = flow.links;
    const room = copyInto(this.room, flow.network.demand);
    let missing = target;
    for (let row = 0; row < flow.network.rows; row++)
      if (!flow.reachesRow(row)) missing -= flow.network.supply[row];
    for (let column = 0; column < room.length; column++) {
      if (!flow.reachesColumn(column)) continue;
      missing -= room[column];
      room[column] = 0;
    }
    // A route that has arrived crosses the cut only if it is full.
    for (let link = 0; flow.network.capacity && link < links.count; link++) {
      if (!flow.reachesRow(links.row[link]) || flow.reachesColumn(links.column[link])) continue;
      missing -= links.load[link];
      room[links.column[link]] -= links.load[link];
    }
    for (let column = 0; column < room.length; column++) this.skipped[column] = room[column] > 0 ? 0 : -1;
    return missing;
  }

  /** Finds each place's fastest route across the cut. */
  private findEarliest(allRoutes: bool): void {
    const network = this.flow.network;
    const intoColumn = addressOf(this.intoColumn.fill(Infinity));
    for (let row = 0; row < network.rows; row++) {
      if (!this.flow.reachesRow(row)) this.fromRow[row] = Infinity;
      else if (allRoutes)
        this.fromRow[row] = lowerTo(
          intoColumn,
          network.arrival.row(row),
          addressOf(this.skipped),
          network.columns,
        );
      else this.fromRow[row] = this.lowerToListed(row);
    }
  }

  private lowerToListed(row: i32): f64 {
    const next = this.flow.routes.next;
    const column = next.column;
    const skipped = changetype<StaticArray<u64>>(this.skipped);
    // Times are not negative, so their bits have the same order, and whole numbers need no branch.
    const arrival = changetype<StaticArray<u64>>(next.value);
    const earliest = changetype<StaticArray<u64>>(this.intoColumn);
    let least = reinterpret<u64>(Infinity);
    for (let k = next.start[row], end = next.start[row + 1]; k < end; k++) {
      const time = (arrival[k] & ~SIGN) | skipped[column[k]];
      earliest[column[k]] = min(earliest[column[k]], time);
      least = min(least, time);
    }
    return reinterpret<f64>(least);
  }

  private earliestSufficient(earliest: StaticArray<f64>, room: StaticArray<f64>, missing: f64): f64 {
    for (let place = 0; place < room.length; place++)
      if (room[place] > 0 && earliest[place] < Infinity) this.offers.add(earliest[place], place, Infinity);
    return this.offers.earliestSufficient(room, missing);
  }

  private offerListed(row: i32): void {
    const next = this.flow.routes.next;
    for (let k = next.start[row]; k < next.start[row + 1]; k++)
      this.offerRoute(row, next.column[k], next.value[k]);
  }

  private offerWholeRow(row: i32): void {
    const network = this.flow.network;
    const arrivals = network.arrival.row(row);
    for (let column = 0; column < network.columns; column++)
      this.offerRoute(row, column, valueIn(arrivals, column));
  }

  private offerRoute(row: i32, column: i32, arrival: f64): void {
    const capacity = this.flow.network.capacity;
    if (capacity && this.room[column] > 0 && arrival > this.flow.routes.limit)
      this.offers.add(arrival, column, valueIn(capacity.row(row), column));
  }
}
