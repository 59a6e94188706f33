<script lang="ts">
  import type { Remark } from '@shared/import/overrides';
  import { formatNumber } from '@shared/values/numbers';
  import { listed } from '@shared/messages/say';
  import { plural } from '@shared/values/words';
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
      Treat {offer} as no route
    </button>
  {/if}
{/snippet}

<Dialog
  title={preview ? `Import ${listed(preview.files)}` : error ? 'This file cannot be opened' : 'Opening'}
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
        <ul tabindex="0" aria-label="Faults and notices">
          {#if error}<li class="fault">{error}</li>{/if}
          {#each preview.faults as fault, k (k)}<li class="fault">{@render remark(fault)}</li>{/each}
          {#each preview.notices as notice, k (k)}<li>{@render remark(notice)}</li>{/each}
        </ul>
      {/if}
    </div>
  {:else if error}
    <p class="error" role="alert">{error}</p>
  {:else}
    <label>{progress?.stage}… <progress value={progress?.share}></progress></label>
  {/if}

  {#snippet footer()}
    {#if preview}
      {@const { totals, faultCount } = preview}
      <p class="grow" role="status" data-testid="import-summary">
        {#if progress}
          {progress.stage}…
        {:else if totals && !error}
          <b>{plural(totals.suppliers, 'supplier')}</b> with {formatNumber(totals.supply)} ·
          <b>{plural(totals.consumers, 'consumer')}</b>
          needing {formatNumber(totals.demand)} · {plural(totals.routes, 'route')}
        {:else if preview.question}
          Choose a reading above, or change how it is read.
        {:else}
          It cannot be imported like this. Change how it is read, or mend the file.
        {/if}
      </p>
      {#if importing.replacesTable}<p class="muted">
          It replaces the open table. Undo brings that back.
        </p>{/if}
      <button type="button" onclick={cancel}>Cancel</button>
      <button
        class="primary"
        disabled={!preview.canImport || error !== null}
        {@attach (button) => button.focus()}
      >
        {faultCount > 0 && preview.canImport ? `Import, with ${faultCount} to mend` : 'Import'}
      </button>
    {:else}
      <button type="button" data-first onclick={cancel}>{error ? 'Close' : 'Cancel'}</button>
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
