<!-- How the files are read: their tables with the kind of each, and one table's cells beside its controls. -->
<script lang="ts">
  import type { Preview } from '@shared/import/preview';
  import { say } from '@shared/messages/say';
  import { importing } from './importing.svelte';
  import ImportSettings from './ImportSettings.svelte';
  import { isList } from './list-answers';
  import ListFields from './ListFields.svelte';
  import { focusNextQuestion } from './next-question';
  import Remarks from './Remarks.svelte';
  import SheetPreview from './SheetPreview.svelte';
  import TableKinds from './TableKinds.svelte';
  import UnusedTable from './UnusedTable.svelte';

  const { preview }: { preview: Preview } = $props();
  const table = $derived(importing.shownTable);
  const isMatrix = $derived(!table || table.kind === 'table');

  /** The keyboard starts at the main button, unless the files cannot come in yet or a remedy is known. */
  function startAtQuestion(page: HTMLElement): void {
    setTimeout(() => {
      const needsAnswer = !preview.canImport || preview.faults.some(({ remedy }) => remedy);
      if (needsAnswer && !importing.asked) void focusNextQuestion(page.closest('form'));
    });
  }
</script>

<div class={['page', { matrix: isMatrix }]} {@attach startAtQuestion}>
  <div class="top row">
    <div class="grow"><TableKinds tables={preview.tables} /></div>
    {#if isMatrix}
      <div class={['keys row', { overCells: preview.tables.length <= 1 }]}>
        <span class="names">{say('import.preview.names')}</span>
        {#each ['supply', 'demand', 'time'] as const as role (role)}
          <span class={role}>{say(`field.${role}`)}</span>
        {/each}
      </div>
    {/if}
  </div>
  <div class="controls">
    {#if table && isList(table)}
      {#key `${table.name} ${table.kind}`}<ListFields {table} />{/key}
    {:else if table && !isMatrix}
      <UnusedTable {table} />
    {/if}
    <ImportSettings {preview} {isMatrix} />
  </div>
  <SheetPreview sheet={preview.sheets[table?.sheet ?? preview.guessed.sheet]} {table} />
  <div class="remarks"><Remarks {preview} /></div>
</div>

<style>
  .page {
    --controls: 470px;
    --gap: 20px;
    display: grid;
    flex: 1;
    grid-template:
      'top top' auto
      'cells controls' minmax(0, 1fr)
      'remarks controls' auto / minmax(0, 1fr) var(--controls);
    column-gap: var(--gap);
    min-height: 0;
  }

  .matrix {
    --controls: 310px;
  }

  .top {
    grid-area: top;
    margin-bottom: 8px;
  }

  .controls {
    grid-area: controls;
    padding: 0 3px 3px;
    overflow: auto;
  }

  .remarks {
    grid-area: remarks;
  }

  .keys {
    gap: 4px;
    font-size: 12px;
  }

  .overCells {
    margin-right: calc(var(--controls) + var(--gap));
  }

  .keys span {
    padding: 1px 8px;
    border-radius: 4px;
  }

  .names {
    background: var(--hover);
    font-weight: 600;
  }

  .supply {
    background: var(--supply-tint);
  }

  .demand {
    background: var(--demand-tint);
  }

  .time {
    background: var(--tint);
  }
</style>
