<!-- Several amounts in one cell, each with what it is of. The cell's note says the same in words. -->
<script lang="ts">
  import type { CellLine } from './sheet';

  const { lines, areLoads }: { lines: readonly CellLine[]; areLoads?: boolean } = $props();
</script>

<span class={['lines', { loads: areLoads }]} aria-hidden="true">
  {#each lines as { amount, name, sign, isShort }, k (k)}
    <b class={['clip', { short: isShort }]}>{amount}</b>
    <span class={['clip', { short: isShort }]}>
      {#if sign}<small>{sign}</small>{/if}{name}
    </span>
  {/each}
</span>

<style>
  .lines {
    display: grid;
    flex: 1 1 0;
    grid-template-columns: auto minmax(0, 1fr);
    column-gap: 4px;
    min-width: 0;
    font-size: 11px;
    font-weight: 400;
    line-height: 14px;
  }

  b {
    text-align: right;
  }

  small {
    margin-right: 2px;
    font-size: 8px;
    vertical-align: 1px;
  }

  .loads :is(b, small) {
    color: var(--accent);
  }

  .short {
    color: var(--warning);
    font-weight: 700;
  }
</style>
