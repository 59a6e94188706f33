<script lang="ts">
  import { holdsTimes, MEASURE_WORDS } from '@shared/plan/measure-words';
  import { totalLabel } from '@shared/plan/wording';
  import type { Preference, Shortage } from '@shared/problem/problem';
  import { readText, valueIn } from '@shared/values/cell-values';
  import { isLocalTime } from '@shared/values/local-time';
  import { formatTime } from '@shared/values/times';
  import { quoted } from '@shared/messages/say';
  import Choice from '../controls/Choice.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { markOfTyped } from '../grid/writing';
  import { app } from '../state/app.svelte';
  import { doc } from '../state/document.svelte';

  const { settings } = doc.problem;
  let { measure, prefer, shortage } = $state(settings);
  const words = $derived(MEASURE_WORDS[measure]);
  const measureNames = {
    [settings.measure]: MEASURE_WORDS[settings.measure].plural,
    time: MEASURE_WORDS.time.plural,
  };
  const preferenceNames: Record<Preference, string> = $derived({
    total: `The least ${totalLabel({ ...doc.problem, settings: { ...settings, measure } }).toLowerCase()}`,
    'slowest-load': words.leastLastLoad,
    lexicographic: `The least load at each ${words.noun}, from the last back`,
  });
  const shortageNames: Record<Shortage, string> = $derived({
    fastest: words.bestInShortage,
    proportional: 'Give everyone an equal share',
  });
  let start = $state(settings.start ?? '');
  let withinText = $state(settings.within === null ? '' : formatTime(settings.within, settings.timeFormat));
  const within = $derived(
    valueIn(
      settings.timeFormat,
      readText(withinText, 'due', markOfTyped(withinText, app.decimalMark)),
      'due',
    ),
  );

  function onsubmit(): void {
    if (typeof within === 'string') return;
    const chosen = {
      ...settings,
      measure,
      prefer,
      shortage,
      start: isLocalTime(start) ? start : null,
      within: within >= 0 ? within : null,
    };
    if (JSON.stringify(chosen) !== JSON.stringify(settings)) doc.set(chosen);
    app.dialog = null;
  }
</script>

<Dialog title="Plan options" {onsubmit}>
  <div class="form">
    {#if !holdsTimes(doc.problem)}<Choice
        label="The table holds"
        value={measure}
        options={measureNames}
        onchange={(chosen) => (measure = chosen)}
      />{/if}
    <Choice
      label="If plans tie, prefer"
      value={prefer}
      options={preferenceNames}
      onchange={(chosen) => (prefer = chosen)}
    />
    <Choice
      label="In a shortage"
      value={shortage}
      options={shortageNames}
      onchange={(chosen) => (shortage = chosen)}
    />
    <label>
      <span>{words.withinOption}</span><input
        bind:value={withinText}
        placeholder={words.noLimit}
        aria-invalid={typeof within === 'string'}
      />
    </label>
    <p class={typeof within === 'string' ? 'fault' : 'muted'} role="status">
      {typeof within === 'string' ? `${quoted(withinText)} ${within}.` : words.withinHint}
    </p>
    {#if measure === 'time'}<label>
        <span>Start</span><input type="datetime-local" max="9999-12-31T23:59" bind:value={start} />
      </label>
      <p class="muted">
        With a start, reports also give clock times.{settings.timeFormat === 'plain'
          ? ' Set the unit under "Times in" first.'
          : ''}
      </p>{/if}
  </div>

  {#snippet footer()}
    <button type="button" onclick={() => (app.dialog = null)}>Cancel</button>
    <button class="primary" disabled={typeof within === 'string'}>Apply</button>
  {/snippet}
</Dialog>

<style>
  p {
    grid-column: 2;
    margin-top: -6px;
    font-size: 12px;
  }

  .fault {
    color: var(--fault);
  }
</style>
