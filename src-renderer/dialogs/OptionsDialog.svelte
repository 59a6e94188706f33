<!-- The dialog for the plan's options: how ties and shortages are settled, the time allowed, and the start. -->
<script lang="ts">
  import { holdsTimes, totalKind } from '@shared/plan/measure-words';
  import { clockFaults, scheduleClockFaults } from '@shared/problem/by-clock';
  import type { Preference, ShortageRule } from '@shared/problem/problem';
  import { dateOfStart, timeOfStart } from '@shared/values/local-time';
  import { readStart } from '@shared/values/read-clock';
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
  const isAboutStart = [...clockFaults(doc.problem), ...scheduleClockFaults(doc.problem)].some(
    ({ remedy }) => remedy === 'start' || remedy === 'nextDay',
  );
  let time = $state(timeOfStart(settings.start ?? ''));
  let date = $state(dateOfStart(settings.start ?? '') ?? '');
  const start = $derived(readStart(`${date} ${time}`));
  const isStartBad = $derived(measure === 'time' && start === null && time.trim() !== '');
  let withinText = $state(
    settings.within === null ? '' : showPlainTime(settings.within, settings.timeFormat),
  );
  const within = $derived(typedValue(withinText, 'due', settings.timeFormat));

  function onsubmit(): void {
    if (typeof within === 'string' || isStartBad) return;
    const chosen = {
      ...settings,
      measure,
      prefer,
      shortage,
      start,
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
          data-first={isAboutStart || undefined}
          placeholder={say('options.start.example')}
          aria-invalid={isStartBad}
          bind:value={time}
        />
      </label>
      <p class={['hint', isStartBad ? 'fault' : 'muted']} role="status">
        {say(isStartBad ? 'options.start.bad' : 'options.start.hint')}
        {settings.timeFormat === 'plain' ? say('options.start.needsUnit') : ''}
      </p>
      <label>
        <span>{say('options.startDate')}</span><input
          type="date"
          max="9999-12-31"
          disabled={time.trim() === ''}
          bind:value={date}
        />
      </label>{/if}
  </div>

  {#snippet footer()}
    <button type="button" onclick={() => (app.dialog = null)}>{say('options.cancel')}</button>
    <button class="primary" disabled={typeof within === 'string' || isStartBad}>
      {say('options.apply')}
    </button>
  {/snippet}
</Dialog>
