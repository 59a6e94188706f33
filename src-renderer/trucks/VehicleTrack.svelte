<!-- A vehicle's day along the time axis: its shift, and a bar for each trip from its loading to its way back. -->
<script lang="ts">
  import { groupedBy } from '@shared/arrays';
  import { numberedStops } from '@shared/fleet/numbered-stops';
  import type { Trip } from '@shared/plan/schedule';
  import { hasLeft } from '../commands/by-hand';
  import { stopSelection } from '../sheets/stop-selection.svelte';
  import { dragging } from './dragging.svelte';
  import type { VehicleRow } from './rows';
  import StopBar from './StopBar.svelte';

  interface Props {
    row: VehicleRow;
    /** The time at the right edge of the chart. */
    end: number;
    /** The chart's width in pixels. */
    width: number;
    faults: ReadonlyMap<Trip, readonly string[]>;
  }

  const { row, end, width, faults }: Props = $props();
  const { shift, vehicle } = $derived(row);
  const trips = $derived([...groupedBy(numberedStops(vehicle), ({ trip }) => trip)]);
  const percent = (time: number): string => `${(100 * time) / end}%`;
</script>

{#if shift.start >= 0 || shift.end >= 0}
  <i
    data-testid="shift"
    class={{ starts: shift.start >= 0, ends: shift.end <= end }}
    style:left={percent(shift.start || 0)}
    style:right={percent(shift.end <= end ? end - shift.end : 0)}
  ></i>
{/if}
{#each trips as [trip, stops], position (position)}
  {@const { start, back } = trip}
  <div
    role="presentation"
    data-testid="trip"
    class={{ left: hasLeft({ trip }), pinned: trip.isPinned, faulty: faults.has(trip) }}
    style:left={percent(start)}
    style:width={percent(back - start)}
    onpointerdown={(event) => {
      stopSelection.choose(stops[0]);
      dragging.begin(event, stops[0], 'trip');
    }}
  >
    {#each stops as stop, k (k)}<StopBar
        {stop}
        faults={faults.get(trip)}
        scale={width / end}
        endsTrip={stop === stops.at(-1)}
      />{/each}
  </div>
{/each}

<style>
  div {
    position: absolute;
    inset-block: 3px;
    min-width: 2px;
    background: var(--loading);
    box-shadow: inset -1px 0 var(--surface);
    font-size: 11px;
    line-height: 20px;
    cursor: pointer;
  }

  .left {
    --driving: color-mix(in srgb, var(--strong-line) 60%, var(--surface));
    --unloading: var(--strong-line);
    --late: var(--warning-tint);
    cursor: default;
  }

  .pinned {
    outline: 1px solid var(--text);
  }

  .faulty {
    --driving: var(--fault-tint);
    outline: 2px dashed var(--fault);
  }

  i {
    position: absolute;
    inset-block: 1px;
    margin-inline: -2px;
    border: 0 solid var(--muted);
    background: var(--shift);
  }

  .starts {
    border-left-width: 2px;
  }

  .ends {
    border-right-width: 2px;
  }
</style>
