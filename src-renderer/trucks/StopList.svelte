<!-- The chosen vehicle's day as a table: each trip's loading, its stops and its way back. -->
<script lang="ts">
  import { groupedBy } from '@shared/arrays';
  import { numberedStops, type DayStop } from '@shared/fleet/numbered-stops';
  import { loadsOf } from '@shared/fleet/trip-figures';
  import { truckName } from '@shared/fleet/wording';
  import type { VehicleColour } from '@shared/map/vehicle-colours';
  import { say } from '@shared/messages/say';
  import { sayMoment } from '@shared/own-schedule/wording';
  import { sayTotals } from '@shared/plan/product-wording';
  import type { Trip } from '@shared/plan/schedule';
  import { saySpan, sentences } from '@shared/plan/wording';
  import { placeName } from '@shared/problem/names';
  import { denoise } from '@shared/values/exact';
  import { hasLeft } from '../commands/by-hand';
  import { showTab } from '../commands/view-actions';
  import Swatch from '../controls/Swatch.svelte';
  import { map } from '../map/map-view.svelte';
  import { stopSelection } from '../sheets/stop-selection.svelte';
  import { doc } from '../state/document.svelte';
  import { besideStop, dragging, takesDrops } from './dragging.svelte';
  import { runPaneKey, showStopMenu } from './pane-keys';
  import PinMark from './PinMark.svelte';
  import { stopAfterKey } from './rows';
  import { shiftInWords, vehicleInWords } from './wording';

  /** A longer day is listed a part at a time, round the chosen stop. */
  const MOST_LISTED = 200;
  const COLUMNS = ['load', 'driving', 'waiting', 'arrival', 'leaves'] as const;
  const AS_IN_CHART: Partial<Record<string, string>> = {
    ArrowUp: 'ArrowLeft',
    ArrowDown: 'ArrowRight',
    Home: 'Home',
    End: 'End',
  };

  interface Props {
    chosen: DayStop;
    colour?: VehicleColour;
    faults: ReadonlyMap<Trip, readonly string[]>;
  }

  const { chosen, colour, faults }: Props = $props();
  const { problem } = $derived(doc);
  const { vehicle } = $derived(chosen);
  const all = $derived(numberedStops(vehicle));
  const first = $derived(MOST_LISTED * Math.floor((chosen.number - 1) / MOST_LISTED));
  const trips = $derived([...groupedBy(all.slice(first, first + MOST_LISTED), ({ trip }) => trip)]);
  const waits = $derived(all.some(({ wait }) => wait > 0));
  const columns = $derived(COLUMNS.filter((column) => waits || column !== 'waiting'));
  const depot = $derived(placeName(problem, 'suppliers', vehicle.depot));
  const at = (time: number): string => sayMoment(problem, time);
  const span = (time: number): string => (time > 0 ? saySpan(problem, time) : '');
  const wayBack = ({ back, stops }: Trip): number => denoise(back - stops[stops.length - 1].leaves);
  let scroller: HTMLElement;

  $effect(() => {
    void chosen;
    scroller.querySelector('.chosen')?.scrollIntoView({ block: 'nearest' });
  });

  function onkeydown(event: KeyboardEvent): void {
    if (runPaneKey(event, { isList: true })) return;
    const key = event.ctrlKey || event.metaKey || event.altKey ? undefined : AS_IN_CHART[event.key];
    const next = key && stopAfterKey({ vehicles: [vehicle] }, chosen, key);
    if (!next) return;
    event.preventDefault();
    stopSelection.choose(next);
  }

  function showOnMap(): void {
    map.showAlone(vehicle);
    showTab('map');
  }
</script>

