<!-- Compares the schedule with the tours that the dispatcher already had. -->
<script lang="ts">
  import { say } from '@shared/messages/say';
  import { withAllPins } from '@shared/own-schedule/pins';
  import { sayComparison } from '@shared/own-schedule/wording';
  import type { Schedule } from '@shared/plan/schedule';
  import { isPicture } from '@shared/problem/saved-view';
  import { keepTours } from '../commands/own-tours';
  import { run } from '../commands/run';
  import { showTab } from '../commands/view-actions';
  import { doc } from '../state/document.svelte';
  import { areSameDays } from '../state/other-days';
  import { planning } from '../state/planning.svelte';
  import { theirTours } from '../state/their-tours.svelte';
  import { view } from '../state/view.svelte';
  import ScheduleFaults from './ScheduleFaults.svelte';

  const { ours, theirs }: { ours: Schedule; theirs: Schedule } = $props();
  const areKept = $derived(
    areSameDays(withAllPins(ours.vehicles, false), withAllPins(theirs.vehicles, false)),
  );

  function toggleShown(): void {
    theirTours.show(!theirTours.areShown);
    if (!isPicture(view.tab)) showTab('trucks');
  }
</script>

<section data-testid="their-tours">
  <h3 class="section-title">{say('day.theirs.title')}</h3>
  <p>{areKept ? say('day.theirs.same') : sayComparison(doc.problem, theirs.vehicles, ours.vehicles)}</p>
  {#if !areKept}<ScheduleFaults schedule={theirs} />{/if}
  <div class="row">
    {#if areKept}
      <button class="small" onclick={() => run('forgetTours')}>{say('day.theirs.done')}</button>
    {:else}
      <button class="small" aria-pressed={theirTours.areShown} onclick={toggleShown}>
        {say('day.theirs.show')}
      </button>
      <button class="small" disabled={!planning.days} onclick={keepTours}>{say('day.theirs.keep')}</button>
      <button class="small" onclick={() => run('forgetTours')}>{say('day.theirs.takeOurs')}</button>
    {/if}
  </div>
</section>

<style>
  .row {
    flex-wrap: wrap;
    gap: 4px;
    margin-top: 6px;
  }
</style>
