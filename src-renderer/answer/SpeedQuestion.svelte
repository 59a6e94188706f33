<!-- Asks for the average speed that turns distances into travel times. -->
<script lang="ts">
  import { say } from '@shared/messages/say';
  import { withSpeed } from '@shared/times/set-source';
  import { isSpeed, typedNumber, applySourceEdits } from '../commands/time-source';
  import { editor } from '../grid/editor.svelte';
  import { app } from '../state/app.svelte';
  import { doc } from '../state/document.svelte';

  let text = $state('');
  let isBad = $state(false);

  /** Takes the focus only in a document that has just been opened. Later, the user is typing in the grid. */
  function takeFocus(input: HTMLInputElement): () => void {
    const timer = setTimeout(() => {
      if (doc.hasJustCome && !doc.hasNoNumbers && !editor.mode && !app.dialog) input.focus();
    });
    return () => clearTimeout(timer);
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    const speed = typedNumber(text);
    isBad = !isSpeed(speed);
    if (isBad) return;
    applySourceEdits(withSpeed(doc.problem, { speed }));
    editor.focus();
  }
</script>

<form {onsubmit}>
  <div class="row">
    <label class="grow" for="speed">{say('source.askSpeed')}</label>
    <input id="speed" inputmode="decimal" aria-invalid={isBad} bind:value={text} {@attach takeFocus} />
    <button class="primary">{say('source.useSpeed')}</button>
  </div>
  {#if isBad}<p role="alert">{say('source.badSpeed')}</p>{/if}
</form>

<style>
  form {
    margin-top: 6px;
  }

  label {
    font-weight: 600;
  }

  input {
    width: 64px;
  }

  p {
    color: var(--fault);
  }
</style>
