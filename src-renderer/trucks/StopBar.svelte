<!-- One stop in a trip's bar: the drive to it, any wait, the unloading and, after the last, the way back. -->
<script lang="ts">
  import type { DayStop } from '@shared/fleet/numbered-stops';
  import { placeName } from '@shared/problem/names';
  import { stopSelection } from '../sheets/stop-selection.svelte';
  import { doc } from '../state/document.svelte';
  import { pictured } from '../state/their-tours.svelte';
  import { barLabel } from './bar-label';
  import { besideStop, dragging, takesDrops } from './dragging.svelte';
  import PinMark from './PinMark.svelte';
  import { setsOff } from './rows';
  import { stopInWords } from './wording';

  interface Props {
    stop: DayStop;
    endsTrip: boolean;
    /** The pixels in one unit of time. */
    scale: number;
    /** The faults of the stop's trip. */
    faults?: readonly string[];
  }

  const PIN_WIDTH = 13;

  const { stop, endsTrip, scale, faults }: Props = $props();
  const { trip, arrival, leaves, wait } = $derived(stop);
  // The label is measured again only when one of these changes, and not with every new schedule.
  const isNumbered = $derived(pictured.schedule?.tours);
  const isLast = $derived(arrival === pictured.schedule?.completionTime);
  const name = $derived(placeName(doc.problem, 'consumers', stop.to));
  const isRelated = $derived(stopSelection.related.has(stop));
  const isChosen = $derived(stopSelection.chosen === stop);
  const isPinned = $derived(stop.isPinned ?? trip.isPinned);
  const from = $derived(setsOff(stop));
  const until = $derived(endsTrip ? trip.back : leaves);
  const label = $derived(
    barLabel(
      [isNumbered && String(stop.number), stop.isLate && '!', isLast && '◆'].filter(
        (sign) => typeof sign === 'string',
      ),
      name,
      (until - from) * scale - (isPinned ? PIN_WIDTH : 0),
    ),
  );
  const percent = (part: number, whole: number): string => `${(100 * part) / (whole || 1)}%`;
</script>

<!-- The sentence is made only for the stop that is pointed at, as a screen may show a thousand. -->
<span
  role="presentation"
  data-testid="stop"
  class={{
    late: stop.isLate,
    related: isRelated,
    chosen: isChosen,
  }}
  style:left={percent(from - trip.start, trip.back - trip.start)}
  style:width={percent(until - from, trip.back - trip.start)}
  style:--driven={percent(arrival - wait - from, until - from)}
  style:--arrived={percent(arrival - from, until - from)}
  style:--unloaded={percent(leaves - from, until - from)}
  onpointerenter={({ currentTarget }) =>
    (currentTarget.title = [stopInWords(doc.problem, stop), ...(faults ?? [])].join('\n'))}
  onpointerdown={(event) => {
    event.stopPropagation();
    stopSelection.choose(stop);
    dragging.begin(event, stop, event.shiftKey ? 'trip' : 'stop');
  }}
  {@attach takesDrops(besideStop(stop, 'row'))}
>
  {#if isPinned}<PinMark />{/if}<b>{label.signs}</b>
  {label.name}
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
        var(--unloading) var(--arrived) var(--unloaded),
        var(--back) var(--unloaded)
      ),
      var(--waiting);
    box-shadow: inset -1px 0 var(--surface);
    text-indent: 3px;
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
