<!-- One stop in a trip's bar: the drive to it, any wait, and the unloading. -->
<script lang="ts">
  import type { DayStop } from '@shared/fleet/numbered-stops';
  import { placeName } from '@shared/problem/names';
  import { stopSelection } from '../sheets/stop-selection.svelte';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';
  import { setsOff } from './rows';
  import { stopInWords } from './wording';

  const { stop }: { stop: DayStop } = $props();
  const { trip, arrival, leaves, wait } = $derived(stop);
  const schedule = $derived(planning.answer?.schedule);
  const from = $derived(setsOff(stop));
  const percent = (part: number, whole: number): string => `${(100 * part) / (whole || 1)}%`;
</script>

<!-- The sentence is made only for the stop that is pointed at, as a screen may show a thousand. -->
<span
  role="presentation"
  data-testid="stop"
  class={{
    late: stop.isLate,
    related: stopSelection.related.has(stop),
    chosen: stopSelection.chosen === stop,
  }}
  style:left={percent(from - trip.start, trip.back - trip.start)}
  style:width={percent(leaves - from, trip.back - trip.start)}
  style:--driven={percent(arrival - wait - from, leaves - from)}
  style:--arrived={percent(arrival - from, leaves - from)}
  onpointerenter={({ currentTarget }) => (currentTarget.title = stopInWords(doc.problem, stop))}
  onpointerdown={(event) => {
    event.stopPropagation();
    stopSelection.choose(stop);
  }}
>
  {#if schedule?.tours}<b>{stop.number}</b>{/if}
  {stop.isLate ? '! ' : ''}{arrival === schedule?.completionTime ? '◆ ' : ''}{placeName(
    doc.problem,
    'consumers',
    stop.to,
  )}
</span>

<style>
  /* The wait is a gap, through which the hatching shows. */
  span {
    --way: var(--driving);
    position: absolute;
    inset-block: 0;
    overflow: hidden;
    background:
      linear-gradient(
        to right,
        var(--way) var(--driven),
        transparent var(--driven) var(--arrived),
        var(--unloading) var(--arrived)
      ),
      var(--waiting);
    box-shadow: inset -1px 0 var(--surface);
    text-indent: 3px;
    text-overflow: ellipsis;
  }

  .late {
    --way: var(--late);
  }

  .related {
    outline: 1px solid var(--accent);
    outline-offset: -1px;
  }

  .chosen {
    z-index: 1;
    outline: 2px solid var(--text);
    outline-offset: 0;
  }
</style>
