<!-- The dialog for the plan's options: how ties and shortages are settled, the time allowed, and the start. -->
<script lang="ts">
  import { holdsTimes, totalKind } from '@shared/plan/measure-words';
  import { clockFaults } from '@shared/problem/by-clock';
  import type { Preference, ShortageRule } from '@shared/problem/problem';
  import { isLocalTime } from '@shared/values/local-time';
  import { showPlainTime } from '@shared/values/times';
  import { say } from '@shared/messages/say';
  import Choice from '../controls/Choice.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { app } from '../state/app.svelte';
  import { doc } from '../state/document.svelte';
  import { typedValue } from './typed-value';

  const { settings } = doc.problem;
  let { measure, prefer, shortage } = $state(settings);
  const measureNames = {
    [settings.measure]: say('measure.name', { measure: settings.measure }),
    time: say('measure.name', { measure: 'time' }),
  };
  const preferenceNames: Record<Preference, string> = $derived({
    total: say('options.prefer.total', {
      total: totalKind({ ...doc.problem, settings: { ...settings, measure } }),
    }),
    'slowest-load': say('options.prefer.slowestLoad', { measure }),
    lexicographic: say('options.prefer.lexicographic', { measure }),
  });
  const shortageNames: Record<ShortageRule, string> = $derived({
    fastest: say('options.shortage.fastest', { measure }),
    proportional: say('options.shortage.proportional'),
  });
  const isAboutStart = clockFaults(doc.problem).some(
    ({ remedy }) => remedy === 'start' || remedy === 'nextDay',
  );
  let start = $state(settings.start ?? '');
  let withinText = $state(
    settings.within === null ? '' : showPlainTime(settings.within, settings.timeFormat),
  );
  const within = $derived(typedValue(withinText, 'due', settings.timeFormat));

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

<Dialog title={say('options.title')} size="roomy" {onsubmit}>
  <div class="form">
    {#if !holdsTimes(doc.problem)}<Choice
        label={say('options.measure')}
        value={measure}
        options={measureNames}
        onchange={(chosen) => (measure = chosen)}
      />{/if}
    <Choice
      label={say('options.prefer')}
      value={prefer}
      options={preferenceNames}
      onchange={(chosen) => (prefer = chosen)}
    />
    <Choice
      label={say('options.shortage')}
      value={shortage}
      options={shortageNames}
      onchange={(chosen) => (shortage = chosen)}
    />
    <label>
      <span>{say('options.within', { measure })}</span><input
        bind:value={withinText}
        placeholder={say('options.within.none', { measure })}
        aria-invalid={typeof within === 'string'}
      />
    </label>
    <p class={['hint', typeof within === 'string' ? 'fault' : 'muted']} role="status">
      {typeof within === 'string' ? within : say('options.within.hint', { measure })}
    </p>
    {#if measure === 'time'}<label>
        <span>{say('options.start')}</span><input
          type="datetime-local"
          data-first={isAboutStart || undefined}
          max="9999-12-31T23:59"
          bind:value={start}
        />
      </label>
      <p class="hint muted">
        {say('options.start.hint')}
        {settings.timeFormat === 'plain' ? say('options.start.needsUnit') : ''}
      </p>{/if}
  </div>

  {#snippet footer()}
    <button type="button" onclick={() => (app.dialog = null)}>{say('options.cancel')}</button>
    <button class="primary" disabled={typeof within === 'string'}>{say('options.apply')}</button>
  {/snippet}
</Dialog>
