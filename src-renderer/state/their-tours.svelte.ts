/** The dispatcher's own tours beside the schedule, and which of the two the chart and the map show. */
import { scheduleFaults } from '@shared/own-schedule/faults';
import { retimed } from '@shared/own-schedule/retime';
import type { Answer, Schedule } from '@shared/plan/schedule';
import { doc } from './document.svelte';
import { withDays } from './other-days';
import { planning } from './planning.svelte';

class TheirTours {
  private isWanted = $state(false);

  /** The tours as they would go on the table as it is now. */
  readonly schedule: Schedule | null = $derived.by(() => {
    const { problem } = doc;
    const { theirs, now } = problem.schedule ?? {};
    const ours = planning.answer?.schedule;
    if (!theirs || !ours) return null;
    const days = retimed(problem, retimed(problem, theirs, undefined), now);
    // Without tours the map would draw the shipments, which are those of our schedule.
    return { ...withDays(problem, ours, days), tours: true, faults: scheduleFaults(problem, days, now) };
  });

  readonly areShown: boolean = $derived(this.isWanted && this.schedule !== null);

  constructor() {
    doc.watch(() => this.show(false));
  }

  show(isWanted: boolean): void {
    this.isWanted = isWanted;
  }
}

export const theirTours = new TheirTours();

/** What the chart and the map draw. */
export const pictured = {
  get answer(): Answer | null {
    return theirTours.areShown ? theirTours.schedule : (planning.answer?.result ?? null);
  },
  get schedule(): Schedule | null {
    const { answer } = this;
    return answer?.kind === 'schedule' ? answer : null;
  },
};
