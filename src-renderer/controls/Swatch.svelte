<!-- A vehicle's colour on the map, as a small key beside its name. -->
<script lang="ts">
  import { VEHICLE_COLOURS, type VehicleColour } from '@shared/map/vehicle-colours';

  const { colour }: { colour: VehicleColour } = $props();
  const { light, dark } = $derived(VEHICLE_COLOURS[colour]);
</script>

<i data-colour={colour} style:--light={light} style:--dark={dark}></i>

<style>
  i {
    display: inline-block;
    flex: none;
    width: 10px;
    height: 10px;
    margin-right: 5px;
    border-radius: 50%;
    background: var(--light);
    vertical-align: -1px;
  }

  @media (prefers-color-scheme: dark) {
    i {
      background: var(--dark);
    }
  }
</style>
