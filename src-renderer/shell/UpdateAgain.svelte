<!-- A button that repeats the last update from the same files. -->
<script lang="ts">
  import { listed, say } from '@shared/messages/say';
  import CommandButton from '../controls/CommandButton.svelte';
  import { app, fileName } from '../state/app.svelte';
</script>

{#if app.lastUpdate.length > 0}
  <div>
    <CommandButton
      id="updateAgain"
      text={say('update.again', { files: listed(app.lastUpdate.map(fileName), 3) })}
    />
  </div>
{/if}

<style>
  div {
    position: absolute;
    top: 2px;
    right: 6px;
    max-width: calc(100% - 440px);
    overflow: hidden;
    white-space: nowrap;
  }
</style>
