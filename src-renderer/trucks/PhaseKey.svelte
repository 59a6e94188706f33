<!-- The key to the parts of a trip's bar. -->
<script lang="ts">
  import { numberedStops } from '@shared/fleet/numbered-stops';
  import { say } from '@shared/messages/say';
  import type { VehicleRow } from './rows';

  const { rows }: { rows: readonly VehicleRow[] } = $props();
  const phases = $derived([
    'loading',
    'driving',
    ...(rows.some(({ vehicle }) => numberedStops(vehicle).some(({ wait }) => wait > 0))
      ? (['waiting'] as const)
      : []),
    'unloading',
    'back',
    ...(rows.some(({ shift }) => shift.start >= 0 || shift.end >= 0) ? (['shift'] as const) : []),
  ] as const);
</script>

<div>
  {#each phases as phase (phase)}
    <span class="key muted">
      <i class={phase} style:background="var(--{phase})"></i>{say(`fleet.phase.${phase}`)}
    </span>
  {/each}
</div>

<style>
  .key {
    margin-left: 8px;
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
</style>
