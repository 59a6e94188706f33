<!-- One line that says what accepting the import would do, or why it cannot be accepted yet. -->
<script lang="ts">
  import type { Preview } from '@shared/import/preview';
  import { say, sayStressed, type TextRun } from '@shared/messages/say';
  import { changeLines } from '@shared/update/changes';
  import { showNumber } from '@shared/values/shown-numbers';
  import Stressed from '../controls/Stressed.svelte';
  import { doc } from '../state/document.svelte';
  import { importing } from './importing.svelte';
  import { lacksColumn } from './list-answers';
  import { updating } from './updating.svelte';

  const { preview }: { preview: Preview } = $props();
  const { progress, error, purpose } = $derived(importing);
  const { outcome, undecided } = $derived(updating);
  const { totals } = $derived(preview);

  function totalsText(read: NonNullable<Preview['totals']>): TextRun[] {
    const { products, vehicles, routes, supply, demand } = read;
    const parts = [
      products > 1
        ? sayStressed('import.dialog.totalsOfProduct', read)
        : sayStressed('import.dialog.totals', {
            ...read,
            supply: showNumber(supply),
            demand: showNumber(demand),
          }),
      ...(vehicles > 0 ? [sayStressed('import.dialog.vehicles', { vehicles })] : []),
      routes > 0
        ? sayStressed('import.dialog.routes', { routes })
        : sayStressed(importing.comesWithMap ? 'import.dialog.timesFromMap' : 'import.dialog.timesLater'),
    ];
    return parts.flatMap((part, k) => (k > 0 ? [{ text: ' · ', strong: false }, ...part] : part));
  }
</script>

<p role="status" data-testid="import-summary">
  {#if progress}
    {say('import.dialog.working', { stage: progress.stage })}
  {:else if preview.question && importing.asked}
    {say('import.dialog.chooseReading')}
  {:else if purpose && undecided.length > 0}
    {say('update.status.undecided', { count: undecided.length })}
  {:else if purpose && outcome && importing.canAccept}
    <Stressed
      parts={sayStressed('update.status.changes', { count: changeLines(doc.problem, outcome, 0).count })}
    />
  {:else if !purpose && totals && !error}
    <Stressed parts={totalsText(totals)} />
  {:else if preview.tables.some(lacksColumn)}
    {say('import.dialog.chooseColumns')}
  {:else}
    {say(purpose ? 'update.status.cannot' : 'import.dialog.cannotImport')}
  {/if}
</p>
