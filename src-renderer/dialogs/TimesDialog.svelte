<!-- The dialog that chooses the source of travel times, and the settings of that source. -->
<script lang="ts">
  import { say } from '@shared/messages/say';
  import {
    fieldLength,
    TIME_SOURCES,
    USUAL_DETOUR,
    type Times,
    type TimeSource,
  } from '@shared/problem/problem';
  import { usualRoads } from '@shared/problem/roads';
  import { roadsKey } from '@shared/roads/matrix';
  import { SOURCES } from '@shared/times/sources';
  import { formatNumber } from '@shared/values/numbers';
  import {
    closingEdit,
    countTypedTimes,
    isSpeed,
    routesWithoutTime,
    sourceEdits,
    typedNumber,
    applySourceEdits,
  } from '../commands/time-source';
  import { showTab } from '../commands/view-actions';
  import Choice from '../controls/Choice.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { app, fileName } from '../state/app.svelte';
  import { desktop } from '../state/bridge';
  import { doc } from '../state/document.svelte';
  import { openMap } from '../state/roads.svelte';
  import { view } from '../state/view.svelte';
  import { RoadDraft } from './road-draft.svelte';
  import RoadChoices from './RoadChoices.svelte';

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

  let draft = $state(new RoadDraft(before?.roads ?? usualRoads('')));
  /** The path of an extract that was chosen in this dialog, and has not been read yet. */
  let mapPath = $state<string>();

  const picked = $derived(source === 'typed' ? undefined : SOURCES[source]);
  const mapName = $derived(mapPath === undefined ? before?.roads?.map : fileName(mapPath));
  const speed = $derived(speedText.trim() === '' ? null : typedNumber(speedText));
  const detour = $derived(picked?.usesDetour ? typedNumber(detourText) : (before?.detour ?? USUAL_DETOUR));
  const isBadSpeed = $derived(Boolean(picked?.takesSpeed) && speed !== null && !isSpeed(speed));
  const isBadDetour = $derived(!(detour >= 1 && Number.isFinite(detour)));
  const isValid = $derived(
    !isBadSpeed &&
      !isBadDetour &&
      measure !== 'cost' &&
      (!picked?.usesMap || Boolean(mapName && draft.choices)),
  );

  /** Turns to the tab or layer in which the new source's numbers are typed. */
  function showSource(): void {
    if (picked?.usesLegs) showTab('legs');
    else if (picked?.usesDistances && !doc.problem.values.distance) view.layer = 'distance';
    else if (picked?.usesCoordinates && !view.tabs.includes('map')) showTab('suppliers');
  }

  function apply(): void {
    const roads =
      picked?.usesMap && mapName
        ? { ...usualRoads(mapName), changes: before?.roads?.changes ?? [], ...draft.choices }
        : before?.roads;
    const newSpeed = picked?.takesSpeed ? speed : (before?.speed ?? null);
    const times =
      source === 'typed' ? undefined : { source, speed: newSpeed, detour, ...(roads && { roads }) };
    const keyOf = (each?: Times): string =>
      [each?.source, each?.speed, each?.detour, each?.roads && roadsKey(each.roads)].join();
    if (keyOf(times) !== keyOf(before) || (times && clearsTyped))
      applySourceEdits([
        ...sourceEdits(doc.problem, times, clearsTyped),
        ...(keepsClosed ? [closingEdit(closed)] : []),
      ]);
    if (times?.source !== before?.source) showSource();
  }

  function onsubmit(): void {
    if (!isValid) return;
    if (picked?.usesMap && mapPath !== undefined) openMap.choose(mapPath, apply).catch(app.report);
    else apply();
    app.dialog = null;
  }

  async function pickMap(): Promise<void> {
    mapPath = (await desktop.chooseFiles('map'))[0] ?? mapPath;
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
      {#if picked?.usesMap}
        <span>{say('map.title')}</span>
        <div class="row">
          <span class={['grow', 'clip', { muted: !mapName }]}>{mapName ?? say('roads.noMap')}</span>
          <button type="button" onclick={() => pickMap().catch(app.report)}>{say('roads.choose')}</button>
        </div>
        <RoadChoices bind:draft />
      {:else if picked?.takesSpeed}
        <label>
          <span>{say('source.speed')}</span><input
            bind:value={speedText}
            inputmode="decimal"
            aria-invalid={isBadSpeed}
          />
        </label>
        {#if isBadSpeed}<p class="hint fault" role="alert">{say('source.badSpeed')}</p>{/if}
      {/if}
      {#if picked?.usesDetour}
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
      {#if before}<p>{say(before.roads ? 'source.dropsRoads' : 'source.dropsEstimates')}</p>{/if}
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
    <button class="primary" disabled={!isValid}>{say('options.apply')}</button>
  {/snippet}
</Dialog>
