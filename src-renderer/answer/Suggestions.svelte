<script lang="ts">
  import { say, sayStressed } from '@shared/messages/say';
  import { suggestedChange } from '@shared/plan/change-wording';
  import type { Suggestion } from '@shared/plan/plan';
  import { sayTime } from '@shared/plan/wording';
  import { clockBy, clockIn, withClock } from '@shared/problem/by-clock';
  import { cellsEdit, type Edit } from '@shared/problem/edits';
  import Stressed from '../controls/Stressed.svelte';
  import { editor } from '../grid/editor.svelte';
  import { selection } from '../sheets/selection.svelte';
  import { app } from '../state/app.svelte';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';

  const { suggestions } = $derived(planning);
  const { measure } = $derived(doc.problem.settings);
  const title = $derived(say('answer.improve.title', { measure }));

  /** A ready time that is by the clock stays so. */
  function editFor({ field, index, value, goods }: Suggestion): Edit {
    const { settings, suppliers } = doc.problem;
    if (!clockIn(doc.problem, { field, index })) return cellsEdit(field, [[index, value]], goods);
    const place = withClock(suppliers[index], clockBy(settings, value));
    return { kind: 'place', side: 'suppliers', index, place };
  }

  function apply(suggestion: Suggestion): void {
    const { field, index, goods } = suggestion;
    app.say(say('answer.improve.applied', { change: suggestedChange(doc.problem, suggestion) }));
    doc.change([editFor(suggestion)]);
    selection.showCell({ field, index, goods });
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
      <p class="grow"><Stressed stretches={sayStressed('answer.improve.suggestion', values)} /></p>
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
          : suggestions.exhaustive
            ? 'answer.improve.none'
            : 'answer.improve.noneLikely',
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
