<!--
  A chart of a value that changes in steps over time. The parent must give the same facts as text, for screen
  readers.
-->
<script lang="ts">
  import { ticks } from '@shared/plan/chart-axes';
  import { showTime } from '@shared/plan/wording';
  import { doc } from '../state/document.svelte';

  interface Point {
    time: number;
    value: number;
  }

  interface Props {
    label: string;
    points: readonly Point[];
    times: [number, number];
    values: [number, number];
    formatValue: (value: number) => string;
    /** The indices of two points to draw large: `chosen` is solid, and `pointed` is hollow. */
    chosen?: number;
    pointed?: number;
    onchoose?: (index: number) => void;
    onpoint?: (index: number) => void;
  }

  const {
    label,
    points,
    times,
    values,
    formatValue,
    chosen = -1,
    pointed = -1,
    onchoose,
    onpoint,
  }: Props = $props();
  const TOP = 10;
  const RIGHT = 18;
  const BOTTOM = 22;
  const MOST_DOTS = 60;
  let width = $state(0);
  let height = $state(0);

  const { timeFormat } = $derived(doc.problem.settings);
  const valueTicks = $derived(ticks(...values, Math.max(3, Math.floor(height / 34))));
  const left = $derived(12 + 7.4 * Math.max(...valueTicks.map((value) => formatValue(value).length)));
  const share = (value: number, [low, high]: [number, number]): number =>
    high > low ? (value - low) / (high - low) : 0.5;
  const x = (time: number): number => left + share(time, times) * (width - left - RIGHT);
  const y = (value: number): number => height - BOTTOM - share(value, values) * (height - TOP - BOTTOM);
  const path = $derived(
    points
      .map(({ time, value }, k) => (k === 0 ? `M${x(time)} ${y(value)}` : `H${x(time)}V${y(value)}`))
      .join(''),
  );

  function nearest({ offsetX }: MouseEvent): number {
    const distances = points.map(({ time }) => Math.abs(x(time) - offsetX));
    return distances.indexOf(Math.min(...distances));
  }
</script>

<div bind:clientWidth={width} bind:clientHeight={height}>
  <!-- svelte-ignore a11y_no_noninteractive_element_interactions (the list beside the chart does the same by keyboard) -->
  <svg
    role="img"
    aria-label={label}
    class={{ choosable: onchoose }}
    onmousedown={(event) => onchoose?.(nearest(event))}
    onmousemove={(event) => onpoint?.(nearest(event))}
    onmouseleave={() => onpoint?.(-1)}
  >
    {#if width > 0}
      {#each valueTicks as value (value)}
        <line x1={left} x2={width - RIGHT} y1={y(value)} y2={y(value)} />
        <text x={left - 8} y={y(value) + 4} text-anchor="end">{formatValue(value)}</text>
      {/each}
      {#each ticks(...times, Math.max(3, Math.floor(width / 56)), timeFormat) as time (time)}
        <line x1={x(time)} x2={x(time)} y1={TOP} y2={height - BOTTOM + 3} />
        <text x={x(time)} y={height - 5} text-anchor="middle">{showTime(doc.problem, time)}</text>
      {/each}
      <path d={path} />
      {#each points as { time, value }, k (k)}
        {#if k === chosen || k === pointed || (onchoose && points.length <= MOST_DOTS)}
          <circle
            class={{ hollow: k !== chosen }}
            cx={x(time)}
            cy={y(value)}
            r={k === chosen || k === pointed ? 5.5 : 3}
          />
        {/if}
      {/each}
    {/if}
  </svg>
</div>

<style>
  div {
    position: relative;
    flex: 1;
    min-height: 0;
  }

  svg {
    position: absolute;
    width: 100%;
    height: 100%;
  }

  svg * {
    pointer-events: none;
  }

  .choosable {
    cursor: pointer;
  }

  line {
    stroke: var(--line);
  }

  text {
    fill: var(--muted);
    font-size: 11px;
  }

  path,
  circle {
    fill: none;
    stroke: var(--accent);
    stroke-width: 2;
  }

  circle {
    fill: var(--accent);
  }

  .hollow {
    fill: var(--surface);
  }
</style>
