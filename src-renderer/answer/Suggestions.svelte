<!-- Changes to the problem that would give an earlier completion time, each with a button that applies it. -->
<script lang="ts">
  import { say, sayStressed } from '@shared/messages/say';
  import { suggestedChange } from '@shared/plan/change-wording';
  import type { Suggestion } from '@shared/plan/plan';
  import { suggestedCell, suggestionEdits } from '@shared/plan/suggestion-edits';
  import { sayTime } from '@shared/plan/wording';
  import { editor } from '../grid/editor.svelte';
  import { selection } from '../sheets/selection.svelte';
  import { app } from '../state/app.svelte';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';
  import ApplyRow from './ApplyRow.svelte';

  const { suggestions } = $derived(planning);
  const { measure } = $derived(doc.problem.settings);
  const outcome = $derived(suggestions?.exhaustive ? 'none' : 'noneLikely');
  const title = $derived(say('answer.improve.title', { measure }));

  function apply(suggestion: Suggestion): void {
    const cell = suggestedCell(suggestion);
    app.say(say('answer.improve.applied', { change: suggestedChange(doc.problem, suggestion) }));
    doc.change(suggestionEdits(doc.problem, suggestion));
    if (cell) selection.showCell(cell);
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
    <ApplyRow
      parts={sayStressed('answer.improve.suggestion', values)}
      text={say('answer.improve.suggestion', values)}
      onapply={() => apply(suggestion)}
    />
  {:else}
    <p class="muted">{say(suggestions ? `answer.improve.${outcome}` : 'answer.improve.looking')}</p>
  {/each}
</section>
