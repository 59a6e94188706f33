<!-- Offers each kind, with what it means, for a table that is not used. -->
<script lang="ts">
  import type { TableKind } from '@shared/import/overrides';
  import type { PreviewTable } from '@shared/import/preview';
  import { say } from '@shared/messages/say';
  import { importing } from './importing.svelte';
  import { kindsFor } from './list-answers';
  import { kindName } from './list-words';
  import { focusNextQuestion } from './next-question';

  const { table }: { table: PreviewTable } = $props();

  function choose({ form }: HTMLButtonElement, kind: TableKind): void {
    importing.setKind(table, kind);
    void focusNextQuestion(form);
  }
</script>

<section>
  <h3 class="section-title">{say('import.kinds.unused')}</h3>
  {#each kindsFor(importing.purpose) as kind (kind)}
    {#if kind !== 'skip'}
      <button type="button" class="line" onclick={({ currentTarget }) => choose(currentTarget, kind)}>
        <b>{kindName(kind)}</b>
        <span class="muted">{say('import.kinds.about', { kind })}</span>
      </button>
    {/if}
  {/each}
</section>

<style>
  section {
    margin-bottom: 16px;
    padding-right: 6px;
  }

  button.line {
    display: grid;
    grid-template-columns: 128px minmax(0, 1fr);
    width: 100%;
    margin: 4px 0 0;
    padding: 4px 8px;
    border: 1px solid var(--line);
  }

  b {
    color: var(--accent);
    font-weight: 600;
  }

  span {
    font-size: 12px;
  }
</style>
