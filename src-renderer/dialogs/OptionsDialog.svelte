<script lang="ts">
  import { totalLabel } from '@shared/plan/wording';
  import type { Preference, Shortage } from '@shared/problem/problem';
  import { readText, valueIn } from '@shared/values/cell-values';
  import { isLocalTime } from '@shared/values/local-time';
  import { formatTime } from '@shared/values/times';
  import { quoted } from '@shared/values/words';
  import Choice from '../controls/Choice.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { markOfTyped } from '../grid/writing';
  import { app } from '../state/app.svelte';
  import { doc } from '../state/document.svelte';

  const PREFERENCE_NAMES: Record<Preference, string> = {
    total: `The least ${totalLabel(doc.problem).toLowerCase()}`,
    'slowest-load': 'The least load arriving last',
    lexicographic: 'The least load at each time, from the last back',
  };
  const SHORTAGE_NAMES: Record<Shortage, string> = {
    fastest: 'Serve whoever makes it finish soonest',
    proportional: 'Give everyone an equal share',
  };

  const { settings } = doc.problem;
  let { prefer, shortage } = $state(settings);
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
    <Choice
      label="If plans tie, prefer"
      value={prefer}
      options={PREFERENCE_NAMES}
      onchange={(chosen) => (prefer = chosen)}
    />
    <Choice
      label="In a shortage"
      value={shortage}
      options={SHORTAGE_NAMES}
      onchange={(chosen) => (shortage = chosen)}
    />
    <label>
      <span>Finish within</span><input
        bind:value={withinText}
        placeholder="as soon as possible"
        aria-invalid={typeof within === 'string'}
      />
    </label>
    <p class={typeof within === 'string' ? 'fault' : 'muted'} role="status">
      {typeof within === 'string'
        ? `${quoted(withinText)} ${within}.`
        : 'With a time here, the plan is the most that can arrive by then, at the least total.'}
    </p>
    <label><span>Start</span><input type="datetime-local" max="9999-12-31T23:59" bind:value={start} /></label>
    <p class="muted">
      With a start, reports also give clock times.{settings.timeFormat === 'plain'
        ? ' Set the unit under "Times in" first.'
        : ''}
    </p>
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
