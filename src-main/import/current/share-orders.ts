/**
 * Gives each stop with no quantity its part of the consumer's order. Parts are equal where they can be. Where a trip
 * has no room or a depot no stock for that, other parts make way, so the sharing adds no fault that it could avoid.
 */
import { groupedBy } from '@shared/arrays';
import { cargoOf } from '@shared/fleet/cargo';
import { capacityOf, depotFleets } from '@shared/fleet/fleet';
import type { VehicleRef } from '@shared/own-schedule/addresses';
import { quantityAt } from '@shared/problem/cells';
import type { Problem } from '@shared/problem/problem';
import { mostDecimalPlaces } from '@shared/values/exact';
import type { WrittenDay } from './form-trips';
import type { WrittenLoad } from './read-values';

/** Sums of decimals are a little off, and must not make a full truck look overloaded. */
export const SLACK = 1e-9;

export function capacityFinder(problem: Problem): (vehicle: VehicleRef) => number {
  const fleets = depotFleets(problem);
  return ({ depot, position }) =>
    position === undefined ? fleets[depot].size : capacityOf(problem, depot, position);
}

export const roomTaken = ({ products }: Problem, { product, quantity = 0 }: WrittenLoad): number =>
  quantity * (products[product].size ?? 1);

/** What is left of an order, of a trip's room or of a depot's stock. */
interface Limit {
  left: number;
}

interface Part {
  readonly load: WrittenLoad;
  readonly to: number;
  readonly depot: number;
  readonly room: Limit;
  /** In the product's scaled units. */
  amount: number;
}

export function sharedOrders(problem: Problem, days: readonly WrittenDay[]): Map<WrittenLoad, number> {
  const capacity = capacityFinder(problem);
  const parts = days.flatMap(({ vehicle, trips }) =>
    trips.flatMap((calls) => {
      const room = { left: capacity(vehicle) };
      return calls.flatMap(({ to, loads }) =>
        loads.map((load): Part => ({ load, to, depot: vehicle.depot, room, amount: 0 })),
      );
    }),
  );
  for (const { load, room } of parts) room.left -= roomTaken(problem, load);
  const ofProducts = groupedBy(parts, ({ load }) => load.product);
  const shared = new Map<WrittenLoad, number>();
  const products = cargoOf(problem).products.map(({ index: product, scale: least }) => {
    const own = ofProducts.get(product) ?? [];
    const scale = Math.max(least, 10 ** mostDecimalPlaces(own.map(({ load }) => load.quantity ?? 0)));
    const sharing = new Sharing(problem, product, scale, own);
    // A consumer that is named once takes its whole order, of every product, before any room is shared out.
    sharing.giveWholeOrders();
    return { sharing, scale };
  });
  for (const { sharing, scale } of products)
    for (const { load, amount } of sharing.share()) shared.set(load, amount / scale);
  return shared;
}

/** The sharing of one product. */
class Sharing {
  private readonly open: readonly Part[];
  private readonly byConsumer: Map<number, Part[]>;
  private readonly orders = new Map<number, number>();
  private readonly stock: number[];
  private readonly unitRoom: number;

  constructor(problem: Problem, product: number, scale: number, parts: readonly Part[]) {
    const scaled = (quantity = 0): number => Math.round(quantity * scale);
    this.unitRoom = roomTaken(problem, { product, quantity: 1 / scale });
    this.stock = problem.suppliers.map((_, from) => scaled(quantityAt(problem, 'suppliers', from, product)));
    for (const { to, depot, load } of parts) {
      const order = this.orders.get(to) ?? scaled(quantityAt(problem, 'consumers', to, product));
      this.orders.set(to, Math.max(0, order - scaled(load.quantity)));
      this.stock[depot] -= scaled(load.quantity);
    }
    this.open = parts.filter(({ load }) => load.quantity === undefined);
    this.byConsumer = groupedBy(this.open, ({ to }) => to);
  }

  giveWholeOrders(): void {
    for (const [to, parts] of this.byConsumer) if (parts.length === 1) this.add(parts[0], this.lacking(to));
  }

  share(): readonly Part[] {
    const several = [...this.byConsumer].filter(([, parts]) => parts.length > 1);
    for (const [to, parts] of several) this.spread(to, parts, (part) => this.spareAt(part));
    for (const [to] of several) while (this.lacking(to) > 0 && this.makeWay(to));
    // What fits nowhere is still ordered. The overload that it makes is a fault of the tours.
    for (const [to, parts] of several) {
      const stocked = parts.filter(({ depot, amount }) => this.stock[depot] + amount > 0);
      this.spread(to, stocked.length > 0 ? stocked : parts, () => Infinity);
    }
    return this.open;
  }

  private lacking(to: number): number {
    return this.orders.get(to) ?? 0;
  }

  private add(part: Part, amount: number): void {
    part.amount += amount;
    part.room.left -= amount * this.unitRoom;
    this.stock[part.depot] -= amount;
    this.orders.set(part.to, this.lacking(part.to) - amount);
  }

  private roomAt({ room }: Part): number {
    return Math.max(0, Math.floor(room.left / this.unitRoom + SLACK));
  }

  private spareAt(part: Part): number {
    return Math.max(0, Math.min(this.roomAt(part), this.stock[part.depot]));
  }

  /** The tightest part goes first, so that the others can share what it has no room for. */
  private spread(to: number, parts: readonly Part[], spare: (part: Part) => number): void {
    [...parts]
      .sort((a, b) => spare(a) - spare(b) || 0)
      .forEach((part, k) =>
        this.add(part, Math.min(spare(part), Math.ceil(this.lacking(to) / (parts.length - k)))),
      );
  }

  /**
   * Finds a chain in which this consumer gets more at one stop, another gets as much less on that trip or from that
   * depot and more at another of its stops, and so on, up to a stop with room and stock to spare.
   */
  private makeWay(to: number): boolean {
    const chains = (this.byConsumer.get(to) ?? []).map((part) => ({ parts: [part], most: this.lacking(to) }));
    const seen = new Set([to]);
    for (const { parts, most } of chains) {
      const last = parts[parts.length - 1];
      if (this.spareAt(last) > 0) {
        const amount = Math.min(most, this.spareAt(last));
        parts.forEach((part, k) => this.add(part, k % 2 === 0 ? amount : -amount));
        return true;
      }
      for (const other of this.open) {
        const room = other.room === last.room ? Infinity : this.roomAt(last);
        const amount =
          other.depot === last.depot && !seen.has(other.to) ? Math.min(most, room, other.amount) : 0;
        if (amount <= 0) continue;
        seen.add(other.to);
        for (const next of this.byConsumer.get(other.to) ?? [])
          if (next !== other) chains.push({ parts: [...parts, other, next], most: amount });
      }
    }
    return false;
  }
}
