<script lang="ts">
  import { say } from '@shared/messages/say';
  import { fieldLength, TIME_SOURCES, USUAL_DETOUR, type TimeSource } from '@shared/problem/problem';
  import { formatNumber } from '@shared/values/numbers';
  import {
    closingEdit,
    countTypedTimes,
    isSpeed,
    routesWithoutTime,
    sourceEdits,
    typedNumber,
  } from '../commands/time-source';
  import { showTab } from '../commands/view-actions';
  import Choice from '../controls/Choice.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { app } from '../state/app.svelte';
  import { doc } from '../state/document.svelte';
  import { view } from '../state/view.svelte';

  const { problem } = doc;
  const { times: before, measure } = problem.settings;
  const sources = (['typed', ...TIME_SOURCES] as const).map(
    (each) => [each, say(`source.name.${each}`)] as const,
  );
  const typedCount = countTypedTimes(problem);
  const closed = routesWithoutTime(problem);

  let source = $state<TimeSource | 'typed'>(before?.source ?? 'typed');
  let speedText = $state(before?.speed ? formatNumber(before.speed) : '');
  let detourText = $state(formatNumber(before?.detour ?? USUAL_DETOUR));
  let keepsClosed = $state(false);
  let clearsTyped = $state(false);

  const speed = $derived(speedText.trim() === '' ? null : typedNumber(speedText));
  const detour = $derived(source === 'line' ? typedNumber(detourText) : (before?.detour ?? USUAL_DETOUR));
  const isBadSpeed = $derived(source !== 'typed' && speed !== null && !isSpeed(speed));
  const isBadDetour = $derived(!(detour >= 1 && Number.isFinite(detour)));
  const isSound = $derived(!isBadSpeed && !isBadDetour && measure !== 'cost');

  /** To where the new source's numbers are typed, if it has none yet. */
  function showSource(): void {
    if (source === 'legs') showTab('legs');
    else if (source === 'distance' && !doc.problem.values.distance) view.layer = 'distance';
    else if (source === 'line' && !view.tabs.includes('map')) showTab('suppliers');
  }

  function onsubmit(): void {
    if (!isSound) return;
    const times = source === 'typed' ? undefined : { source, speed, detour };
    const isSame =
      times?.source === before?.source && times?.speed === before?.speed && times?.detour === before?.detour;
    if (!isSame || (times && clearsTyped))
      doc.change([
        ...sourceEdits(problem, times, clearsTyped),
        ...(keepsClosed ? [closingEdit(closed)] : []),
      ]);
    if (times?.source !== before?.source) showSource();
    app.dialog = null;
  }
</script>

<Dialog title={say('source.title')} {onsubmit}>
  {#if measure === 'cost'}
    <p>{say('source.holdsCosts')}</p>
  {:else}
    <div class="form">
      <Choice
        label={say('source.label')}
        value={source}
        options={sources}
        onchange={(chosen) => (source = chosen)}
      />
      <p class="hint muted">{say(`source.about.${source}`)}</p>
      {#if source !== 'typed'}
        <label>
          <span>{say('source.speed')}</span><input
            bind:value={speedText}
            inputmode="decimal"
            aria-invalid={isBadSpeed}
          />
        </label>
        {#if isBadSpeed}<p class="hint fault" role="alert">{say('source.badSpeed')}</p>{/if}
      {/if}
      {#if source === 'line'}
        <label>
          <span>{say('source.detour')}</span><input
            bind:value={detourText}
            inputmode="decimal"
            aria-invalid={isBadDetour}
          />
        </label>
        <p class={['hint', isBadDetour ? 'fault' : 'muted']} role="status">
          {say(isBadDetour ? 'source.badDetour' : 'source.aboutDetour')}
        </p>
      {/if}
    </div>
    {#if source === 'typed'}
      {#if before}<p>{say('source.dropsEstimates')}</p>{/if}
    {:else if typedCount > 0}
      <p>
        {typedCount === fieldLength(problem, 'time')
          ? say('source.allTyped')
          : say('source.overrides', { count: typedCount })}
      </p>
      <label class="row"><input type="checkbox" bind:checked={clearsTyped} />{say('source.clear')}</label>
      {#if closed.length > 0}<label class="row">
          <input type="checkbox" bind:checked={keepsClosed} />{say('source.keepClosed', {
            count: closed.length,
          })}
        </label>{/if}
    {/if}
  {/if}

  {#snippet footer()}
    <button type="button" onclick={() => (app.dialog = null)}>{say('options.cancel')}</button>
    <button class="primary" disabled={!isSound}>{say('options.apply')}</button>
  {/snippet}
</Dialog>

<style>
  .hint {
    grid-column: 2;
    margin-top: -6px;
    font-size: 12px;
  }

  .fault {
    color: var(--fault);
  }
</style>
