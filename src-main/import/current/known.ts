/** Finds the vehicle, place or product that a current schedule names. Likeness only suggests: it never decides. */
import { groupedBy } from '@shared/arrays';
import { depotFleets } from '@shared/fleet/fleet';
import { depotFinder, fixedVehicleName, vehicleName } from '@shared/fleet/vehicles';
import { truckLabel, truckName } from '@shared/fleet/wording';
import { listed, quoted, say } from '@shared/messages/say';
import type { VehicleRef } from '@shared/own-schedule/addresses';
import { hasNamedProducts } from '@shared/plan/product-wording';
import { placeName, productName, writtenKey } from '@shared/problem/names';
import type { Problem } from '@shared/problem/problem';
import { hasVehicleList, isSpareVehicle } from '@shared/problem/vehicles';
import { namesOf } from '@shared/update/matching';
import type { Named } from '@shared/update/update';
import { nearestNames } from '@shared/values/likeness';
import { VEHICLE_WORDS } from '@shared/values/list-words';
import { phraseOf, phraseSet } from '../layout/kinds/sorted-table';

const vehicleWords = phraseSet(VEHICLE_WORDS.vehicles);

/** "2", "Truck 2", "Harbour 2" or "Harbour, truck #2". */
const NUMBERED_TRUCK = /^(.*?)[\s,#№-]*(?<![\d.])(\d{1,6})(?:\.0)?$/su;
const LAST_WORD = /^(.*?)[\s,:-]*(\p{L}+)$/su;

/** Each suggestion takes a pass over all names, and a wrong file may have thousands of unknown ones. */
const MOST_SUGGESTED_FOR = 200;

export class Known {
  readonly isListed: boolean;
  private readonly positions: Record<Named, Map<string, number>>;
  private readonly vehicles: readonly VehicleRef[];
  private readonly byName: Map<string, VehicleRef>;
  private readonly truckCounts: readonly number[];
  private suggested = 0;

  constructor(readonly problem: Problem) {
    this.isListed = hasVehicleList(problem);
    this.positions = {
      suppliers: positionsOf(problem, 'suppliers'),
      consumers: positionsOf(problem, 'consumers'),
      products: positionsOf(problem, 'products'),
    };
    this.truckCounts = depotFleets(problem).map(({ count }) => count);
    this.vehicles = this.isListed ? listedVehicles(problem) : [];
    this.byName = vehiclesByName(problem, this.vehicles);
  }

  find(kind: Named, name: string): number | undefined {
    return this.positions[kind].get(writtenKey(name));
  }

  /** An only product with no name is whichever one product the file names. */
  get takesAnyProduct(): boolean {
    return !hasNamedProducts(this.problem);
  }

  /** A listed vehicle, switched on or not, or one of a depot's like trucks. The depot may have fewer trucks. */
  vehicle(name: string, from?: number): VehicleRef | undefined {
    if (this.isListed) return this.byName.get(writtenKey(name));
    const [, before, digits] = NUMBERED_TRUCK.exec(name) ?? [];
    if (!(Number(digits) > 0) || this.find('suppliers', name) !== undefined) return undefined;
    const [, rest, word = ''] = LAST_WORD.exec(before) ?? [];
    const place = vehicleWords.has(phraseOf(word)) ? rest : before;
    const depot = place === '' ? (from ?? this.onlyDepot) : this.find('suppliers', place);
    return depot === undefined ? undefined : { depot, number: Number(digits) };
  }

  exists({ depot, number, position }: VehicleRef): boolean {
    return position !== undefined || number <= this.truckCounts[depot];
  }

  private get onlyDepot(): number | undefined {
    const depots = [...this.truckCounts.keys()].filter((from) => this.truckCounts[from] > 0);
    return depots.length === 1 ? depots[0] : undefined;
  }

  sayUnknown(kind: Named | 'vehicles', name: string): string {
    const names = kind === 'vehicles' ? this.vehicleNames() : namesOf(this.problem, kind);
    // A stop may also be the vehicle's depot.
    const candidates = kind === 'consumers' ? [...names, ...namesOf(this.problem, 'suppliers')] : names;
    this.suggested++;
    const near = this.suggested > MOST_SUGGESTED_FOR ? [] : nearestNames(candidates)(name);
    const offered = listed((near.length > 0 ? near.map((index) => candidates[index]) : names).map(quoted));
    const unknown = say(`current.unknown.${kind}`, { name: quoted(name) });
    return say(near.length > 0 ? 'current.withNearest' : 'current.withKnown', { unknown, offered });
  }

  private vehicleNames(): string[] {
    const trucks = this.truckCounts.flatMap((count, depot) =>
      Array.from({ length: Number.isFinite(count) ? Math.min(count, 20) : 1 }, (_, k) =>
        truckName(this.problem, { depot, number: k + 1 }),
      ),
    );
    return this.isListed
      ? this.vehicles.map(({ position = 0 }) => vehicleName(this.problem, position))
      : trucks;
  }
}

/** A name beats an alias. One that has no name yet goes by its stand-in, in English or in the language in use. */
function positionsOf(problem: Problem, kind: Named): Map<string, number> {
  const shown = (index: number): string =>
    kind === 'products' ? productName(problem, index) : placeName(problem, kind, index);
  const keyed = (names: readonly string[], index: number): [string, number][] =>
    names.map((name) => [writtenKey(name), index]);
  return new Map([
    ...problem[kind].flatMap(({ aliases = [] }, index) => keyed(aliases, index)),
    ...namesOf(problem, kind).flatMap((name, index) => keyed([shown(index), name], index)),
  ]);
}

function listedVehicles(problem: Problem): VehicleRef[] {
  const depotOf = depotFinder(problem);
  return (problem.vehicles ?? []).flatMap((vehicle, position) => {
    const depot = depotOf(vehicle);
    // Timing renews a listed vehicle's number.
    return depot === undefined || isSpareVehicle(vehicle) ? [] : [{ depot, number: position + 1, position }];
  });
}

/** A vehicle also goes by its driver, unless the driver has several. */
function vehiclesByName(problem: Problem, vehicles: readonly VehicleRef[]): Map<string, VehicleRef> {
  const byDriver = groupedBy(vehicles, ({ position = 0 }) =>
    writtenKey(problem.vehicles?.[position].driver ?? ''),
  );
  return new Map([
    ...[...byDriver].flatMap(([driver, own]) =>
      driver && own.length === 1 ? [[driver, own[0]] as const] : [],
    ),
    ...vehicles.flatMap((vehicle) =>
      [truckLabel(problem, vehicle), fixedVehicleName(problem, vehicle.position ?? 0)].map(
        (name) => [writtenKey(name), vehicle] as const,
      ),
    ),
  ]);
}
