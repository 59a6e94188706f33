<script lang="ts">
  import type { CellRef } from '@shared/problem/problem';
  import type { Fault } from '@shared/problem/faults';
  import { editor } from '../grid/editor.svelte';
  import { selection } from '../grid/selection.svelte';

  const SHOWN = 30;
  const { faults }: { faults: { list: readonly Fault[]; count: number } } = $props();

  function goTo(cell: CellRef): void {
    selection.showCell(cell);
    editor.focus();
  }
</script>

<section>
  <h2 data-testid="headline">No plan yet</h2>
  <p class="muted">
    It appears as soon as {faults.count === 1 ? 'this is' : `these ${faults.count} are`} put right.
  </p>
  <ul>
    {#each faults.list.slice(0, SHOWN) as { cell, message }, k (k)}
      <li>
        {#if cell}<button class="line" onclick={() => goTo(cell)}>{message}</button>{:else}<p>
            {message}
          </p>{/if}
      </li>
    {/each}
  </ul>
  {#if faults.count > SHOWN}<p class="muted">And {faults.count - SHOWN} more.</p>{/if}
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
</style>
