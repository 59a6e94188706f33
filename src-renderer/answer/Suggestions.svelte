<script lang="ts">
  import { suggestedChange } from '@shared/plan/change-wording';
  import type { Suggestion } from '@shared/plan/plan';
  import { sayTime } from '@shared/plan/wording';
  import { cellsEdit } from '@shared/problem/edits';
  import { editor } from '../grid/editor.svelte';
  import { selection } from '../grid/selection.svelte';
  import { app } from '../state/app.svelte';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';

  const { suggestions } = $derived(planning);

  function apply(suggestion: Suggestion): void {
    const { field, index, value } = suggestion;
    app.say(`Applied: ${suggestedChange(doc.problem, suggestion)}. Undo takes it back.`);
    doc.change([cellsEdit(field, [[index, value]])]);
    selection.showCell({ field, index });
    editor.focus();
  }
</script>

<section aria-label="What would make it faster">
  <h3 class="section-title">What would make it faster</h3>
  {#each suggestions?.found ?? [] as suggestion (suggestion)}
    <button class="line" title="Apply this change" onclick={() => apply(suggestion)}>
      {suggestedChange(doc.problem, suggestion)}:
      <b>finishes in {sayTime(doc.problem, suggestion.completionTime)}</b>
    </button>
  {:else}
    <p class="muted">
      {#if !suggestions}Looking…{:else if suggestions.exhaustive}No single change helps: more than one thing
        holds this time.{:else}None of the likeliest single changes helps.{/if}
    </p>
  {/each}
</section>

<style>
  b {
    color: var(--accent);
    font-weight: 600;
    white-space: nowrap;
  }
</style>
