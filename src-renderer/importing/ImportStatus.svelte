<!-- One line that says what accepting the import would do, or why it cannot be accepted yet. -->
<script lang="ts">
  import type { Preview } from '@shared/import/preview';
  import { say, sayStressed } from '@shared/messages/say';
  import { changeLines } from '@shared/update/changes';
  import { showNumber } from '@shared/values/shown-numbers';
  import Stressed from '../controls/Stressed.svelte';
  import { doc } from '../state/document.svelte';
  import { importing } from './importing.svelte';
  import { updating } from './updating.svelte';

  const { preview }: { preview: Preview } = $props();
  const { progress, error, purpose } = $derived(importing);
  const { outcome, undecided } = $derived(updating);
  const { totals } = $derived(preview);
</script>

<p role="status" data-testid="import-summary">
  {#if progress}
    {say('import.dialog.working', { stage: progress.stage })}
  {:else if preview.question}
    {say('import.dialog.chooseReading')}
  {:else if purpose && undecided.length > 0}
    {say('update.status.undecided', { count: undecided.length })}
  {:else if purpose && outcome && importing.canAccept}
    <Stressed
      parts={sayStressed('update.status.changes', { count: changeLines(doc.problem, outcome, 0).count })}
    />
  {:else if !purpose && totals && totals.products > 1 && !error}
    <Stressed parts={sayStressed('import.dialog.totalsOfProduct', totals)} />
  {:else if !purpose && totals && !error}
    <Stressed
      parts={sayStressed('import.dialog.totals', {
        ...totals,
        supply: showNumber(totals.supply),
        demand: showNumber(totals.demand),
      })}
    />
  {:else}
    {say(purpose ? 'update.status.cannot' : 'import.dialog.cannotImport')}
  {/if}
</p>
