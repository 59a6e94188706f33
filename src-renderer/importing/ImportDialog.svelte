<script lang="ts">
  import type { Remark } from '@shared/import/overrides';
  import { formatNumber } from '@shared/values/numbers';
  import { listed, say, sayStressed } from '@shared/messages/say';
  import Dialog from '../controls/Dialog.svelte';
  import { importing } from './importing.svelte';
  import ImportSettings from './ImportSettings.svelte';
  import Readings from './Readings.svelte';
  import SheetPreview from './SheetPreview.svelte';

  const { preview, error, progress, overrides, asked } = $derived(importing);
  const cancel = (): void => importing.end(null);
</script>

{#snippet remark({ message, offer }: Remark)}
  {message}
  {#if offer}
    <button
      type="button"
      onclick={() => importing.override({ absent: [...(overrides.absent ?? []), offer] })}
    >
      {say('import.dialog.treatAsAbsent', { text: offer })}
    </button>
  {/if}
{/snippet}

<Dialog
  title={preview
    ? say('import.dialog.title', { files: listed(preview.files) })
    : say(error ? 'import.dialog.failed' : 'import.dialog.opening')}
  size={preview ? 'large' : 'small'}
  oncancel={cancel}
  onsubmit={() => importing.accept()}
>
  {#if preview}
    {#if asked}<Readings question={asked.question} answer={asked.answer} />{/if}
    <div class="layout">
      <SheetPreview {preview} />
      <ImportSettings {preview} />
      {#if error || preview.faults.length + preview.notices.length > 0}
        <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
        <ul tabindex="0" aria-label={say('import.dialog.remarks')}>
          {#if error}<li class="fault">{error}</li>{/if}
          {#each preview.faults as fault, k (k)}<li class="fault">{@render remark(fault)}</li>{/each}
          {#each preview.notices as notice, k (k)}<li>{@render remark(notice)}</li>{/each}
        </ul>
      {/if}
    </div>
  {:else if error}
    <p class="error" role="alert">{error}</p>
  {:else}
    <label>
      {say('import.dialog.working', { stage: progress?.stage ?? '' })}
      <progress value={progress?.share}></progress>
    </label>
  {/if}

  {#snippet footer()}
    {#if preview}
      {@const { totals, faultCount } = preview}
      <p class="grow" role="status" data-testid="import-summary">
        {#if progress}
          {say('import.dialog.working', { stage: progress.stage })}
        {:else if totals && !error}
          {@const figures = {
            ...totals,
            supply: formatNumber(totals.supply),
            demand: formatNumber(totals.demand),
          }}
          {#each sayStressed('import.dialog.totals', figures) as { text, strong }, k (k)}{#if strong}<b>
                {text}
              </b>{:else}{text}{/if}{/each}
        {:else if preview.question}
          {say('import.dialog.chooseReading')}
        {:else}
          {say('import.dialog.cannotImport')}
        {/if}
      </p>
      {#if importing.replacesTable}<p class="muted">
          {say('import.dialog.replaces')}
        </p>{/if}
      <button type="button" onclick={cancel}>{say('import.dialog.cancel')}</button>
      <button
        class="primary"
        disabled={!preview.canImport || error !== null}
        {@attach (button) => button.focus()}
      >
        {faultCount > 0 && preview.canImport
          ? say('import.dialog.acceptWithFaults', { count: faultCount })
          : say('import.dialog.accept')}
      </button>
    {:else}
      <button type="button" data-first onclick={cancel}>
        {say(error ? 'import.dialog.close' : 'import.dialog.cancel')}
      </button>
    {/if}
  {/snippet}
</Dialog>

<style>
  .layout {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr) 250px;
    column-gap: 20px;
    min-height: 0;
  }

  ul {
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

  .fault {
    border-color: var(--fault);
    color: var(--fault);
  }

  .error {
    user-select: text;
  }

  progress {
    display: block;
    width: 100%;
    margin-top: 6px;
  }
</style>
