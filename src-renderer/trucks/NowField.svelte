<!-- A field for the time of day, with a button that takes it from the clock. -->
<script lang="ts">
  import { say } from '@shared/messages/say';
  import { doc } from '../state/document.svelte';
  import { clockText, hasClock } from './typed-now';

  let { label, text = $bindable(), fault }: { label: string; text: string; fault: string } = $props();
  const { settings } = $derived(doc.problem);
  const id = $props.id();
  let input: HTMLInputElement;

  function takeClock(): void {
    text = clockText(settings, new Date());
    input.focus();
  }
</script>

<div class="form">
  <span><label for={id}>{label}</label></span>
  <div class="row">
    <input
      {id}
      data-first
      aria-invalid={fault !== ''}
      aria-describedby="{id}-hint"
      bind:this={input}
      bind:value={text}
      onfocus={() => input.select()}
    />
    {#if hasClock(settings)}<button type="button" onclick={takeClock}>{say('day.now.takeClock')}</button>{/if}
  </div>
  <p id="{id}-hint" class={['hint', fault ? 'fault' : 'muted']} aria-live="polite">
    {fault || say('day.now.hint', { hasClock: hasClock(settings) })}
  </p>
</div>

<style>
  input {
    width: 140px;
  }
</style>
