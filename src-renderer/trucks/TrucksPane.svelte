<!--
  The Trucks tab: a chart of the schedule, with a row of trips for each vehicle. Only the rows in view are
  drawn.
-->
<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import { truckLabel, truckName } from '@shared/fleet/wording';
  import { say } from '@shared/messages/say';
  import { sayTotals } from '@shared/plan/product-wording';
  import { ticks } from '@shared/plan/chart-axes';
  import type { Stop } from '@shared/plan/schedule';
  import { clockOf, sayTime, sentences, showTime } from '@shared/plan/wording';
  import { placeName } from '@shared/problem/names';
  import { untrack } from 'svelte';
  import CommandButton from '../controls/CommandButton.svelte';
  import { textWidth } from '../grid/text-width';
  import { selection } from '../sheets/selection.svelte';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';
  import { chartRows, rowOf, tripAfterKey, type ChartTrip } from './rows';
  import TripBar from './TripBar.svelte';

  const ROW_HEIGHT = 22;
  const AXIS_HEIGHT = 24;
  const SPARE_ROWS = 4;
  const MOST_TICKS = 9;
  const WIDEST_LABEL = 220;
  const PHASES = ['loading', 'driving', 'unloading', 'back'] as const;

  const { problem } = $derived(doc);
  const schedule = $derived(planning.answer?.schedule);
  const rows = $derived(schedule ? chartRows(schedule) : []);
  const trips = $derived(rows.flatMap((row) => row.trips));
  const labelWidth = $derived(
    rows.reduce(
      (widest, row) => Math.max(widest, row.trips.length && textWidth(truckLabel(problem, row))),
      0,
    ),
  );
  const end = $derived(trips.reduce((latest, { back }) => Math.max(latest, back), 0) || 1);
  const clock = $derived(clockOf(problem));
  let scroller = $state<HTMLElement>();
  let top = $state(0);
  let height = $state(0);
  const first = $derived(Math.max(0, Math.floor(top / ROW_HEIGHT) - SPARE_ROWS));
  const shown = $derived(rows.slice(first, first + Math.ceil(height / ROW_HEIGHT) + 2 * SPARE_ROWS));

  function isRelated({ vehicle, stops }: ChartTrip): boolean {
    const { suppliers, consumers } = selection.places;
    return (
      (suppliers ?? consumers) !== undefined &&
      (suppliers ?? vehicle.depot) === vehicle.depot &&
      stops.some(({ to }) => (consumers ?? to) === to)
    );
  }

  let picked = $state.raw<ChartTrip>();
  /**
   * The chosen trip. The shared selection holds only a route, which may have several trips, so `picked` says
   * which trip.
   */
  const chosen = $derived(
    picked && trips.includes(picked) && isRelated(picked) ? picked : trips.find(isRelated),
  );

  function choose(trip: ChartTrip): void {
    picked = trip;
    selection.choose({ suppliers: trip.vehicle.depot, consumers: trip.stops[0].to });
  }

  const chosenRow = $derived(chosen ? rowOf(rows, chosen) : -1);
  $effect(() => {
    // The row is read untracked, so that an improved schedule does not pull the view away from where the user
    // has scrolled.
    void [picked, selection.places, height];
    const row = untrack(() => chosenRow);
    if (scroller && row >= 0)
      scroller.scrollTop = Math.min(
        Math.max(scroller.scrollTop, AXIS_HEIGHT + (row + 1) * ROW_HEIGHT - height),
        (row - 1) * ROW_HEIGHT,
      );
  });

  function onkeydown(event: KeyboardEvent): void {
    const next =
      event.ctrlKey || event.metaKey || event.altKey ? undefined : tripAfterKey(rows, chosen, event.key);
    if (!next) return;
    event.preventDefault();
    choose(next);
  }

  function stopInWords(trip: ChartTrip, stop: Stop): string {
    const at = (time: number): string => clock?.(time) ?? sayTime(problem, time);
    const sentence = say('fleet.chart.trip', {
      truck: truckName(problem, trip.vehicle),
      load: sayTotals(problem, stop.loads),
      to: placeName(problem, 'consumers', stop.to),
      start: at(trip.start),
      departure: at(trip.departure),
      arrival: at(stop.arrival),
      back: at(trip.back),
    });
    return sentences(sentence, stop.isLate && say('fleet.chart.isLate'));
  }

  const inWords = (trip: ChartTrip): string =>
    sentences(...trip.stops.map((stop) => stopInWords(trip, stop)));

  const labelOf = ({ stops }: ChartTrip): string =>
    stops.map(({ to }) => placeName(problem, 'consumers', to)).join(say('list.separator'));