<div class="sheet-bar">
  <h2 id="day-title">
    {#if colour}<Swatch {colour} />{/if}{truckName(problem, vehicle)}
  </h2>
  <p class="grow muted clip">{sentences(vehicleInWords(problem, vehicle), shiftInWords(problem, vehicle))}</p>
  {#if colour}<button class="quiet" onclick={showOnMap}>{say('fleet.list.onMap')}</button>{/if}
</div>
<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (it has keys of its own) -->
<div
  class="scroller"
  role="group"
  aria-labelledby="day-title"
  tabindex="0"
  bind:this={scroller}
  {onkeydown}
  oncontextmenu={showStopMenu}
>
  <table data-testid="stop-list">
    <thead>
      <tr>
        <th scope="col" colspan="2" class="place">{say('fleet.list.stop')}</th>
        {#each columns as column (column)}<th scope="col">{say(`fleet.list.${column}`)}</th>{/each}
      </tr>
    </thead>
    {#each trips as [trip, stops], k (k)}
      <tbody class={{ muted: hasLeft({ trip }) }}>
        {#if all[stops[0].number - 2]?.trip !== trip}
          <tr class="muted" onpointerdown={(event) => dragging.begin(event, stops[0], 'trip')}>
            <td class="number">
              {#if trip.isPinned}<PinMark />{/if}
            </td>
            <th scope="row" class="place">
              {say('fleet.list.loads', { name: depot, time: at(trip.start) })}
              {#if hasLeft({ trip })}<i>{say('day.left')}</i>{/if}
            </th>
            <td>{sayTotals(problem, loadsOf(trip.stops))}</td>
            <td colspan={waits ? 3 : 2}></td>
            <td>{at(trip.departure)}</td>
          </tr>
        {/if}
        {#each faults.get(trip) ?? [] as fault (fault)}
          <tr><td></td><td class="place fault" colspan={columns.length + 1}>{fault}</td></tr>
        {/each}
        {#each stops as stop, position (position)}
          <tr
            class={['stop', { chosen: stop === chosen }]}
            aria-current={stop === chosen}
            onpointerdown={(event) => {
              stopSelection.choose(stop);
              dragging.begin(event, stop, event.shiftKey ? 'trip' : 'stop');
            }}
            {@attach takesDrops(besideStop(stop, 'column'))}
          >
            <td class="number">{stop.number}</td>
            <th scope="row" class="place">
              {placeName(problem, 'consumers', stop.to)}
              {#if stop.isPinned}<PinMark />{/if}
            </th>
            <td>{sayTotals(problem, stop.loads)}</td>
            <td>{span(stop.driving)}</td>
            {#if waits}<td>{span(stop.wait)}</td>{/if}
            <td class={{ late: stop.isLate }}>
              {stop.isLate ? say('fleet.list.late', { time: at(stop.arrival) }) : at(stop.arrival)}
            </td>
            <td>{at(stop.leaves)}</td>
          </tr>
        {/each}
        {#if all[stops[stops.length - 1].number]?.trip !== trip}
          <tr class="muted">
            <td class="number"></td>
            <th scope="row" class="place">{say('fleet.list.back', { name: depot })}</th>
            <td></td>
            <td>{span(wayBack(trip))}</td>
            {#if waits}<td></td>{/if}
            <td>{at(trip.back)}</td>
            <td></td>
          </tr>
        {/if}
      </tbody>
    {/each}
  </table>
</div>

<style>
  .sheet-bar {
    flex-wrap: nowrap;
    gap: 12px;
    min-height: 34px;
    padding-block: 2px;
    padding-left: 14px;
    border-top: 1px solid var(--line);
    background: var(--chrome);
  }

  h2 {
    font-size: 13px;
    white-space: nowrap;
  }

  .scroller {
    flex: 1 1 0;
    min-height: 110px;
    overflow: auto;
    outline-offset: -2px;
    scroll-padding-block: 48px 24px;
  }

  table {
    width: 100%;
    border-spacing: 0;
    font-size: 12px;
  }

  th,
  td {
    padding: 2px 14px 2px 6px;
    font-weight: 400;
    text-align: right;
  }

  thead th {
    position: sticky;
    top: 0;
    padding-left: 14px;
    background: var(--surface);
    color: var(--muted);
    font-weight: 600;
  }

  tbody tr:first-child > * {
    border-top: 1px solid var(--line);
  }

  .number {
    width: 36px;
    padding-right: 4px;
    font-weight: 600;
  }

  .place {
    text-align: left;
  }

  .stop {
    cursor: pointer;
  }

  .stop:hover {
    background: var(--hover);
  }

  .stop.chosen {
    background: var(--tint);
  }

  .fault {
    color: var(--fault);
  }

  i {
    margin-left: 8px;
  }

  .late {
    color: var(--warning);
    font-weight: 600;
  }
</style>
