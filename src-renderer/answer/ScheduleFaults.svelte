<!-- The limits that a schedule breaks. Each leads to a stop that has a part in it. -->
<script lang="ts">
  import type { Schedule, ScheduleFault } from '@shared/plan/schedule';
  import { isPicture } from '@shared/problem/saved-view';
  import { showTab } from '../commands/view-actions';
  import { stopSelection } from '../sheets/stop-selection.svelte';
  import { theirTours } from '../state/their-tours.svelte';
  import { view } from '../state/view.svelte';
  import { stopsAtFault } from '../trucks/rows';
  import FirstFew from './FirstFew.svelte';

  const { schedule }: { schedule: Schedule } = $props();

  function show(fault: ScheduleFault): void {
    theirTours.show(schedule === theirTours.schedule);
    if (!isPicture(view.tab)) showTab('trucks');
    const stop = stopsAtFault(schedule.vehicles, fault).at(0);
    if (stop) stopSelection.choose(stop);
  }
</script>

<FirstFew items={schedule.faults} atFirst={2}>
  {#snippet row(fault)}<button class="line" onclick={() => show(fault)}>{fault.message}</button>{/snippet}
</FirstFew>

<style>
  button {
    color: var(--fault);
  }
</style>
