<!-- A vehicle's day along the time axis: its shift, and a bar for each trip from its loading to its way back. -->
<script lang="ts">
  import { groupedBy } from '@shared/arrays';
  import { numberedStops } from '@shared/fleet/numbered-stops';
  import { stopSelection } from '../sheets/stop-selection.svelte';
  import type { VehicleRow } from './rows';
  import StopBar from './StopBar.svelte';

  interface Props {
    row: VehicleRow;
    /** The time at the right edge of the chart. */
    end: number;
    /** The chart's width in pixels. */
    width: number;
  }

  const { row, end, width }: Props = $props();
  const { shift } = $derived(row);
  const trips = $derived([...groupedBy(numberedStops(row.vehicle), ({ trip }) => trip)]);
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
{#each trips as [{ start, back }, stops], position (position)}
  <div
    role="presentation"
    data-testid="trip"
    style:left={percent(start)}
    style:width={percent(back - start)}
    onpointerdown={() => stopSelection.choose(stops[0])}
  >
    {#each stops as stop (stop.number)}<StopBar
        {stop}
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
