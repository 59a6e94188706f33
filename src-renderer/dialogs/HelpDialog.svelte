<script lang="ts">
  import { COMMAND_IDS, COMMANDS } from '@shared/commands';
  import { shortcutOf } from '../commands/shortcuts';
  import Dialog from '../controls/Dialog.svelte';
  import { app } from '../state/app.svelte';

  const ctrl = app.isMac ? 'Cmd' : 'Ctrl';
  const groups = {
    'In the table': [
      ['Replace a value', 'Type'],
      ['Edit a value', 'F2'],
      ['Cancel the edit', 'Escape'],
      ['Next cell', 'Tab, Enter'],
      ['Enter it in all selected cells', `${ctrl}+Enter`],
      ['Select a range', 'Shift+arrows'],
      ['Select the row', 'Shift+Space'],
      ['Select the column', 'Ctrl+Space'],
      ['Jump to the edge', `${ctrl}+arrows`],
      ['Clear', 'Delete'],
      ['Cut, copy, paste', `${ctrl}+X, C, V`],
      ['Next layer, such as costs', `${ctrl}+Page Down`],
      ["The cell's menu", 'Shift+F10'],
    ],
    Commands: COMMAND_IDS.filter(shortcutOf).map((id) => [
      COMMANDS[id].label.replace('…', ''),
      shortcutOf(id),
    ]),
  };
</script>

<Dialog title="Help" size="medium">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <div class="text" role="document" tabindex="0" data-first>
    <p>
      Suppliers go down the left and consumers along the top, with the <b>travel time</b> where they meet:
      2.5, 1:30 or 90 min. An empty cell means no route.
      <b>Supply</b> is at the right and <b>demand</b> at the bottom, and they need not balance.
    </p>
    <p>
      Soonest delivers as much as it can, then finishes as soon as it can, then keeps the total of load × time
      (or cost) least. Loads show in bold in the cells.
      <b>◆</b> marks those that arrive last, <b>■</b> a committed load, and <b>▲ ▼</b> a change from the current
      plan.
    </p>
    <p>
      It plans one kind of goods on direct trips, whose times do not depend on the load. It does not plan
      vehicles' tours.
    </p>
    {#each Object.entries(groups) as [title, rows] (title)}
      <h3 class="section-title">{title}</h3>
      <dl>
        {#each rows as [action, keys] (action)}<div class="row">
            <dt class="grow">{action}</dt>
            <dd class="muted">{keys}</dd>
          </div>{/each}
      </dl>
    {/each}
  </div>

  {#snippet footer()}
    <p class="muted grow">
      Soonest {app.version}. The step-by-step method is that of I. Bobyk and I. Oleksiv (2004).
    </p>
    <button class="primary">Close</button>
  {/snippet}
</Dialog>

<style>
  .text {
    display: grid;
    gap: 8px;
    padding-right: 8px;
    overflow: auto;
    outline: none;
  }

  h3 {
    margin: 10px 0 0;
  }

  dl {
    columns: 2;
    column-gap: 40px;
  }

  .row {
    padding: 2px 0;
    border-bottom: 1px solid var(--line);
  }
</style>
