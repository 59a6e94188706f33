<!-- A list box that draws only the rows in view. -->
<script lang="ts" generics="Item">
  import { untrack, type Snippet } from 'svelte';

  interface Props {
    label: string;
    items: readonly Item[];
    /** The index of the chosen item, or -1 if none is chosen. */
    chosen: number;
    /** The index of a row to highlight without choosing it. */
    pointed?: number;
    rowHeight?: number;
    /** The list's greatest height, in rows. Without a limit, the list fills its parent. */
    mostRows?: number;
    onchoose: (item: Item) => void;
    onpoint?: (item: Item | null) => void;
    row: Snippet<[Item]>;
  }

  const {
    label,
    items,
    chosen,
    pointed = -1,
    rowHeight = 26,
    mostRows,
    onchoose,
    onpoint,
    row,
  }: Props = $props();
  const id = $props.id();
  let element = $state<HTMLElement>();
  let scrollTop = $state(0);
  let height = $state(0);
  let isNew = true;

  const page = $derived(Math.max(1, Math.floor(height / rowHeight)));
  const first = $derived(Math.max(0, Math.min(Math.floor(scrollTop / rowHeight), items.length - page) - 2));
  const drawn = $derived(items.slice(first, first + page + 5));

  $effect(() => {
    const index = pointed >= 0 && !element?.matches(':hover') ? pointed : chosen;
    untrack(() => {
      // A new list shows its top, whatever happens to be chosen.
      if (!element || index < 0 || height === 0 || isNew) return;
      scrollTop = Math.min(index * rowHeight, Math.max(scrollTop, (index + 1) * rowHeight - height));
      element.scrollTop = scrollTop;
    });
    isNew = false;
  });

  function onkeydown(event: KeyboardEvent): void {
    const target = {
      ArrowDown: chosen + 1,
      ArrowUp: chosen - 1,
      PageDown: chosen + page,
      PageUp: chosen - page,
      Home: 0,
      End: Infinity,
      Enter: chosen,
    }[event.key];
    if (target === undefined || items.length === 0 || event.altKey) return;
    event.preventDefault();
    onchoose(items[Math.max(0, Math.min(items.length - 1, target))]);
  }
</script>

<div
  class="list"
  role="listbox"
  tabindex="0"
  aria-label={label}
  aria-activedescendant={chosen >= first && chosen < first + drawn.length ? `${id}-${chosen}` : undefined}
  style:height={mostRows ? `${Math.min(mostRows, items.length) * rowHeight}px` : undefined}
  bind:this={element}
  bind:clientHeight={height}
  onscroll={({ currentTarget }) => (scrollTop = currentTarget.scrollTop)}
  onmouseleave={() => onpoint?.(null)}
  {onkeydown}
>
  <div style:height="{items.length * rowHeight}px" style:padding-top="{first * rowHeight}px">
    {#each drawn as item, k (first + k)}
      <div
        id="{id}-{first + k}"
        class={['option', { pointed: first + k === pointed }]}
        role="option"
        tabindex="-1"
        aria-selected={first + k === chosen}
        aria-posinset={first + k + 1}
        aria-setsize={items.length}
        style:height="{rowHeight}px"
        onmousedown={(event) => {
          event.preventDefault();
          element?.focus();
          onchoose(item);
        }}
        onmouseenter={() => onpoint?.(item)}
      >
        {@render row(item)}
      </div>
    {/each}
  </div>
</div>

<style>
  .list {
    min-height: 0;
    overflow: hidden auto;
    overflow-anchor: none;
    border-radius: 4px;
    outline-offset: -2px;
  }

  .option {
    display: flex;
    gap: 8px;
    align-items: center;
    padding: 0 6px;
    border-radius: 4px;
  }

  .option:hover,
  .pointed {
    background: var(--hover);
  }

  .option[aria-selected='true'] {
    background: var(--tint);
  }
</style>
