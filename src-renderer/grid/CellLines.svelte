<!-- Several amounts in one cell, each with its product's name. The cell's note says the same in words. -->
<script lang="ts">
  import PlaceName from '../controls/PlaceName.svelte';
  import type { CellLine } from './sheet';

  const { lines, areLoads, isLast }: { lines: readonly CellLine[]; areLoads?: boolean; isLast?: boolean } =
    $props();
</script>

<span class={['lines', { loads: areLoads }]} aria-hidden="true">
  {#each lines as { amount, name, sign, isShort }, k (k)}
    <b class={['clip', { short: isShort }]}>{amount}</b>
    <span class={['of', { short: isShort }]}>
      {#if sign}<small>{sign}</small>{/if}<PlaceName {name} />
    </span>
  {/each}
  {#if isLast}<span class="last">◆</span>{/if}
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

  .of {
    display: grid;
    grid-auto-columns: minmax(0, max-content);
    grid-auto-flow: column;
    column-gap: 2px;
    overflow: hidden;
    color: var(--muted);
  }

  small {
    font-size: 8px;
  }

  /* A name that ends in a number must not run into the route's time. */
  .loads {
    margin-right: 8px;
  }

  .last {
    position: absolute;
    top: 1px;
    right: 8px;
  }

  .loads :is(b, small, .last) {
    color: var(--accent);
  }

  .short {
    color: var(--warning);
    font-weight: 700;
  }
</style>
