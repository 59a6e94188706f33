<script lang="ts">
  import { app } from '../state/app.svelte';
</script>

{#if app.outdatedElectron !== null}
  <p class="muted" role="note">
    Running on Electron {app.outdatedElectron}, which is out of date. Use an installed Soonest for daily work.
  </p>
{/if}

<style>
  p {
    font-size: 12px;
  }
</style>
