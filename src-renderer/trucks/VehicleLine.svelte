<!-- A vehicle's row in the chart. A stop that is dropped on its name goes where it fits best, and one on its free time gets a trip. -->
<script lang="ts">
  import { truckLabel } from '@shared/fleet/wording';
  import { say } from '@shared/messages/say';
  import type { Trip } from '@shared/plan/schedule';
  import { isOff } from '../commands/during-day';
  import Swatch from '../controls/Swatch.svelte';
  import { stopSelection } from '../sheets/stop-selection.svelte';
  import { doc } from '../state/document.svelte';
  import { takesDrops, type Landing } from './dragging.svelte';
  import type { ChartRow } from './rows';
  import VehicleTrack from './VehicleTrack.svelte';

  interface Props {
    row: Exclude<ChartRow, { kind: 'depot' }>;
    end: number;
    width: number;
    faults: ReadonlyMap<Trip, readonly string[]>;
    isChosen: boolean;
  }

  const { row, end, width, faults, isChosen }: Props = $props();
  const used = $derived(row.kind === 'vehicle' ? row : undefined);
  const label = $derived(truckLabel(doc.problem, row.vehicle));

  function betweenTrips({ clientX }: PointerEvent, box: DOMRect): Landing {
    const time = (end * (clientX - box.x)) / box.width;
    const earlier = used?.vehicle.trips.filter(({ start, back }) => (start + back) / 2 < time) ?? [];
    const x = box.x + (box.width * (earlier.at(-1)?.back ?? 0)) / end;
    return {
      to: { vehicle: row.vehicle, newTrip: earlier.length },
      marker: new DOMRect(x + 2, box.y + 4, 24, box.height - 8),
    };
  }
</script>

<div {@attach takesDrops((_, marker) => ({ to: { vehicle: row.vehicle }, marker }))}>
  <span
    role="presentation"
    class={['label clip', { muted: !isChosen, used, off: isOff(row.vehicle) }]}
    title={label}
    data-testid={used ? 'vehicle' : 'idle-vehicle'}
    onpointerdown={() => used && stopSelection.chooseVehicle(used.vehicle)}
  >
    {#if used?.colour}<Swatch colour={used.colour} />{/if}{label}
  </span>
  <div class="track" {@attach takesDrops(betweenTrips)}>
    {#if used}<VehicleTrack row={used} {end} {width} {faults} />{:else}<i class="muted">
        {say('day.idle')}
      </i>{/if}
  </div>
</div>

<style>
  .label {
    display: block;
    width: calc(var(--label) + 4px);
  }

  .used {
    cursor: pointer;
  }

  .off {
    text-decoration: line-through;
  }

  .track {
    position: absolute;
    inset: var(--track);
  }

  i {
    margin-left: 4px;
  }
</style>
