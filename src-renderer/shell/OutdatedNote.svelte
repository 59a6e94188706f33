<!-- A note that the app is running on an older Electron than it was built for. -->
<script lang="ts">
  import { say } from '@shared/messages/say';
  import { app } from '../state/app.svelte';
</script>

{#if app.outdatedElectron !== null}
  <p class="muted" role="note">
    {say('shell.outdated', { version: app.outdatedElectron })}
  </p>
{/if}

<style>
  p {
    font-size: 12px;
  }
</style>
