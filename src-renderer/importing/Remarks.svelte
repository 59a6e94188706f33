<!-- The importer's faults and notices, with buttons for any override that would settle them. -->
<script lang="ts">
  import { withAnswer, type Overrides, type Remark } from '@shared/import/overrides';
  import type { Preview } from '@shared/import/preview';
  import { say } from '@shared/messages/say';
  import { importing } from './importing.svelte';
  import { remedyText } from './list-words';
  import { focusNextQuestion } from './next-question';

  const { preview }: { preview: Preview } = $props();
  const { error, overrides } = $derived(importing);

  /** An answered question disappears with its buttons, so the focus moves to the dialog's main button. */
  function answer({ form }: HTMLButtonElement, timesOfDay: boolean): void {
    importing.override({ timesOfDay });
    form?.querySelector<HTMLElement>('.primary')?.focus();
  }

  function mend({ form }: HTMLButtonElement, remedy: Overrides): void {
    importing.override(withAnswer(overrides, remedy));
    void focusNextQuestion(form);
  }
</script>

{#snippet remark({ message, override, offer, remedy }: Remark)}
  {message}
  {#if remedy}
    <button type="button" class="remedy" onclick={({ currentTarget }) => mend(currentTarget, remedy)}>
      {remedyText(remedy, preview.tables)}
    </button>
  {:else if offer}
    <button
      type="button"
      onclick={() => importing.override({ absent: [...(overrides.absent ?? []), offer] })}
    >
      {say('import.dialog.treatAsAbsent', { text: offer })}
    </button>
  {:else if override === 'timesOfDay'}
    <strong>{say('clock.ask.imported')}</strong>
    <button type="button" onclick={({ currentTarget }) => answer(currentTarget, true)}>
      {say('clock.ask.timesOfDay')}
    </button>
    <button type="button" onclick={({ currentTarget }) => answer(currentTarget, false)}>
      {say('clock.ask.afterStart')}
    </button>
  {/if}
{/snippet}

{#if error || preview.faults.length + preview.notices.length > 0}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <ul tabindex="0" aria-label={say('import.dialog.remarks')}>
    {#if error}<li class="fault">{error}</li>{/if}
    {#each preview.faults as fault, k (k)}<li class="fault">{@render remark(fault)}</li>{/each}
    {#each preview.notices as notice, k (k)}<li>{@render remark(notice)}</li>{/each}
  </ul>
{/if}

<style>
  ul {
    flex: none;
    max-height: 132px;
    margin-top: 10px;
    overflow: auto;
    user-select: text;
  }

  li {
    margin-bottom: 4px;
    padding-left: 10px;
    border-left: 2px solid var(--strong-line);
    overflow-wrap: anywhere;
  }

  .remedy {
    display: block;
    height: auto;
    margin: 4px 0 2px;
    padding: 3px 10px;
    color: var(--text);
    text-align: left;
    white-space: normal;
  }

  .fault {
    border-color: var(--fault);
    color: var(--fault);
  }
</style>
