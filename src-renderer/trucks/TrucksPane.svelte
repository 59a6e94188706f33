<!--
  The Schedule tab: a chart with a row of trips for each vehicle, and under tours the chosen vehicle's stops. Only
  the rows in view are drawn.
-->
<script lang="ts">
  import { truckLabel } from '@shared/fleet/wording';
  import { say } from '@shared/messages/say';
  import { ticks } from '@shared/plan/chart-axes';
  import { clockOf, sentences, showTime } from '@shared/plan/wording';
  import { placeName } from '@shared/problem/names';
  import { untrack } from 'svelte';
  import { textWidth } from '../grid/text-width';
  import { selection } from '../sheets/selection.svelte';
  import { stopSelection } from '../sheets/stop-selection.svelte';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';
  import { pictured } from '../state/their-tours.svelte';
  import { view } from '../state/view.svelte';
  import { runPaneKey, showStopMenu } from './pane-keys';
  import PhaseKey from './PhaseKey.svelte';
  import { chartEnd, chartRows, faultsByTrip, steadyEnd, stopAfterKey } from './rows';
  import ScheduleBar from './ScheduleBar.svelte';
  import StopList from './StopList.svelte';
  import VehicleLine from './VehicleLine.svelte';
  import { shiftInWords, stopInWords } from './wording';

  const ROW_HEIGHT = 26;
  const AXIS_HEIGHT = 24;
  const SPARE_ROWS = 4;
  const MOST_TICKS = 9;
  const WIDEST_LABEL = 220;
  const SWATCH_WIDTH = 15;

  const { problem } = $derived(doc);
  const { chosen } = $derived(stopSelection);
  const schedule = $derived(pictured.schedule);
  const rows = $derived(schedule ? chartRows(problem, schedule, view.tabs.includes('map')) : []);
  const vehicleRows = $derived(rows.filter((row) => row.kind === 'vehicle'));
  const labelWidth = $derived(
    rows.reduce(
      (widest, row) =>
        row.kind === 'depot'
          ? widest
          : Math.max(widest, textWidth(truckLabel(problem, row.vehicle)) + SWATCH_WIDTH),
      0,
    ),
  );
  let drawnEnd = 0;
  const end = $derived.by(() => {
    drawnEnd = steadyEnd(problem.schedule?.isKept ? drawnEnd : 0, chartEnd(vehicleRows));
    return drawnEnd;
  });
  const clock = $derived(clockOf(problem));
  const now = $derived(problem.schedule?.now);
  const faults = $derived(schedule ? faultsByTrip(schedule, now) : new Map());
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
    void [selection.places, height, doc.version];
    untrack(revealChosen);
  });

  function onkeydown(event: KeyboardEvent): void {
    if (runPaneKey(event)) return;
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
    <ScheduleBar />
    <span class="grow"></span>
    <PhaseKey rows={vehicleRows} />
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (it has keys of its own) -->
  <div
    class={['scroller', { stale: planning.looksStale, shared: hasList }]}
    style:--chart="{AXIS_HEIGHT + rows.length * ROW_HEIGHT}px"
    role="application"
    aria-label={say('fleet.chart')}
    tabindex="0"
    data-pane
    bind:this={scroller}
    bind:clientHeight={height}
    onscroll={({ currentTarget }) => (top = currentTarget.scrollTop)}
    {onkeydown}
    oncontextmenu={showStopMenu}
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
            style:height="{ROW_HEIGHT}px"
            style:line-height="{ROW_HEIGHT}px"
          >
            {#if row.kind === 'depot'}
              {@const name = placeName(problem, 'suppliers', row.depot)}
              {row.count > 0 ? say('fleet.chart.supplier', { name, count: row.count }) : name}
            {:else}
              <VehicleLine {row} {end} {faults} width={trackWidth} isChosen={row === chosenRow} />
            {/if}
          </div>
        {/each}
        <div class="track finish">
          <i style:left="{(100 * (schedule?.completionTime ?? 0)) / end}%"></i>
          {#if now !== undefined}<i
              class="now"
              data-testid="now-line"
              style:left="{Math.min(100, (100 * now) / end)}%"
            ></i>{/if}
        </div>
      </div>
    {:else}<p class="none muted">{say('fleet.chart.none')}</p>{/if}
  </div>
  <p class={['told', { muted: !chosen }]} role="status" data-testid="chosen-trip">
    {chosen
      ? sentences(
          stopInWords(problem, chosen),
          !hasList && shiftInWords(problem, chosen.vehicle),
          faults.get(chosen.trip)?.[0],
        )
      : say('fleet.chart.hint')}
  </p>
  {#if hasList && chosen}
    <div class={['list', { stale: planning.looksStale }]}>
      <StopList {chosen} colour={chosenRow?.colour} {faults} />
    </div>
  {/if}
</div>

<style>
  .pane {
    --track: 0 36px 0 calc(var(--label) + 20px);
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

  /* A height that came from the rows would have them all laid out twice after each move. */
  .scroller.shared {
    flex: none;
    height: min(48%, var(--chart));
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
    contain: size layout;
    padding-left: 14px;
    font-size: 12px;
    white-space: nowrap;
  }

  .heading {
    background: var(--chrome);
    font-weight: 600;
  }

  .track {
    position: absolute;
    inset: var(--track);
  }

  .finish {
    pointer-events: none;
  }

  .finish i {
    position: absolute;
    inset-block: 0;
    border-left: 1px dashed var(--accent);
  }

  .finish .now {
    z-index: 1;
    border-left: 2px solid var(--text);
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
