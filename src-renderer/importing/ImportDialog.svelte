<!-- The dialog that previews an import or an update, before the user accepts it. -->
<script lang="ts">
  import { listed, say } from '@shared/messages/say';
  import Dialog from '../controls/Dialog.svelte';
  import FilePage from './FilePage.svelte';
  import { importing } from './importing.svelte';
  import ImportStatus from './ImportStatus.svelte';
  import Readings from './Readings.svelte';
  import Remarks from './Remarks.svelte';
  import UpdateChanges from './UpdateChanges.svelte';
  import { updating } from './updating.svelte';

  const PAGES = ['changes', 'file'] as const;
  const TITLES = {
    table: 'import.dialog.title',
    update: 'update.title',
    current: 'update.currentTitle',
  } as const;

  const { preview, error, progress, asked, purpose } = $derived(importing);
  const outcome = $derived(purpose && updating.outcome);
  const cancel = (): void => importing.end(null);

  /** A fault or a question turns to the file's page, which then stays in view until the user leaves it. */
  let page = $state<(typeof PAGES)[number]>('changes');
  $effect(() => {
    if (purpose && preview && !outcome) page = 'file';
  });

  function acceptLabel(faultCount: number): string {
    if (purpose) return say(purpose === 'update' ? 'update.accept' : 'update.acceptCurrent');
    return faultCount > 0 && importing.canAccept
      ? say('import.dialog.acceptWithFaults', { count: faultCount })
      : say('import.dialog.accept');
  }
</script>

<Dialog
  title={preview
    ? say(TITLES[purpose ?? 'table'], { files: listed(preview.files) })
    : say(error ? 'import.dialog.failed' : 'import.dialog.opening')}
  size={preview ? 'large' : 'small'}
  oncancel={cancel}
  onsubmit={() => importing.accept()}
>
  {#if preview}
    {#if asked}<Readings question={asked.question} answer={asked.answer} />{/if}
    {#if purpose}
      <div class="row pages" role="group" aria-label={say('update.pages')}>
        {#each PAGES as each (each)}
          <button
            type="button"
            class="quiet"
            aria-pressed={page === each}
            disabled={each === 'changes' && !outcome}
            onclick={() => (page = each)}
          >
            {say(`update.page.${each}`)}
          </button>
        {/each}
      </div>
    {/if}
    {#if outcome && page === 'changes'}
      <UpdateChanges {outcome} mayAdd={purpose === 'update'} />
      <Remarks {preview} />
    {:else}
      <FilePage {preview} />
    {/if}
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
      <div class="grow">
        <ImportStatus {preview} />
        {#if !purpose && importing.isPasted && !preview.canImport}<p class="muted">
            {say('import.dialog.pasteMore')}
          </p>{/if}
        {#if !purpose && importing.replacesTable}<p class="muted">{say('import.dialog.replaces')}</p>{/if}
      </div>
      {#if importing.maySwitch}
        <button type="button" class="quiet" onclick={() => importing.switchPurpose()}>
          {say(
            !purpose
              ? 'update.updateInstead'
              : importing.replacesTable
                ? 'update.replaceInstead'
                : 'update.openInstead',
          )}
        </button>
      {/if}
      <button type="button" onclick={cancel}>{say('import.dialog.cancel')}</button>
      {#if purpose && outcome && page === 'file' && !updating.isReady}
        <button type="button" class="primary" onclick={() => (page = 'changes')}>
          {say('update.page.changes')}
        </button>
      {:else}
        <button class="primary" disabled={!importing.canAccept} {@attach (button) => button.focus()}>
          {acceptLabel(preview.faultCount)}
        </button>
      {/if}
    {:else}
      <button type="button" data-first onclick={cancel}>
        {say(error ? 'import.dialog.close' : 'import.dialog.cancel')}
      </button>
    {/if}
  {/snippet}
</Dialog>

<style>
  .pages {
    gap: 2px;
    padding-bottom: 6px;
    border-bottom: 1px solid var(--line);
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
