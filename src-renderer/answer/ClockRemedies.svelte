<!-- Buttons that mend a fault in a time that was given as a time of day. -->
<script lang="ts">
  import { hasFleet } from '@shared/fleet/fleet';
  import { say } from '@shared/messages/say';
  import { clockFaults, withClock, type ClockFault } from '@shared/problem/by-clock';
  import { defaultStart } from '@shared/problem/default-start';
  import { settingsEdit, type Edit } from '@shared/problem/edits';
  import { isClockField, sideOf } from '@shared/problem/fields';
  import type { CellRef } from '@shared/problem/problem';
  import { onNextDay, showClock } from '@shared/values/clock-times';
  import { run } from '../commands/run';
  import { editor } from '../grid/editor.svelte';
  import { timeFormatEdits } from '../sheets/time-format';
  import { app } from '../state/app.svelte';
  import { doc } from '../state/document.svelte';

  interface Props {
    /** Left out for a vehicle's shift. */
    cell?: CellRef | null;
    remedy: ClockFault['remedy'];
    /** Whether this is the first fault with this remedy. The first also gets a button that mends them all. */
    isFirst: boolean;
  }

  const UNITS = ['minutes', 'hours'] as const;

  const { cell, remedy, isFirst }: Props = $props();
  const similarFaults = $derived(
    isFirst ? clockFaults(doc.problem).filter((fault) => fault.remedy === remedy) : [],
  );
  const offered = $derived(defaultStart(doc.problem, hasFleet(doc.problem)));

  function change(edits: readonly Edit[]): void {
    doc.change(edits);
    editor.focus();
  }

  function toNextDay({ field, index }: CellRef): Edit[] {
    if (!isClockField(field)) return [];
    const side = sideOf(field);
    const place = doc.problem[side].at(index);
    const before = place?.clocks?.[field];
    const clock = before && onNextDay(before);
    return clock ? [{ kind: 'place', side, index, place: withClock(place, field, clock) }] : [];
  }
</script>

<div class="row">
  {#if remedy === 'unit'}
    {#each UNITS as unit (unit)}
      <button onclick={() => change(timeFormatEdits(doc.problem, unit, app.decimalMark))}>
        {say(`clock.remedy.${unit}`)}
      </button>
    {/each}
  {:else if remedy === 'measure'}
    <button onclick={() => run('options')}>{say('command.options')}</button>
  {:else}
    {#if offered}
      {@const { start } = offered}
      <button onclick={() => change([settingsEdit(doc.problem, { start })])}>
        {say('clock.remedy.startAt', { time: showClock(start) })}
      </button>
    {/if}
    {#if remedy === 'nextDay' && cell}
      <button onclick={() => change(toNextDay(cell))}>{say('clock.remedy.nextDay')}</button>
    {/if}
    <button onclick={() => run('options')}>
      {say(doc.problem.settings.start ? 'clock.remedy.changeStart' : 'clock.remedy.setStart')}
    </button>
    {#if remedy === 'nextDay' && similarFaults.length > 1}
      <button onclick={() => change(similarFaults.flatMap((fault) => toNextDay(fault.cell)))}>
        {say('clock.remedy.allNextDay', { count: similarFaults.length })}
      </button>
    {/if}
  {/if}
</div>

<style>
  div {
    flex-wrap: wrap;
    margin: 4px 0 2px;
  }
</style>
