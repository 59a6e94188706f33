/** The answer for a document that keeps a schedule: that schedule as it is, or mended after an edit. */
import { inFleetOrder, vehicleKey } from '@shared/own-schedule/addresses';
import { figuresOf, sumOfKm } from '@shared/own-schedule/figures';
import { isUpToDate } from '@shared/own-schedule/fingerprint';
import { scheduleFaults } from '@shared/own-schedule/faults';
import { retimed } from '@shared/own-schedule/retime';
import { hasTours } from '@shared/fleet/tours';
import type { Plan } from '@shared/plan/plan';
import type { Schedule } from '@shared/plan/schedule';
import type { OwnSchedule, ScheduledVehicle } from '@shared/problem/own-schedule';
import type { Problem } from '@shared/problem/problem';
import { waysOf } from '@shared/times/ways';
import { denoise } from '@shared/values/exact';
import { durationIn } from '@shared/values/times';
import { checkMended } from '../checker/check-mended';
import { Mending, type FleetSolution, type ScoredSolution } from '../fleet';
import { tripsOf } from './describe-schedule';
import { otherCoreStarter } from './other-core';
import { restOfDay, type RestOfDay } from './rest-of-day';
import { deliveriesBy, withStockAsReason } from './schedule-deliveries';
import { plansFor, type SchedulePlans } from './schedule-problem';
import { ScheduleSearch } from './schedule-search';
import { withUsualDrivers } from './usual-drivers';

/** The gain that is worth a phone call to two drivers. Where times have no unit, it is a share of the finish. */
const WORTH_A_CALL = { seconds: 600, shareOfFinish: 0.03 };
/** The same times may add up a little differently. */
const ROUNDING = 1e-9;

export class OwnScheduler extends ScheduleSearch {
  private readonly plans: SchedulePlans;
  /** Null if the schedule is the answer as it is. */
  private readonly repair: { readonly rest: RestOfDay; readonly mending: Mending } | null = null;
  private shown?: { readonly source?: ScoredSolution; readonly schedule: Schedule };

  constructor(
    private readonly problem: Problem,
    plan: Plan,
    private readonly own: OwnSchedule,
  ) {
    super();
    this.plans = plansFor(problem, plan);
    if (!isUpToDate(problem)) {
      const rest = restOfDay(this.plans.movable, this.plans.movablePlan, own);
      const price = own.isToImprove ? 0 : rest.instance.ticksIn(this.worthACall()) || 1;
      this.repair = { rest, mending: new Mending(rest.instance, rest.outdated, price) };
    }
    this.isFinal = !this.repair || (!own.isToImprove && this.isNothingNew(this.repair.mending.first));
    this.share = Number(this.isFinal);
  }

  private worthACall(): number {
    const { timeFormat } = this.problem.settings;
    return timeFormat === 'plain'
      ? WORTH_A_CALL.shareOfFinish * (figuresOf(this.problem, this.own.vehicles).completionTime ?? 0)
      : durationIn(WORTH_A_CALL.seconds, timeFormat);
  }

  /** Whether the kept stops still deliver all that can be, and no figure is worse than it was. A search could then only fidget. */
  private isNothingNew({ solution, score }: ScoredSolution): boolean {
    const { problem, own } = this;
    const vehicles = this.vehiclesOf(solution);
    const [before, after] = [own.vehicles, vehicles].map((days) => figuresOf(problem, days));
    const isNoWorse = (['completionTime', 'driving', 'lateness', 'lateCount'] as const).every(
      (figure) => (after[figure] ?? 0) <= (before[figure] ?? 0) * (1 + ROUNDING),
    );
    const loadsIn = (days: readonly ScheduledVehicle[]): string =>
      JSON.stringify(
        days.map((day) => [
          vehicleKey(day),
          day.trips.map(({ stops }) => stops.map(({ to, loads }) => [to, loads])),
        ]),
      );
    return (
      score.owed === 0 &&
      score.unmet.every((worth) => worth <= 0) &&
      loadsIn(vehicles) === loadsIn(inFleetOrder(problem, own.vehicles)) &&
      isNoWorse
    );
  }

  /** The started trips, and after them the solution's. */
  private vehiclesOf(solution: FleetSolution): ScheduledVehicle[] {
    if (!this.repair) return [...this.own.vehicles];
    const { rest, mending } = this.repair;
    const days = new Map(rest.started.map((day) => [vehicleKey(day), day]));
    const waysFrom = waysOf(this.problem);
    const taken = rest.ids.map(() => 0);
    for (const day of solution) {
      const id = { ...rest.ids[day.fleet], number: rest.ids[day.fleet].number + taken[day.fleet] };
      const before = days.get(vehicleKey(id))?.trips ?? [];
      taken[day.fleet]++;
      days.set(vehicleKey(id), { ...id, trips: [...before, ...tripsOf(waysFrom, mending.instance, day)] });
    }
    const found = inFleetOrder(this.problem, [...days.values()]);
    return this.own.isToImprove ? [...withUsualDrivers(this.problem, this.own.vehicles, found)] : found;
  }

  get best(): Schedule {
    const { problem, own, plans, isFinal } = this;
    const source = this.repair?.mending.best;
    if (this.shown && this.shown.source === source && this.shown.schedule.isFinal === isFinal)
      return this.shown.schedule;
    const vehicles = this.vehiclesOf(source?.solution ?? []);
    const trips = vehicles.flatMap((vehicle) => vehicle.trips);
    const faults = scheduleFaults(problem, vehicles, own.now);
    const schedule: Schedule = {
      kind: 'schedule',
      ...withStockAsReason(problem, deliveriesBy(problem, plans.fullPlan, vehicles)),
      vehicles,
      tours: hasTours(problem) || trips.some(({ stops }) => stops.length > 1),
      aim: problem.settings.aim ?? 'soonest',
      totalDriving: denoise(trips.reduce((sum, { driving }) => sum + driving, 0)),
      totalKm: trips.length > 0 ? sumOfKm(trips) : null,
      shares: plans.movablePlan.products.map((part) => part?.shares ?? null),
      withEnoughTrucks: plans.movablePlan.completionTime,
      ...((!source && own.claims) || { lowerBound: null, planAsItIs: null, isProven: false }),
      isFinal,
      faults,
    };
    if (source) checkMended(own, schedule, retimed(problem, vehicles, own.now));
    this.shown = { source, schedule };
    return schedule;
  }

  protected async *work(): AsyncGenerator<number> {
    if (this.repair) yield* this.repair.mending.improve(otherCoreStarter());
  }

  override drop(): void {
    super.drop();
    this.repair?.mending.drop();
  }
}
