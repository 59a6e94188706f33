<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Search from '@lucide/svelte/icons/search';
  import { DETAIL_MENU } from '@shared/commands';
  import { FIELD_LABELS } from '@shared/problem/problem';
  import CommandButton from '../controls/CommandButton.svelte';
  import MenuButton from '../controls/MenuButton.svelte';
  import { editor } from '../grid/editor.svelte';
  import FindPlace from '../grid/FindPlace.svelte';
  import { view } from '../state/view.svelte';
</script>

<div class="bar">
  <CommandButton id="addSupplier" icon={Plus} text="Supplier" />
  <CommandButton id="addConsumer" icon={Plus} text="Consumer" />
  <MenuButton text="Costs and limits" entries={DETAIL_MENU} />
  {#if view.layers.length > 1}
    <div class="layers" role="group" aria-label="What the cells show">
      {#each view.layers as layer (layer)}
        <button
          class="quiet"
          aria-pressed={view.layer === layer}
          onclick={() => {
            editor.commit();
            view.layer = layer;
            editor.focus();
          }}
        >
          {FIELD_LABELS[layer]}
        </button>
      {/each}
    </div>
  {/if}
  <span class="grow"></span>
  {#if view.isFinding}<FindPlace />{:else}<CommandButton id="find" icon={Search} text="" />{/if}
</div>

<style>
  .bar {
    display: flex;
    flex-wrap: wrap;
    gap: 2px;
    align-items: center;
    padding: 4px 8px 4px 6px;
    border-bottom: 1px solid var(--line);
  }

  .layers {
    display: flex;
    margin-left: 6px;
    padding-left: 8px;
    border-left: 1px solid var(--line);
  }
</style>
