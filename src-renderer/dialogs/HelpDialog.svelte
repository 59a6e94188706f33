<script lang="ts">
  import { COMMAND_IDS, COMMANDS } from '@shared/commands';
  import { say, sayStressed } from '@shared/messages/say';
  import { shortcutOf } from '../commands/shortcuts';
  import Dialog from '../controls/Dialog.svelte';
  import Stressed from '../controls/Stressed.svelte';
  import { app } from '../state/app.svelte';
  import { view } from '../state/view.svelte';

  const ctrl = app.isMac ? 'Cmd' : 'Ctrl';
  const rowsOf = (kind: 'keys' | 'paneKey'): string[][] =>
    COMMAND_IDS.filter((id) => COMMANDS[id][kind]).map((id) => [
      COMMANDS[id].label.replace('…', ''),
      shortcutOf(id),
    ]);
  const groups: Record<string, string[][]> = {
    [say('help.inTable')]: [
      [say('help.do.replace'), say('help.keys.type')],
      [say('help.do.edit'), 'F2'],
      [say('help.do.cancel'), 'Escape'],
      [say('help.do.nextCell'), 'Tab, Enter'],
      [say('help.do.fill'), `${ctrl}+Enter`],
      [say('help.do.selectRange'), say('help.keys.arrows', { modifier: 'Shift' })],
      [say('help.do.selectRow'), say('help.keys.space', { modifier: 'Shift' })],
      [say('help.do.selectColumn'), say('help.keys.space', { modifier: 'Ctrl' })],
      [say('help.do.jump'), say('help.keys.arrows', { modifier: ctrl })],
      [say('help.do.clear'), 'Delete'],
      [say('help.do.clipboard'), `${ctrl}+X, C, V`],
      [say('help.do.nextLayer'), `${ctrl}+Page Down`],
      [say('help.do.menu'), 'Shift+F10'],
    ],
    [say('help.commands')]: rowsOf('keys'),
    ...(view.tabs.includes('trucks') && { [say('help.inSchedule')]: rowsOf('paneKey') }),
  };
</script>

<Dialog title={say('help.title')} size="medium">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <div class="text" role="document" tabindex="0" data-first>
    <p><Stressed parts={sayStressed('help.table')} /></p>
    <p><Stressed parts={sayStressed('help.plan')} /></p>
    <p><Stressed parts={sayStressed('help.roads')} /></p>
    <p><Stressed parts={sayStressed('help.trucks')} /></p>
    <p>{say('help.scope')}</p>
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
      {say('help.about', { version: app.version })}
    </p>
    <button class="primary">{say('help.close')}</button>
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
