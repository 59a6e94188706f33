<!-- The key to the vehicles' colours, in which one vehicle can be chosen to be shown alone. -->
<script lang="ts">
  import { truckName } from '@shared/fleet/wording';
  import { vehicleColours } from '@shared/map/vehicle-colours';
  import { say } from '@shared/messages/say';
  import { isSameVehicle } from '@shared/own-schedule/addresses';
  import type { Schedule } from '@shared/plan/schedule';
  import Swatch from '../controls/Swatch.svelte';
  import { doc } from '../state/document.svelte';
  import { dragging, takesDrops } from '../trucks/dragging.svelte';
  import { vehiclesToChoose } from '../trucks/moving';
  import { map } from './map-view.svelte';

  const { schedule }: { schedule: Schedule } = $props();
  const colours = $derived(vehicleColours(doc.problem, schedule));
  /** Idle vehicles appear while a stop is dragged, so that it can be dropped on them. */
  const idle = $derived(
    dragging.held
      ? vehiclesToChoose(doc.problem, schedule.vehicles).filter(
          (vehicle) => !schedule.vehicles.some((day) => isSameVehicle(day, vehicle)),
        )
      : [],
  );
  let group: HTMLElement;

  $effect(() => {
    void map.alone;
    group.querySelector(':checked')?.parentElement?.scrollIntoView({ block: 'nearest' });
  });
</script>

<div role="radiogroup" aria-label={say('map.vehicles')} bind:this={group}>
  <label class={{ shown: !map.alone }}>
    <input type="radio" name="vehicle" checked={!map.alone} onchange={() => map.showAlone(null)} />
    {say('map.allVehicles')}
  </label>
  {#each schedule.vehicles as vehicle, k (k)}
    {@const checked = map.alone === vehicle}
    <label class={{ shown: checked }} {@attach takesDrops((_, marker) => ({ to: { vehicle }, marker }))}>
      <input type="radio" name="vehicle" {checked} onchange={() => map.showAlone(vehicle)} />
      <Swatch colour={colours[k]} />{truckName(doc.problem, vehicle)}
    </label>
  {/each}
  {#each idle as vehicle, k (k)}
    <span class="muted" {@attach takesDrops((_, marker) => ({ to: { vehicle }, marker }))}>
      {truckName(doc.problem, vehicle)}
    </span>
  {/each}
</div>

<style>
  /* Half of a third line shows that a large fleet goes on below. */
  div {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 2px;
    max-height: 64px;
    padding: 4px 6px;
    overflow-y: auto;
    border-top: 1px solid var(--line);
    font-size: 12px;
  }

  label,
  span {
    position: relative;
    padding: 0 8px;
    border-radius: 6px;
    line-height: 22px;
    white-space: nowrap;
  }

  label:hover {
    background: var(--hover);
  }

  label.shown {
    background: var(--tint);
    color: var(--accent);
  }

  /* The button is as large as its label, and shows only its focus ring. */
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    border-radius: 6px;
    outline-offset: -2px;
    appearance: none;
    cursor: pointer;
  }
</style>
