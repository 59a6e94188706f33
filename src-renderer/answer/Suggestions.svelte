<!-- Changes to the problem that would give an earlier completion time, each with a button that applies it. -->
<script lang="ts">
  import { say, sayStressed } from '@shared/messages/say';
  import { suggestedChange } from '@shared/plan/change-wording';
  import type { Suggestion } from '@shared/plan/plan';
  import { suggestedCell, suggestionEdits } from '@shared/plan/suggestion-edits';
  import { sayTime } from '@shared/plan/wording';
  import Stressed from '../controls/Stressed.svelte';
  import { editor } from '../grid/editor.svelte';
  import { selection } from '../sheets/selection.svelte';
  import { app } from '../state/app.svelte';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';
  import { view } from '../state/view.svelte';

  const { suggestions } = $derived(planning);
  const { measure } = $derived(doc.problem.settings);
  const outcome = $derived(suggestions?.exhaustive ? 'none' : 'noneLikely');
  const title = $derived(say('answer.improve.title', { measure }));

  function apply(suggestion: Suggestion): void {
    const cell = suggestedCell(suggestion);
    app.say(say('answer.improve.applied', { change: suggestedChange(doc.problem, suggestion) }));
    const edits = suggestionEdits(doc.problem, suggestion);
    doc.change(edits);
    const last = (doc.problem.vehicles?.length ?? 0) - 1;
    if (view.tab === 'trucks') return;
    if (edits[0]?.kind === 'vehicles')
      selection.showInList('vehicles', { field: 'vehicles', index: last, detail: 'name' });
    else if (cell) selection.showCell(cell);
    editor.focus();
  }
</script>

<section aria-label={title}>
  <h3 class="section-title">{title}</h3>
  {#each suggestions?.found ?? [] as suggestion (suggestion)}
    {@const values = {
      measure,
      change: suggestedChange(doc.problem, suggestion),
      time: sayTime(doc.problem, suggestion.completionTime),
    }}
    <div class="row">
      <p class="grow"><Stressed parts={sayStressed('answer.improve.suggestion', values)} /></p>
      <button
        class="small"
        aria-label={say('answer.improve.applyThis', { suggestion: say('answer.improve.suggestion', values) })}
        onclick={() => apply(suggestion)}
      >
        {say('answer.improve.apply')}
      </button>
    </div>
  {:else}
    <p class="muted">
      {say(
        !suggestions
          ? 'answer.improve.looking'
          : planning.answer?.schedule
            ? `fleet.improve.${outcome}`
            : `answer.improve.${outcome}`,
      )}
    </p>
  {/each}
</section>

<style>
  .row {
    margin-top: 6px;
    font-size: 12.5px;
    line-height: 1.35;
  }

  p :global(b) {
    font-weight: 600;
    white-space: nowrap;
  }
</style>
