<script lang="ts">
  import { say } from '@shared/messages/say';
  import { counted } from '@shared/plan/wording';
  import type { CellRef } from '@shared/problem/problem';
  import type { Fault } from '@shared/problem/faults';
  import { editor } from '../grid/editor.svelte';
  import { selection } from '../sheets/selection.svelte';
  import ClockRemedies from './ClockRemedies.svelte';

  const SHOWN = 30;
  const { faults }: { faults: { list: readonly Fault[]; count: number } } = $props();

  // Typing the first cost makes every other route lack one, which is one thing to say.
  const lacksCost = ({ cell, isMissing }: Fault): boolean =>
    Boolean(isMissing) && (cell?.field ?? 'cost') === 'cost';
  const others = $derived(faults.list.filter((fault) => !lacksCost(fault)));
  const firstCost = $derived(faults.list.find(lacksCost));
  const count = $derived(faults.count - faults.list.length + others.length + Number(firstCost !== undefined));
  const shown = $derived(
    [...(firstCost ? [{ ...firstCost, message: say('answer.missingCosts') }] : []), ...others].slice(
      0,
      SHOWN,
    ),
  );

  function goTo(cell: CellRef): void {
    selection.showCell(cell);
    editor.focus();
  }
</script>

<section>
  <h2 data-testid="headline">{say('answer.noPlan')}</h2>
  <p class="muted">
    {say('answer.toPutRight', counted(count))}
  </p>
  <ul>
    {#each shown as { cell, message, isMissing, remedy }, k (k)}
      <li class={{ missing: isMissing || remedy }}>
        {#if cell}<button class="line" onclick={() => goTo(cell)}>{message}</button>{:else}<p>
            {message}
          </p>{/if}
        {#if cell && remedy}
          <ClockRemedies {cell} {remedy} isFirst={shown[k - 1]?.remedy !== remedy} />
        {/if}
      </li>
    {/each}
  </ul>
  {#if count > SHOWN}<p class="muted">{say('answer.andMore', counted(count - SHOWN))}</p>{/if}
</section>

<style>
  h2 {
    margin-top: 4px;
    font-size: 20px;
  }

  li {
    margin: 8px 0;
    padding-left: 10px;
    border-left: 2px solid var(--fault);
  }

  .missing {
    border-color: var(--warning);
  }
</style>
