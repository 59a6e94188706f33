<!-- The drop-down list that chooses which product is shown. -->
<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import { COMMANDS } from '@shared/commands';
  import { say } from '@shared/messages/say';
  import { productName } from '@shared/problem/names';
  import { shortcutOf } from '../commands/shortcuts';
  import CommandButton from '../controls/CommandButton.svelte';
  import { editor } from '../grid/editor.svelte';
  import { doc } from '../state/document.svelte';
  import { view } from '../state/view.svelte';

  const ALL = -1;

  const names = $derived(
    doc.problem.products.map(({ off }, product) => {
      const name = productName(doc.problem, product);
      return off ? say('shell.productOff', { name }) : name;
    }),
  );
  /**
   * After a choice by mouse, the focus returns to the grid. With the keyboard the focus stays, so that the
   * user can step through the products.
   */
  let isByPointer = false;

  function onchange({ currentTarget }: { currentTarget: HTMLSelectElement }): void {
    const chosen = Number(currentTarget.value);
    view.product = chosen === ALL ? null : chosen;
    if (isByPointer) editor.focus();
  }

  function onkeydown(event: KeyboardEvent): void {
    isByPointer = false;
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    editor.focus();
  }
</script>

<div class="picker">
  <select
    aria-label={say('shell.product')}
    title={say('shell.withShortcut', { label: COMMANDS.nextProduct.label, keys: shortcutOf('nextProduct') })}
    value={view.product ?? ALL}
    onpointerdown={() => (isByPointer = true)}
    {onchange}
    {onkeydown}
  >
    <option value={ALL}>{say('shell.allLoads')}</option>
    {#each names as name, product (product)}<option value={product}>{name}</option>{/each}
  </select>
  <CommandButton id="editProducts" icon={Pencil} text="" />
</div>

<style>
  .picker {
    display: flex;
    gap: 2px;
    margin: 0 4px 0 2px;
    padding-right: 4px;
    border-right: 1px solid var(--line);
  }

  select {
    max-width: 150px;
    font-weight: 600;
    text-overflow: ellipsis;
  }
</style>
