<!-- Asks when the chosen vehicle broke down, and which stops of the trips that had left it did not make. -->
<script lang="ts">
  import { numberedStops, type DayStop } from '@shared/fleet/numbered-stops';
  import { truckName } from '@shared/fleet/wording';
  import { say } from '@shared/messages/say';
  import { sayMoment } from '@shared/own-schedule/wording';
  import { sayTotals } from '@shared/plan/product-wording';
  import { placeName } from '@shared/problem/names';
  import { hasStarted } from '@shared/problem/own-schedule';
  import { SvelteMap } from 'svelte/reactivity';
  import { changeableDays, chosenStop } from '../commands/by-hand';
  import { breakDown } from '../commands/during-day';
  import Dialog from '../controls/Dialog.svelte';
  import { app } from '../state/app.svelte';
  import { doc } from '../state/document.svelte';
  import { addressOf } from './moving';
  import NowField from './NowField.svelte';
  import { nowText, typedNow } from './typed-now';

  const { problem } = doc;
  const days = changeableDays() ?? [];
  const vehicle = chosenStop()?.vehicle ?? days[0];
  let text = $state(nowText(problem.settings, problem.schedule?.now, app.decimalMark));
  let refused = $state<string>();
  const now = $derived(typedNow(problem.settings, text, app.decimalMark));
  const fault = $derived(
    typeof now === 'string' ? now : Number.isNaN(now) ? say('day.breakdown.needsTime') : '',
  );
  const stops = $derived(numberedStops(vehicle).filter(({ trip }) => hasStarted(trip, Number(now))));
  /** The stops that the user has ticked or unticked. The others go by their planned arrival. */
  const marked = new SvelteMap<DayStop, boolean>();
  const isMissed = (stop: DayStop): boolean => marked.get(stop) ?? stop.arrival > Number(now);

  function onsubmit(): void {
    refused = text;
    if (fault) return;
    const missed = stops.filter(isMissed).map((stop) => addressOf(days, stop));
    app.dialog = null;
    try {
      breakDown(days, vehicle, Number(now), missed);
    } catch (error) {
      app.report(error);
    }
  }
</script>

<Dialog title={say('day.breakdown.title', { truck: truckName(problem, vehicle) })} {onsubmit}>
  <NowField label={say('day.now.label')} bind:text fault={refused === text ? fault : ''} />
  {#if stops.length > 0}
    <div role="group" aria-labelledby="missed-title">
      <h3 id="missed-title" class="section-title">{say('day.breakdown.missed')}</h3>
      {#each stops as stop (stop.number)}
        <label class="row">
          <input
            type="checkbox"
            checked={isMissed(stop)}
            onchange={({ currentTarget }) => marked.set(stop, currentTarget.checked)}
          />
          <span class="grow clip"><b>{stop.number}</b> {placeName(problem, 'consumers', stop.to)}</span>
          <span class="muted">{sayTotals(problem, stop.loads)}</span>
          <span class="time">{sayMoment(problem, stop.arrival)}</span>
        </label>
      {/each}
    </div>
  {/if}
  <p class="muted">{say('day.breakdown.about')}</p>

  {#snippet footer()}
    <button type="button" onclick={() => (app.dialog = null)}>{say('export.cancel')}</button>
    <button class="primary">{say('day.breakdown.submit')}</button>
  {/snippet}
</Dialog>

<style>
  label {
    height: 24px;
  }

  .time {
    min-width: 56px;
    text-align: right;
  }
</style>