</script>

<div class="pane" style:--label="{Math.min(labelWidth, WIDEST_LABEL)}px">
  <div class="sheet-bar">
    <CommandButton id="editTrucks" icon={Pencil} />
    <span class="grow"></span>
    {#each PHASES as phase (phase)}
      <span class="key muted"><i style:background="var(--{phase})"></i>{say(`fleet.phase.${phase}`)}</span>
    {/each}
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (it has keys of its own) -->
  <div
    class={['scroller', { stale: planning.looksStale }]}
    role="application"
    aria-label={say('fleet.chart')}
    tabindex="0"
    data-pane
    bind:this={scroller}
    bind:clientHeight={height}
    onscroll={({ currentTarget }) => (top = currentTarget.scrollTop)}
    {onkeydown}
  >
    {#if rows.length > 0}
      <div class="axis muted" style:height="{AXIS_HEIGHT}px" aria-hidden="true">
        <div class="track">
          {#each ticks(0, end, MOST_TICKS, problem.settings.timeFormat) as time (time)}
            <span style:left="{(100 * time) / end}%">
              {clock?.(time).match(/\d\d:\d\d/)?.[0] ?? showTime(problem, time)}
            </span>
          {/each}
        </div>
      </div>
      <div class="rows" style:height="{rows.length * ROW_HEIGHT}px" aria-hidden="true">
        {#each shown as row, k (first + k)}
          <div
            class={['line', { heading: row.trips.length === 0 }]}
            style:top="{(first + k) * ROW_HEIGHT}px"
            style:height="{ROW_HEIGHT}px"
          >
            {#if row.trips.length === 0}
              {say('fleet.chart.supplier', {
                name: placeName(problem, 'suppliers', row.depot),
                count: row.number,
              })}
            {:else}
              {@const label = truckLabel(problem, row)}
              <span class="label muted clip" title={label} data-testid="vehicle">{label}</span>
              <div class="track">
                {#each row.trips as trip, position (position)}
                  <TripBar
                    {trip}
                    {end}
                    label={labelOf(trip)}
                    title={inWords(trip)}
                    isLast={trip.stops.some(({ arrival }) => arrival === schedule?.completionTime)}
                    isRelated={isRelated(trip)}
                    isChosen={trip === chosen}
                    onchoose={() => choose(trip)}
                  />
                {/each}
              </div>
            {/if}
          </div>
        {/each}
        <div class="track finish"><i style:left="{(100 * (schedule?.completionTime ?? 0)) / end}%"></i></div>
      </div>
    {:else}<p class="none muted">{say('fleet.chart.none')}</p>{/if}
  </div>
  <p class={['told', { muted: !chosen }]} role="status" data-testid="chosen-trip">
    {chosen ? inWords(chosen) : say('fleet.chart.hint')}
  </p>
</div>

<style>
  .pane {
    --loading: var(--strong-line);
    --driving: var(--trip);
    --unloading: var(--trip-stop);
    --back: var(--hover);
    --late: var(--trip-late);
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }

  .key {
    margin-left: 12px;
    font-size: 12px;
  }

  .key i {
    display: inline-block;
    width: 14px;
    height: 10px;
    margin-right: 5px;
  }

  .scroller {
    flex: 1;
    overflow: hidden auto;
    outline: none;
  }

  /* The focus ring goes on the caption, because the rows would cover a ring around the chart. */
  .scroller:focus-visible + .told {
    box-shadow: inset 0 0 0 2px var(--accent);
  }

  .stale {
    opacity: 0.25;
  }

  .axis {
    position: sticky;
    top: 0;
    z-index: 2;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
    font-size: 11px;
  }

  .axis span {
    position: absolute;
    bottom: 0;
    padding: 0 0 2px 3px;
    border-left: 1px solid var(--strong-line);
  }

  .rows {
    position: relative;
  }

  .line {
    position: absolute;
    inset-inline: 0;
    padding-left: 14px;
    font-size: 12px;
    line-height: 22px;
    white-space: nowrap;
  }

  .label {
    display: block;
    width: calc(var(--label) + 4px);
  }

  .heading {
    background: var(--chrome);
    font-weight: 600;
  }

  .track {
    position: absolute;
    inset: 0 36px 0 calc(var(--label) + 20px);
  }

  .finish {
    pointer-events: none;
  }

  .finish i {
    position: absolute;
    inset-block: 0;
    border-left: 1px dashed var(--accent);
  }

  .none {
    margin-top: 80px;
    text-align: center;
  }

  .told {
    min-height: 48px;
    padding: 5px 14px;
    border-top: 1px solid var(--line);
  }
</style>
