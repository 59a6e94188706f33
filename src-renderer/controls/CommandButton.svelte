<!-- A button that runs a command. A click leaves the focus where it was. -->
<script lang="ts">
  import { COMMANDS, type CommandId } from '@shared/commands';
  import type { Component } from 'svelte';
  import { say } from '@shared/messages/say';
  import { isChecked, isPossible, run } from '../commands/run';
  import { shortcutOf } from '../commands/shortcuts';

  interface Props {
    id: CommandId;
    icon?: Component<{ size: number }>;
    /** Text to show in place of the command's label. An empty string shows the icon alone. */
    text?: string;
    quiet?: boolean;
  }

  const { id, icon: Icon, text, quiet = true }: Props = $props();
  const label = $derived(COMMANDS[id].label.replace('…', ''));
</script>

<button
  class={{ quiet }}
  title={shortcutOf(id) ? say('shell.withShortcut', { label, keys: shortcutOf(id) }) : undefined}
  aria-label={text === '' ? label : undefined}
  aria-pressed={COMMANDS[id].toggles ? isChecked(id) : undefined}
  disabled={!isPossible(id)}
  onmousedown={(event) => event.preventDefault()}
  onclick={() => run(id)}
>
  {#if Icon}<Icon size={15} />{/if}{text ?? label}
</button>
