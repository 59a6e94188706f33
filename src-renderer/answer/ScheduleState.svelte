<!-- How good the schedule is known to be, and whether the search is still improving it. -->
<script lang="ts">
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import { enoughTrucksSentence, scheduleClaim } from '@shared/fleet/wording';
  import { say } from '@shared/messages/say';
  import type { Schedule } from '@shared/plan/schedule';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';

  const { schedule }: { schedule: Schedule } = $props();
  const isProven = $derived(schedule.isProven && schedule.aim === 'soonest');
  const isStopped = $derived(planning.halted.includes('improve'));
</script>

<p data-testid="proof">
  <span class={{ proven: isProven }}>
    {#if isProven}<ShieldCheck size={15} />{/if}{scheduleClaim(doc.problem, schedule)}
  </span>
  {enoughTrucksSentence(doc.problem, schedule)}
</p>
{#if !schedule.isFinal}
  <div class="row" data-testid="improving">
    {#if isStopped}
      <p class="grow muted">{say('fleet.stopped')}</p>
    {:else}
      <label class="grow muted">
        {say('answer.stage', { stage: say('fleet.stage') })}<progress value={planning.improvedShare}
        ></progress>
      </label>
    {/if}
    <button class="small" onclick={() => (isStopped ? planning.retry() : planning.stopImproving())}>
      {say(isStopped ? 'fleet.goOn' : 'answer.stop')}
    </button>
  </div>
{/if}

<style>
  span {
    display: flex;
    gap: 5px;
    font-weight: 600;
  }

  span :global(svg) {
    flex: none;
    margin-top: 2px;
  }

  .proven {
    color: var(--accent);
  }

  .row {
    margin: 6px 0;
  }

  progress {
    display: block;
    width: 100%;
  }
</style>
