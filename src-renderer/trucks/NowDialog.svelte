<!-- Asks what time it is. -->
<script lang="ts">
  import { say } from '@shared/messages/say';
  import { setNow } from '../commands/during-day';
  import Dialog from '../controls/Dialog.svelte';
  import { app } from '../state/app.svelte';
  import { doc } from '../state/document.svelte';
  import NowField from './NowField.svelte';
  import { nowText, typedNow } from './typed-now';

  const { settings, schedule } = doc.problem;
  let text = $state(nowText(settings, schedule?.now, app.decimalMark));
  let refused = $state<string>();
  const now = $derived(typedNow(settings, text, app.decimalMark));

  function close(time: number | undefined): void {
    setNow(time);
    app.dialog = null;
  }

  function onsubmit(): void {
    if (typeof now === 'string') refused = text;
    else close(Number.isNaN(now) ? undefined : now);
  }
</script>

<Dialog title={say('day.now.title')} {onsubmit}>
  <p>{say('day.now.about')}</p>
  <NowField label={say('day.now.label')} bind:text fault={refused === text ? String(now) : ''} />

  {#snippet footer()}
    {#if schedule?.now !== undefined}
      <button type="button" onclick={() => close(undefined)}>{say('day.now.clear')}</button>
      <span class="grow"></span>
    {/if}
    <button type="button" onclick={() => (app.dialog = null)}>{say('export.cancel')}</button>
    <button class="primary">{say('day.now.submit')}</button>
  {/snippet}
</Dialog>
