<script lang="ts">
  import { say } from '@shared/messages/say';
  import type { Comparison } from '@shared/plan/plan';
  import { counted, sayQuantity } from '@shared/plan/wording';
  import { routeName } from '@shared/problem/problem';
  import { showNumber } from '@shared/values/shown-numbers';
  import PickList from '../controls/PickList.svelte';
  import { selection } from '../grid/selection.svelte';
  import type { Answer } from '../state/answer';
  import { app } from '../state/app.svelte';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';

  const SHOWN_FAULTS = 5;
  const { answer, comparison }: { answer: Answer; comparison: Comparison } = $props();
  const { changes, cycles, moved } = $derived(comparison);
  const { route } = $derived(selection);
</script>

<section aria-label={say('answer.current.title')}>
  <h3 class="section-title">{say('answer.current.title')}</h3>
  <p>{answer.aboutCurrent}</p>
  {#each answer.currentFaults.slice(0, SHOWN_FAULTS) as fault, k (k)}
    {@const at = fault.route}
    {#if at}<button class="line fault" onclick={() => selection.showRoute(at)}>
        {fault.message}
      </button>{:else}<p class="fault">{fault.message}</p>{/if}
  {/each}
  {#if answer.currentFaults.length > SHOWN_FAULTS}<p class="muted">
      {say('answer.andMore', counted(answer.currentFaults.length - SHOWN_FAULTS))}
    </p>{/if}
  <label class="row">
    <input
      type="checkbox"
      checked={doc.problem.settings.revise}
      onchange={({ currentTarget }) => doc.set({ revise: currentTarget.checked })}
    />
    {say('answer.current.revise')}
  </label>
  {#if changes.length === 0}
    <p><b>{say('plan.current.nothingChanges')}</b></p>
  {:else}
    <p>
      <b>
        {say('answer.current.changeCount', {
          ...counted(changes.length),
          moved: sayQuantity(doc.problem, moved),
        })}
      </b>
    </p>
    <div class="list">
      <PickList
        label={say('answer.current.changes')}
        items={changes}
        chosen={changes.findIndex(({ from, to }) => from === route?.from && to === route.to)}
        mostRows={5}
        onchoose={(change) => selection.showRoute(change)}
      >
        {#snippet row(change)}
          <span class="grow clip">{routeName(doc.problem, change)}</span>
          <span>
            <span class="muted">{showNumber(change.before)} →</span> <b>{showNumber(change.after)}</b>
          </span>
        {/snippet}
      </PickList>
    </div>
    {#if cycles}
      <button onclick={() => planning.isCurrent && (app.dialog = 'swaps')}>
        {say('answer.current.showSwaps', counted(cycles.length))}
      </button>
    {:else}
      <p class="muted">{say('answer.current.noSwaps')}</p>
    {/if}
  {/if}
</section>

<style>
  label {
    gap: 4px;
    margin: 6px 0 6px -4px;
  }

  .fault {
    color: var(--fault);
  }

  .list {
    margin: 2px -6px 6px;
  }
</style>
