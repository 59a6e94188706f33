<script lang="ts">
  import { TAB_COMMANDS } from '@shared/menus';
  import { say } from '@shared/messages/say';
  import { run } from '../commands/run';
  import { shortcutOf } from '../commands/shortcuts';
  import { view } from '../state/view.svelte';

  function onkeydown(event: KeyboardEvent): void {
    const { tabs } = view;
    const at = tabs.indexOf(view.tab);
    const target = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined || event.altKey) return;
    event.preventDefault();
    view.tab = tabs[(target + tabs.length) % tabs.length];
    document.getElementById(`tab-${view.tab}`)?.focus();
  }
</script>

<div class="tabs" role="tablist" aria-label={say('tab.all')}>
  {#each view.tabs as tab (tab)}
    <button
      id="tab-{tab}"
      role="tab"
      title={shortcutOf(TAB_COMMANDS[tab])}
      tabindex={view.tab === tab ? 0 : -1}
      aria-selected={view.tab === tab}
      aria-controls="sheet"
      onmousedown={(event) => event.preventDefault()}
      onclick={() => run(TAB_COMMANDS[tab])}
      {onkeydown}
    >
      {say(`tab.${tab}`)}
    </button>
  {/each}
</div>

<style>
  .tabs {
    display: flex;
    padding: 0 6px;
    box-shadow: inset 0 -1px var(--line);
  }

  button {
    height: 32px;
    padding: 2px 12px 0;
    border: 0;
    border-bottom: 2px solid transparent;
    border-radius: 0;
    outline-offset: -2px;
    background: none;
    color: var(--muted);
    font-weight: 600;
  }

  [aria-selected='true'] {
    border-color: var(--accent);
    color: var(--accent);
  }
</style>
