<script lang="ts">
  import type { Comparison } from '@shared/plan/plan';
  import { sayQuantity } from '@shared/plan/wording';
  import { routeName } from '@shared/problem/problem';
  import { formatNumber } from '@shared/values/numbers';
  import { plural } from '@shared/values/words';
  import PickList from '../controls/PickList.svelte';
  import { selection } from '../grid/selection.svelte';
  import type { Answer } from '../state/answer';
  import { app } from '../state/app.svelte';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';

  const SHOWN_FAULTS = 5;
  const { answer, comparison }: { answer: Answer; comparison: Comparison } = $props();
  const { current, changes, cycles, moved } = $derived(comparison);
  const { route } = $derived(selection);
</script>

<section aria-label="Against the current plan">
  <h3 class="section-title">Against the current plan</h3>
  <p>{answer.aboutCurrent}</p>
  {#each current.faults.slice(0, SHOWN_FAULTS) as fault, k (k)}
    {@const at = fault.route}
    {#if at}<button class="line fault" onclick={() => selection.showRoute(at)}>
        {fault.message}
      </button>{:else}<p class="fault">{fault.message}</p>{/if}
  {/each}
  {#if current.faults.length > SHOWN_FAULTS}<p class="muted">
      And {current.faults.length - SHOWN_FAULTS} more.
    </p>{/if}
  <label class="row">
    <input
      type="checkbox"
      checked={doc.problem.settings.revise}
      onchange={({ currentTarget }) => doc.set({ revise: currentTarget.checked })}
    />
    Change as little as possible
  </label>
  {#if changes.length === 0}
    <p><b>Nothing needs to change.</b></p>
  {:else}
    <p><b>{plural(changes.length, 'route')} to change, {sayQuantity(doc.problem, moved)} moved.</b></p>
    <div class="list">
      <PickList
        label="Changes"
        items={changes}
        chosen={changes.findIndex(({ from, to }) => from === route?.from && to === route.to)}
        mostRows={5}
        onchoose={(change) => selection.showRoute(change)}
      >
        {#snippet row(change)}
          <span class="grow clip">{routeName(doc.problem, change)}</span>
          <span>
            <span class="muted">{formatNumber(change.before)} →</span> <b>{formatNumber(change.after)}</b>
          </span>
        {/snippet}
      </PickList>
    </div>
    {#if cycles}
      <button onclick={() => planning.isCurrent && (app.dialog = 'swaps')}>
        Show as {plural(cycles.length, 'swap')}
      </button>
    {:else}
      <p class="muted">What some places send or receive has changed, so this cannot be told as swaps.</p>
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
