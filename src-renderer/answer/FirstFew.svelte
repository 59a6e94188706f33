<!-- A list that grows on request, so that it needs no scroll bar of its own. -->
<script lang="ts" generics="Item">
  import { say } from '@shared/messages/say';
  import { counted } from '@shared/plan/wording';
  import type { Snippet } from 'svelte';

  const BATCH = 50;
  const {
    items,
    atFirst = BATCH,
    row,
  }: { items: readonly Item[]; atFirst?: number; row: Snippet<[Item, number]> } = $props();
  let added = $state(0);
  const shown = $derived(items.slice(0, atFirst + added));
</script>

{#each shown as item, k (k)}{@render row(item, k)}{/each}
{#if items.length > shown.length}
  <button class="line link" onclick={() => (added += BATCH)}>
    {say('answer.showMore', counted(items.length - shown.length))}
  </button>
{/if}
