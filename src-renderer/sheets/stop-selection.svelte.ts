/** The selection in the schedule's terms: which stop is chosen. The chart and the map both go by it. */
import { numberedStops, type DayStop } from '@shared/fleet/numbered-stops';
import { isSameVehicle } from '@shared/own-schedule/addresses';
import type { ScheduledVehicle } from '@shared/plan/schedule';
import { pictured } from '../state/their-tours.svelte';
import { selection } from './selection.svelte';

class StopSelection {
  /** The shared selection holds only places, which may have several stops, so `picked` says which stop. */
  private picked = $state.raw<DayStop>();
  private readonly all = $derived(pictured.schedule?.vehicles.flatMap(numberedStops) ?? []);

  /** The stops on the selected route, or at the selected place. */
  readonly related: ReadonlySet<DayStop> = $derived.by(() => {
    const { suppliers, consumers } = selection.places;
    if ((suppliers ?? consumers) === undefined) return new Set();
    const atConsumer = this.all.filter(({ to }) => (consumers ?? to) === to);
    const onRoute = atConsumer.filter(({ from }) => (suppliers ?? from) === from);
    // A consumer that was chosen in its list comes with whichever supplier was chosen last.
    return new Set(onRoute.length > 0 || consumers === undefined ? onRoute : atConsumer);
  });

  /** The picked stop may be of an earlier schedule, and is then found by its vehicle and its number. */
  readonly chosen: DayStop | undefined = $derived.by(() => {
    const { picked } = this;
    const related = [...this.related];
    const own = related.filter(
      ({ vehicle, to }) => picked?.to === to && isSameVehicle(vehicle, picked.vehicle),
    );
    return own.find(({ number }) => number === picked?.number) ?? own.at(0) ?? related.at(0);
  });

  choose(stop: DayStop): void {
    this.prefer(stop);
    selection.choose({ suppliers: stop.from, consumers: stop.to });
  }

  /** Chooses the vehicle's first stop, unless one of its stops is chosen. */
  chooseVehicle(vehicle: ScheduledVehicle): void {
    if (this.chosen?.vehicle !== vehicle) this.choose(numberedStops(vehicle)[0]);
  }

  /** Says which stop is meant, without moving the selection. */
  prefer(stop: DayStop | undefined): void {
    this.picked = stop;
  }
}

export const stopSelection = new StopSelection();
