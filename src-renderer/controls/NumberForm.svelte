<!-- A one-line form: a field for a number within limits, and a button that submits it. -->
<script lang="ts">
  import { say } from '@shared/messages/say';
  import { typedNumber } from '../commands/time-source';

  interface Props {
    label: string;
    action: string;
    least: number;
    most: number;
    onuse: (value: number) => void;
  }

  const { label, action, least, most, onuse }: Props = $props();
  let text = $state('');
  let isBad = $state(false);

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    const value = typedNumber(text);
    isBad = !(value >= least && value <= most);
    if (!isBad) onuse(value);
  }
</script>

<form {onsubmit}>
  <div class="row">
    <label class="row grow">
      <span class="grow">{label}</span><input inputmode="decimal" aria-invalid={isBad} bind:value={text} />
    </label>
    <button>{action}</button>
  </div>
  {#if isBad}<p role="alert">{say('number.outOfRange', { least, most })}</p>{/if}
</form>

<style>
  input {
    width: 56px;
  }

  p {
    color: var(--fault);
  }
</style>
