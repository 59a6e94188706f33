<script lang="ts">
  import { say } from '@shared/messages/say';
  import type { Comparison } from '@shared/plan/plan';
  import { counted, sayQuantity } from '@shared/plan/wording';
  import { routeName } from '@shared/problem/problem';
  import { showNumber } from '@shared/values/shown-numbers';
  import { selection } from '../sheets/selection.svelte';
  import type { Answer } from '../state/answer';
  import { app } from '../state/app.svelte';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';
  import FirstFew from './FirstFew.svelte';

  const SHOWN_FAULTS = 1;
  const { answer, comparison }: { answer: Answer; comparison: Comparison } = $props();
  const { changes, cycles, moved } = $derived(comparison);
</script>

<section aria-label={say('answer.current.title')}>
  <h3 class="section-title">{say('answer.current.title')}</h3>
  <p>{answer.aboutCurrent}</p>
  <FirstFew items={answer.currentFaults} atFirst={SHOWN_FAULTS}>
    {#snippet row({ route, message })}
      {#if route}
        <button class="line fault" onclick={() => selection.showRoute(route)}>{message}</button>
      {:else}
        <p class="fault">{message}</p>
      {/if}
    {/snippet}
  </FirstFew>
  {#if changes.length === 0}
    <p><b>{say('plan.current.nothingChanges')}</b></p>
  {:else}
    <details>
      <summary>
        {say('answer.current.changeCount', {
          ...counted(changes.length),
          moved: sayQuantity(doc.problem, moved),
        })}
      </summary>
      <FirstFew items={changes}>
        {#snippet row(change)}
          <button class="line" onclick={() => selection.showRoute(change)}>
            <span class="row">
              <span class="grow clip" title={routeName(doc.problem, change)}>
                {routeName(doc.problem, change)}
              </span>
              <span>
                <span class="muted">{showNumber(change.before)} →</span> <b>{showNumber(change.after)}</b>
              </span>
            </span>
          </button>
        {/snippet}
      </FirstFew>
      {#if !cycles}<p class="muted">{say('answer.current.noSwaps')}</p>{/if}
    </details>
  {/if}
  <div class="row choices">
    <label class="row grow">
      <input
        type="checkbox"
        checked={doc.problem.settings.revise}
        onchange={({ currentTarget }) => doc.set({ revise: currentTarget.checked })}
      />
      {say('answer.current.revise')}
    </label>
    {#if cycles && changes.length > 0}
      <button class="small" onclick={() => planning.isCurrent && (app.dialog = 'swaps')}>
        {say('answer.current.showSwaps', counted(cycles.length))}
      </button>
    {/if}
  </div>
</section>

<style>
  summary {
    margin-top: 2px;
    font-weight: 600;
    cursor: pointer;
  }

  button.line {
    padding-block: 1px;
  }

  .choices {
    flex-wrap: wrap;
    gap: 2px 8px;
    margin-top: 4px;
  }

  label {
    flex-basis: auto;
    gap: 4px;
    margin-left: -4px;
  }

  .fault {
    color: var(--fault);
  }
</style>
