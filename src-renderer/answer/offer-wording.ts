/** The offers for a schedule in words, each beside the schedule that it would replace. */
import type { FleetOffer, ScheduleOutcome } from '@shared/fleet/offers';
import { outcomeOf } from '@shared/fleet/outcome';
import { modelVehicle } from '@shared/fleet/vehicle-edits';
import { vehicleName } from '@shared/fleet/vehicles';
import { say } from '@shared/messages/say';
import type { Schedule } from '@shared/plan/schedule';
import { sayDriven, saySpan, sayTime } from '@shared/plan/wording';
import { placeName } from '@shared/problem/names';
import type { Problem } from '@shared/problem/problem';
import { exactDifference } from '@shared/values/exact';

export function sayChange(problem: Problem, offer: FleetOffer): string {
  switch (offer.kind) {
    case 'tours':
      return say('fleet.offer.tours');
    case 'aim':
      return say(`fleet.aim.${offer.aim}`);
    case 'shifts':
      return say('fleet.offer.shifts', { span: saySpan(problem, offer.longer) });
    case 'vehicle': {
      const name = placeName(problem, 'suppliers', offer.depot);
      const model = modelVehicle(problem, offer.depot);
      return model === undefined
        ? say('plan.change.trucks', { name })
        : say('fleet.offer.vehicle', { name, model: vehicleName(problem, model) });
    }
  }
}

/** How much more `a` drives than `b`: in km, or in time where the km are unknown or do not bear it out. */
function sayMoreDriving(problem: Problem, a: ScheduleOutcome, b: ScheduleOutcome): string {
  const km = a.totalKm === null || b.totalKm === null ? 0 : exactDifference(a.totalKm, b.totalKm);
  const driving = exactDifference(a.totalDriving, b.totalDriving);
  return km >= 1
    ? sayDriven(problem, { driving, km })
    : say('fleet.offer.driving', { span: saySpan(problem, driving) });
}

/** A sentence, as a key with its values. */
type Phrase = {
  readonly key: `fleet.offer.${'later' | 'noLater' | 'sooner' | 'soonerFree' | 'room' | 'late' | 'gain' | 'faster'}`;
  readonly values: Record<'change' | 'time' | 'span' | 'driven', string> & { readonly count: number };
};

export function offerPhrase(problem: Problem, schedule: Schedule, offer: FleetOffer): Phrase {
  const now = outcomeOf(schedule);
  const { outcome } = offer;
  const later = exactDifference(outcome.completionTime ?? 0, now.completionTime ?? 0);
  const values = {
    change: sayChange(problem, offer),
    time: sayTime(problem, outcome.completionTime ?? 0),
    span: saySpan(problem, Math.abs(later)),
    driven: sayDriven(problem, { driving: outcome.totalDriving, km: outcome.totalKm }),
    count: outcome.late,
  };
  if (offer.kind === 'aim' && offer.aim === 'driving')
    return {
      key: later > 0 ? 'fleet.offer.later' : 'fleet.offer.noLater',
      values: { ...values, driven: sayMoreDriving(problem, now, outcome) },
    };
  if (offer.kind === 'aim')
    return outcome.totalDriving > now.totalDriving
      ? { key: 'fleet.offer.sooner', values: { ...values, driven: sayMoreDriving(problem, outcome, now) } }
      : { key: 'fleet.offer.soonerFree', values };
  if (offer.makesRoom) return { key: 'fleet.offer.room', values: { ...values, count: outcome.withoutRoom } };
  if (now.late > 0) return { key: 'fleet.offer.late', values };
  return { key: offer.kind === 'tours' ? 'fleet.offer.gain' : 'fleet.offer.faster', values };
}
