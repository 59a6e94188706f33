<!-- Each table of the files, with what it was taken for. Its name shows it, and its drop-down list changes its kind. -->
<script lang="ts">
  import { rangeAddress, splitTableName } from '@shared/import/addresses';
  import type { TableKind } from '@shared/import/overrides';
  import type { PreviewTable } from '@shared/import/preview';
  import { say } from '@shared/messages/say';
  import { importing } from './importing.svelte';
  import { kindsFor, lacksColumn } from './list-answers';
  import { kindName } from './list-words';
  import { moveOnAtEnter } from './next-question';

  const { tables }: { tables: readonly PreviewTable[] } = $props();
  const { shownTable, purpose } = $derived(importing);
</script>

<ul aria-label={say('import.kinds.title')}>
  {#each tables as table, k (k)}
    {@const { name, kind } = table}
    {@const { sheet, range } = splitTableName(name)}
    <li class={{ shown: tables.length > 1 && table === shownTable, unused: kind === 'skip' }}>
      {#if tables.length > 1}
        <button
          type="button"
          class="quiet"
          title={name}
          aria-pressed={table === shownTable}
          onclick={() => importing.show(table)}
        >
          <span class="clip">{sheet}</span>
          {#if range}<span class="range">{rangeAddress(range)}</span>{/if}
          {#if lacksColumn(table)}<span class="asks" role="img" aria-label={say('import.kinds.asks')}>
              ?
            </span>{/if}
        </button>
      {:else}
        <span class="muted">{say('import.kinds.takenFor')}</span>
      {/if}
      <select
        aria-label={say('import.kinds.of', { name })}
        value={kind}
        onchange={({ currentTarget }) => importing.setKind(table, currentTarget.value as TableKind)}
        onkeydown={moveOnAtEnter}
      >
        {#each new Set([...kindsFor(purpose), kind]) as each (each)}<option value={each}>
            {kindName(each)}
          </option>{/each}
      </select>
    </li>
  {/each}
</ul>

<style>
  ul {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 4px 8px;
    max-height: 98px;
    overflow: auto;
  }

  li {
    display: flex;
    gap: 2px;
    align-items: center;
    padding: 3px;
    border: 1px solid var(--line);
    border-radius: 8px;
  }

  li:only-child {
    gap: 8px;
    padding-left: 0;
    border: 0;
  }

  .shown {
    border-color: var(--accent);
    background: var(--tint);
  }

  button {
    max-width: 260px;
    font-weight: 600;
  }

  .unused:not(.shown) {
    color: var(--muted);
  }

  .range,
  .unused button {
    font-weight: 400;
  }

  .asks {
    flex: none;
    width: 18px;
    border-radius: 9px;
    background: var(--warning-tint);
    color: var(--warning);
    line-height: 18px;
  }
</style>
