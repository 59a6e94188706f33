<!-- Asks whether to restore the unsaved work that is in the recovery log. -->
<script lang="ts">
  import { say } from '@shared/messages/say';
  import Dialog from '../controls/Dialog.svelte';
  import { app } from '../state/app.svelte';
  import { answerRecovery } from '../commands/files';
</script>

<Dialog title={say('recover.title')} oncancel={null} onsubmit={() => answerRecovery(true).catch(app.report)}>
  <p>
    {say('recover.text')}
  </p>

  {#snippet footer()}
    <button type="button" onclick={() => answerRecovery(false).catch(app.report)}>
      {say('recover.discard')}
    </button>
    <button class="primary" data-first>{say('recover.accept')}</button>
  {/snippet}
</Dialog>
