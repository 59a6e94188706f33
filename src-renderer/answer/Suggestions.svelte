<script lang="ts">
  import { suggestedChange } from '@shared/plan/change-wording';
  import { wordsOf } from '@shared/plan/measure-words';
  import type { Suggestion } from '@shared/plan/plan';
  import { sayTime } from '@shared/plan/wording';
  import { cellsEdit } from '@shared/problem/edits';
  import { editor } from '../grid/editor.svelte';
  import { selection } from '../grid/selection.svelte';
  import { app } from '../state/app.svelte';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';

  const { suggestions } = $derived(planning);
  const words = $derived(wordsOf(doc.problem));

  function apply(suggestion: Suggestion): void {
    const { field, index, value } = suggestion;
    app.say(`Applied: ${suggestedChange(doc.problem, suggestion)}. Undo takes it back.`);
    doc.change([cellsEdit(field, [[index, value]])]);
    selection.showCell({ field, index });
    editor.focus();
  }
</script>

<section aria-label={words.improve}>
  <h3 class="section-title">{words.improve}</h3>
  {#each suggestions?.found ?? [] as suggestion (suggestion)}
    {@const change = `${suggestedChange(doc.problem, suggestion)}:`}
    {@const result = `${words.result.toLowerCase()} ${sayTime(doc.problem, suggestion.completionTime)}`}
    <div class="row">
      <p class="grow">{change} <b>{result}</b></p>
      <button aria-label="Apply {change} {result}" onclick={() => apply(suggestion)}>Apply</button>
    </div>
  {:else}
    <p class="muted">
      {#if !suggestions}Looking…{:else if suggestions.exhaustive}No single change helps: it would take two or
        more together.{:else}None of the likeliest single changes helps.{/if}
    </p>
  {/each}
</section>

<style>
  .row {
    margin-top: 6px;
    font-size: 12.5px;
    line-height: 1.35;
  }

  button {
    height: 24px;
    padding: 0 8px;
  }

  b {
    font-weight: 600;
    white-space: nowrap;
  }
</style>
