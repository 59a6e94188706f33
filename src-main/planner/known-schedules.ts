/**
 * The finished schedules of one day under different fleets and aims. The same input always gives the same schedule,
 * so taking an offer, or undoing it, needs no second search.
 */
import { isDeepStrictEqual } from 'node:util';
import { isUpToDate } from '@shared/own-schedule/fingerprint';
import type { Schedule } from '@shared/plan/schedule';
import type { Edit } from '@shared/problem/edits';
import type { Problem } from '@shared/problem/problem';

const MOST_KEPT = 16;

/** The parts of a problem that may differ between the known schedules. */
const variantOf = ({ settings, vehicles, values, bad, roadMatrix }: Problem): unknown => ({
  settings: Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined)),
  vehicles,
  trucks: [...(values.trucks ?? [])],
  badTrucks: [...(bad.trucks ?? [])],
  roadMatrix,
});

/** A schedule that the document holds is the answer, or is mended, whatever a new search would find. */
const startsAfresh = (problem: Problem): boolean => !problem.schedule?.isKept && !isUpToDate(problem);

export class KnownSchedules {
  private known: { readonly variant: unknown; readonly schedule: Schedule }[] = [];

  of(problem: Problem): Schedule | undefined {
    if (!startsAfresh(problem)) return undefined;
    const variant = variantOf(problem);
    return this.known.find((each) => isDeepStrictEqual(each.variant, variant))?.schedule;
  }

  keep(problem: Problem, schedule: Schedule): void {
    if (startsAfresh(problem) && !this.of(problem))
      this.known = [...this.known, { variant: variantOf(problem), schedule }].slice(-MOST_KEPT);
  }

  /** Call this before each edit. An edit that reaches beyond the variant makes it another day. */
  follow({ settings }: Problem, edit: Edit): void {
    const isSameDay =
      edit.kind === 'schedule' ||
      edit.kind === 'vehicles' ||
      edit.kind === 'roadMatrix' ||
      (edit.kind === 'cells' && edit.field === 'trucks') ||
      (edit.kind === 'settings' && isDeepStrictEqual(edit.settings.times, settings.times));
    if (!isSameDay) this.clear();
  }

  clear(): void {
    this.known = [];
  }
}
