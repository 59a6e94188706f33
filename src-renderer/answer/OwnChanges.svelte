<!-- The user's last change to the schedule with its cost, the faults, and the ways to go on. -->
<script lang="ts">
  import { say } from '@shared/messages/say';
  import { pinCount } from '@shared/own-schedule/pins';
  import { sayMoment } from '@shared/own-schedule/wording';
  import type { Schedule } from '@shared/plan/schedule';
  import { run } from '../commands/run';
  import CommandButton from '../controls/CommandButton.svelte';
  import { doc } from '../state/document.svelte';
  import { lastChange } from '../state/last-change.svelte';
  import ScheduleFaults from './ScheduleFaults.svelte';

  const { schedule }: { schedule: Schedule } = $props();
  const isKept = $derived(doc.problem.schedule?.isKept);
  const now = $derived(doc.problem.schedule?.now);
  const pins = $derived(pinCount(schedule.vehicles));
</script>

{#if schedule.faults.length > 0}
  <section data-testid="schedule-faults">
    <h3 class="section-title fault">{say('day.faults.title')}</h3>
    <ScheduleFaults {schedule} />
  </section>
{/if}
{#if isKept || lastChange.said}
  <section data-testid="own-changes">
    {#if lastChange.said}
      <p data-testid="last-change">{lastChange.said} <b>{lastChange.cost}</b></p>
    {:else if now !== undefined}
      <button class="line" onclick={() => run('setNow')}>
        {say('day.now.set', { time: sayMoment(doc.problem, now) })}
      </button>
    {:else}
      <p class="muted">{say('day.kept', { pins })}</p>
    {/if}
    {#if isKept}
      <div class="row">
        <CommandButton id="improveRest" quiet={false} />
        <CommandButton id="startAfresh" />
      </div>
    {/if}
  </section>
{/if}

<style>
  .fault {
    color: var(--fault);
  }

  b {
    display: block;
    font-weight: 600;
  }

  .row {
    flex-wrap: wrap;
    gap: 4px;
    margin-top: 6px;
  }

  .row :global(button) {
    height: 24px;
  }
</style>
