<script lang="ts">
  import Dialog from '../controls/Dialog.svelte';
  import { app } from '../state/app.svelte';
  import { answerRecovery } from '../commands/files';
</script>

<Dialog
  title="Recover your unsaved work?"
  oncancel={null}
  onsubmit={() => answerRecovery(true).catch(app.report)}
>
  <p>
    Soonest did not close properly last time, and a table had changes that were not saved. They can be brought
    back as you left them.
  </p>

  {#snippet footer()}
    <button type="button" onclick={() => answerRecovery(false).catch(app.report)}>Discard it</button>
    <button class="primary" data-first>Recover</button>
  {/snippet}
</Dialog>
