/** The parts that every command's JSON is made of. */
import { modesOf } from '@shared/plan/itinerary-wording';
import type { Load, LoadCycle, OfProduct } from '@shared/plan/plan';
import { hasNamedProducts, unitOfProduct } from '@shared/plan/product-wording';
import type { Walkthrough } from '@shared/plan/walkthrough';
import { fixedNames, fixedProductName } from '@shared/problem/names';
import { arrivalOf } from '@shared/problem/obstacles';
import { cellOf, valueAt, type Problem, type Route } from '@shared/problem/problem';
import { itinerariesOf } from '@shared/times/itineraries';
import { outwardTime, outwardUnit } from '@shared/values/times';

export type JsonObject = Record<string, unknown>;

/** Converts indices to names, and times to the unit of the JSON output. */
export class JsonWriter {
  constructor(
    private readonly problem: Problem,
    readonly names: Walkthrough['names'] = fixedNames(problem),
    readonly itineraryOf = itinerariesOf(problem),
  ) {}

  get timeUnit(): string | null {
    return outwardUnit(this.problem.settings.timeFormat);
  }

  time(time: number | null): number | null {
    return time === null || !Number.isFinite(time)
      ? null
      : outwardTime(time, this.problem.settings.timeFormat);
  }

  /** Null where the problem's only product has no name. */
  productName({ product }: OfProduct): string | null {
    return hasNamedProducts(this.problem) ? fixedProductName(this.problem, product) : null;
  }

  /** An entry for each product that is switched on. */
  eachProduct<Part>(parts: readonly (Part | null)[], fields: (part: Part) => JsonObject): JsonObject[] {
    return parts.flatMap((part, product) =>
      part
        ? [
            {
              name: this.productName({ product }),
              unit: unitOfProduct(this.problem, product) || null,
              ...fields(part),
            },
          ]
        : [],
    );
  }

  route({ from, to }: Route): JsonObject {
    return { from: this.names.suppliers[from], to: this.names.consumers[to] };
  }

  shipment(load: Load): JsonObject {
    const { problem } = this;
    const isReal = load.from < problem.suppliers.length && load.to < problem.consumers.length;
    const itinerary = isReal ? this.itineraryOf(load) : null;
    return {
      from: this.names.suppliers[load.from],
      to: this.names.consumers[load.to],
      quantity: load.quantity,
      time: isReal ? this.time(valueAt(problem, 'time', cellOf(problem, load))) : null,
      arrival: isReal ? this.time(arrivalOf(problem, load)) : null,
      goods: this.productName(load),
      via: itinerary?.via ?? [],
      modes: itinerary ? modesOf(itinerary) : [],
      km: itinerary?.km ?? null,
      trucks: null,
    };
  }

  shift({ cycle, amount }: LoadCycle): JsonObject {
    return { cycle: cycle.map((corner) => ({ ...this.route(corner), sign: corner.sign })), amount };
  }
}
