<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import { COMMANDS } from '@shared/commands';
  import { say } from '@shared/messages/say';
  import { goodsName } from '@shared/problem/names';
  import { shortcutOf } from '../commands/shortcuts';
  import CommandButton from '../controls/CommandButton.svelte';
  import { editor } from '../grid/editor.svelte';
  import { doc } from '../state/document.svelte';
  import { view } from '../state/view.svelte';

  const ALL = -1;

  const names = $derived(
    (doc.problem.goods ?? []).map(({ off }, goods) => {
      const name = goodsName(doc.problem, goods);
      return off ? say('shell.goodsOff', { name }) : name;
    }),
  );
  /** The keyboard steps through the goods, and stays here. After a click, typing belongs to the table. */
  let isByPointer = false;

  function onchange({ currentTarget }: { currentTarget: HTMLSelectElement }): void {
    const chosen = Number(currentTarget.value);
    view.goods = chosen === ALL ? null : chosen;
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
    aria-label={say('shell.goods')}
    title={say('shell.withShortcut', { label: COMMANDS.nextGoods.label, keys: shortcutOf('nextGoods') })}
    value={view.goods ?? ALL}
    onpointerdown={() => (isByPointer = true)}
    {onchange}
    {onkeydown}
  >
    <option value={ALL}>{say('shell.allLoads')}</option>
    {#each names as name, goods (goods)}<option value={goods}>{name}</option>{/each}
  </select>
  <CommandButton id="editGoods" icon={Pencil} text="" />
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
