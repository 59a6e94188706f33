<!-- One trip, as a bar in four phases. The phases share one element, because a screen may show a thousand trips. -->
<script lang="ts">
  import type { Trip } from '@shared/plan/schedule';
  import { phaseEnds } from './rows';

  interface Props {
    trip: Trip;
    /** The time at the right edge of the chart. */
    end: number;
    label: string;
    title: string;
    isLast: boolean;
    isRelated: boolean;
    isChosen: boolean;
    onchoose: () => void;
  }

  const { trip, end, label, title, isLast, isRelated, isChosen, onchoose }: Props = $props();
  const isLate = $derived(trip.stops.some((stop) => stop.isLate));
  const [loaded, arrived, unloaded] = $derived(phaseEnds(trip).map((share) => `${100 * share}%`));
</script>

<div
  role="presentation"
  data-testid="trip"
  class={{ late: isLate, related: isRelated, chosen: isChosen }}
  style:left="{(100 * trip.start) / end}%"
  style:width="{(100 * (trip.back - trip.start)) / end}%"
  style:--loaded={loaded}
  style:--arrived={arrived}
  style:--unloaded={unloaded}
  {title}
  onpointerdown={onchoose}
>
  <span style:margin-left={loaded}>{isLate ? '! ' : ''}{isLast ? '◆ ' : ''}{label}</span>
</div>

<style>
  div {
    --way: var(--driving);
    position: absolute;
    inset-block: 2px;
    min-width: 2px;
    overflow: hidden;
    border-right: 1px solid var(--surface);
    background: linear-gradient(
      to right,
      var(--loading) var(--loaded),
      var(--way) var(--loaded) var(--arrived),
      var(--unloading) var(--arrived) var(--unloaded),
      var(--back) var(--unloaded)
    );
    font-size: 11px;
    line-height: 18px;
    white-space: nowrap;
    cursor: pointer;
  }

  span {
    display: block;
    padding-left: 3px;
    overflow: hidden;
    text-overflow: ellipsis;
  }

  .late {
    --way: var(--late);
  }

  .related {
    outline: 1px solid var(--accent);
    outline-offset: -1px;
    font-weight: 600;
  }

  .chosen {
    z-index: 1;
    outline: 2px solid var(--text);
    outline-offset: 0;
  }
</style>
