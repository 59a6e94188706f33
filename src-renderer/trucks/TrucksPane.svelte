<!--
  The Schedule tab: a chart with a row of trips for each vehicle, and under tours the chosen vehicle's stops. Only
  the rows in view are drawn.
-->
<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import { truckLabel } from '@shared/fleet/wording';
  import { say } from '@shared/messages/say';
  import { ticks } from '@shared/plan/chart-axes';
  import { stopsOf } from '@shared/plan/schedule';
  import { clockOf, sentences, showTime } from '@shared/plan/wording';
  import { placeName } from '@shared/problem/names';
  import { untrack } from 'svelte';
  import CommandButton from '../controls/CommandButton.svelte';
  import Swatch from '../controls/Swatch.svelte';
  import { textWidth } from '../grid/text-width';
  import { selection } from '../sheets/selection.svelte';
  import { stopSelection } from '../sheets/stop-selection.svelte';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';
  import { view } from '../state/view.svelte';
  import { chartEnd, chartRows, stopAfterKey } from './rows';
  import StopList from './StopList.svelte';
  import VehicleTrack from './VehicleTrack.svelte';
  import { shiftInWords, stopInWords } from './wording';

  const ROW_HEIGHT = 26;
  const AXIS_HEIGHT = 24;
  const SPARE_ROWS = 4;
  const MOST_TICKS = 9;
  const WIDEST_LABEL = 220;
  const SWATCH_WIDTH = 15;

  const { problem } = $derived(doc);
  const { chosen } = $derived(stopSelection);
  const schedule = $derived(planning.answer?.schedule);
  const rows = $derived(schedule ? chartRows(problem, schedule, view.tabs.includes('map')) : []);
  const vehicleRows = $derived(rows.filter((row) => row.kind === 'vehicle'));
  const labelWidth = $derived(
    vehicleRows.reduce(
      (widest, { vehicle, colour }) =>
        Math.max(widest, textWidth(truckLabel(problem, vehicle)) + (colour ? SWATCH_WIDTH : 0)),
      0,
    ),
  );
  const end = $derived(chartEnd(vehicleRows));
  const clock = $derived(clockOf(problem));
  const phases = $derived([
    'loading',
    'driving',
    ...(schedule && stopsOf(schedule).some(({ wait }) => wait > 0) ? (['waiting'] as const) : []),
    'unloading',
    'back',
    ...(vehicleRows.some(({ shift }) => shift.start >= 0 || shift.end >= 0) ? (['shift'] as const) : []),
  ] as const);
  let scroller = $state<HTMLElement>();
  let trackWidth = $state(0);
  let top = $state(0);
  let height = $state(0);
  const first = $derived(Math.max(0, Math.floor(top / ROW_HEIGHT) - SPARE_ROWS));
  const shown = $derived(rows.slice(first, first + Math.ceil(height / ROW_HEIGHT) + 2 * SPARE_ROWS));
  const chosenRow = $derived(vehicleRows.find(({ vehicle }) => vehicle === chosen?.vehicle));
  const hasList = $derived(Boolean(schedule?.tours && chosen));

  function revealChosen(): void {
    const row = chosenRow ? rows.indexOf(chosenRow) : -1;
    if (scroller && row >= 0)
      scroller.scrollTop = Math.min(
        Math.max(scroller.scrollTop, AXIS_HEIGHT + (row + 1) * ROW_HEIGHT - height),
        (row - 1) * ROW_HEIGHT,
      );
  }

  $effect(() => {
    // The row is read untracked, so that an improved schedule does not pull the view away from where the user
    // has scrolled.
    void [selection.places, height];
    untrack(revealChosen);
  });

  function onkeydown(event: KeyboardEvent): void {
    const isPlain = !(event.ctrlKey || event.metaKey || event.altKey);
    const next = isPlain && schedule && stopAfterKey(schedule, chosen, event.key);
    if (!next) return;
    event.preventDefault();
    stopSelection.choose(next);
    revealChosen();
  }
</script>

<div class="pane" style:--label="{Math.min(labelWidth, WIDEST_LABEL)}px">
  <div class="sheet-bar">
    <CommandButton id="editTrucks" icon={Pencil} />
    <span class="grow"></span>
    {#each phases as phase (phase)}
      <span class="key muted">
        <i class={phase} style:background="var(--{phase})"></i>{say(`fleet.phase.${phase}`)}
      </span>
    {/each}
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (it has keys of its own) -->
  <div
    class={['scroller', { stale: planning.looksStale, shared: hasList }]}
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
        <div class="track" bind:clientWidth={trackWidth}>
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
            class={['line', { heading: row.kind === 'depot' }]}
            style:top="{(first + k) * ROW_HEIGHT}px"
            style:line-height="{ROW_HEIGHT}px"
          >
            {#if row.kind === 'depot'}
              {say('fleet.chart.supplier', {
                name: placeName(problem, 'suppliers', row.depot),
                count: row.count,
              })}
            {:else}
              {@const label = truckLabel(problem, row.vehicle)}
              <span
                role="presentation"
                class={['label clip', { muted: row !== chosenRow }]}
                title={label}
                data-testid="vehicle"
                onpointerdown={() => stopSelection.chooseVehicle(row.vehicle)}
              >
                {#if row.colour}<Swatch colour={row.colour} />{/if}{label}
              </span>
              <div class="track"><VehicleTrack {row} {end} width={trackWidth} /></div>
            {/if}
          </div>
        {/each}
        <div class="track finish"><i style:left="{(100 * (schedule?.completionTime ?? 0)) / end}%"></i></div>
      </div>
    {:else}<p class="none muted">{say('fleet.chart.none')}</p>{/if}
  </div>
  <p class={['told', { muted: !chosen }]} role="status" data-testid="chosen-trip">
    {chosen
      ? sentences(stopInWords(problem, chosen), !hasList && shiftInWords(problem, chosen.vehicle))
      : say('fleet.chart.hint')}
  </p>
  {#if hasList && chosen}
    <div class={['list', { stale: planning.looksStale }]}>
      <StopList {chosen} colour={chosenRow?.colour} />
    </div>
  {/if}
</div>

<style>
  .pane {
    --loading: var(--strong-line);
    --driving: var(--trip);
    --unloading: var(--trip-stop);
    --back: var(--hover);
    --late: var(--trip-late);
    --waiting: repeating-linear-gradient(135deg, var(--strong-line) 0 1px, var(--surface) 1px 4px);
    --shift: linear-gradient(var(--strong-line) 0 0) center / 100% 1px no-repeat;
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

  .key .shift {
    border-inline: 2px solid var(--muted);
  }

  .list {
    display: flex;
    flex: 1;
    flex-direction: column;
  }

  .scroller {
    flex: 1;
    overflow: hidden auto;
    outline: none;
  }

  .scroller.shared {
    flex: 0 1 auto;
    max-height: 48%;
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
    white-space: nowrap;
  }

  .rows {
    position: relative;
  }

  .line {
    position: absolute;
    inset-inline: 0;
    padding-left: 14px;
    font-size: 12px;
    white-space: nowrap;
  }

  .label {
    display: block;
    width: calc(var(--label) + 4px);
    cursor: pointer;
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
    flex: none;
    min-height: 42px;
    padding: 3px 14px;
    font-size: 12px;
    border-top: 1px solid var(--line);
  }
</style>
