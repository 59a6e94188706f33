<!--
  When each consumer's loads arrive, as a timeline with a row for each consumer, and a chart of the share
  delivered.
-->
<script lang="ts">
  import { listed, say } from '@shared/messages/say';
  import { sayAmount, quantityOfProduct } from '@shared/plan/product-wording';
  import type { Deliveries } from '@shared/plan/plan';
  import { arrivalRows, axisEnd, hasOneUnit, progressOf, type TimelineRow } from '@shared/plan/timeline';
  import { ticks } from '@shared/plan/chart-axes';
  import { clockOf, sayTime, sayTimeAndClock, showTime } from '@shared/plan/wording';
  import type { Problem, Route } from '@shared/problem/problem';
  import { placeName } from '@shared/problem/names';
  import { hasSeveralProducts } from '@shared/problem/products';
  import PickList from '../controls/PickList.svelte';
  import { selection } from '../sheets/selection.svelte';
  import { view } from '../state/view.svelte';
  import StepChart from './StepChart.svelte';

  const MOST_LOADS_OF_PRODUCTS = 12;

  interface Props {
    problem: Problem;
    deliveries: Deliveries;
    /** Whether the deliveries cover a single product, as opposed to all products. */
    isOfOneProduct: boolean;
  }

  const { problem, deliveries, isOfOneProduct }: Props = $props();
  const namesProducts = $derived(!isOfOneProduct && hasSeveralProducts(problem));
  const countsOrders = $derived(namesProducts && !hasOneUnit(problem));
  const { timeFormat } = $derived(problem.settings);
  const clock = $derived(clockOf(problem));
  const rows = $derived(arrivalRows(problem, deliveries));
  const end = $derived(axisEnd(rows));
  const finish = $derived(deliveries.completionTime ?? 0);
  /** The column is sized for the completion time, which is the likeliest time to include a date. */
  const clockWidth = $derived(`max(68px, ${(clock?.(finish).length ?? 0) * 7}px)`);
  const along = (time: number): string => `${(100 * time) / end}%`;
  const rowOf = (consumer?: number): number =>
    rows.findIndex((consumerRow) => consumerRow.consumer === consumer);

  const progress = $derived(progressOf(problem, deliveries, !countsOrders));
  const milestones = $derived.by(() => {
    const last = Math.floor(progress[progress.length - 1].value + 1e-9);
    const reached = (share: number): string =>
      sayTime(problem, progress.find(({ value }) => value >= share - 1e-9)?.time ?? finish);
    const said = [
      ...[50, 90].filter((share) => share < last).map((share) => ({ percent: share, time: reached(share) })),
      { percent: last, time: sayTime(problem, finish) },
    ];
    return said.map((milestone) => say('insight.arrivals.milestone', milestone)).join(say('list.separator'));
  });
  const stepAt = (index: number): number =>
    index < 0 ? -1 : progress.map(({ time }) => time).lastIndexOf(rows[index].lastArrival);

  /** Selects the route but not the product, as turning the grid to that product would change this chart. */
  const showRouteOf = ({ from, to }: Route): void => selection.showRoute({ from, to });

  function inWords({ shipments, due }: TimelineRow): string {
    const said = shipments.map(({ from, product, quantity, arrival }) =>
      say('insight.arrivals.load', {
        quantity: namesProducts
          ? sayAmount(problem, { product, quantity })
          : quantityOfProduct(problem, quantity, product),
        name: placeName(problem, 'suppliers', from),
        time: sayTimeAndClock(problem, arrival),
      }),
    );
    const loads = namesProducts ? listed(said, MOST_LOADS_OF_PRODUCTS) : said.join(say('list.separator'));
    return due >= 0
      ? say('insight.arrivals.loadsAndDue', { loads, time: sayTimeAndClock(problem, due) })
      : loads;
  }
</script>

<div class="column rows">
  <div class="axis muted" aria-hidden="true">
    <span class="name">{say('insight.arrivals.legend', { hasDue: Boolean(problem.values.due) })}</span>
    <span class="plot">
      {#each ticks(0, end, 6, timeFormat) as time (time)}<span class="mark" style:left={along(time)}>
          {showTime(problem, time)}
        </span>{/each}
    </span>
    <span class="last">{say('insight.arrivals.last')}</span>
    {#if clock}<span class="last" style:width={clockWidth}>{say('sheet.heading.clock')}</span>{/if}
  </div>
  <PickList
    label={say('insight.arrivals.list')}
    items={rows}
    rowHeight={22}
    chosen={rowOf(selection.places.consumers)}
    pointed={rowOf(view.pointed?.to)}
    onchoose={({ shipments }) => showRouteOf(shipments[shipments.length - 1])}
    onpoint={(consumerRow) => (view.pointed = consumerRow && { to: consumerRow.consumer })}
  >
    {#snippet row(consumerRow)}
      <span class="name clip">{placeName(problem, 'consumers', consumerRow.consumer)}</span>
      <span class="plot" role="img" aria-label={inWords(consumerRow)} title={inWords(consumerRow)}>
        <span class="trail" style:width={along(consumerRow.lastArrival)}></span>
        <span class="finish" style:left={along(finish)}></span>
        {#each new Set(consumerRow.shipments.map(({ arrival }) => arrival)) as arrival (arrival)}<span
            class="dot"
            style:left={along(arrival)}
          ></span>{/each}
        {#if consumerRow.due <= end}<span class="due" style:left={along(consumerRow.due)}>◁</span>{/if}
      </span>
      <span class="last">{showTime(problem, consumerRow.lastArrival)}</span>
      {#if clock}<span class="last" style:width={clockWidth}>{clock(consumerRow.lastArrival)}</span>{/if}
    {/snippet}
  </PickList>
</div>
<div class="column chart">
  <p class="muted caption">
    {say(countsOrders ? 'insight.arrivals.ordersFilled' : 'insight.arrivals.milestones', { milestones })}
  </p>
  <StepChart
    label={say(countsOrders ? 'insight.arrivals.ordersChart' : 'insight.arrivals.chart')}
    points={progress}
    times={[0, finish]}
    values={[0, 100]}
    formatValue={(percent) => say('insight.arrivals.percent', { percent })}
    chosen={stepAt(rowOf(selection.places.consumers))}
    pointed={stepAt(rowOf(view.pointed?.to))}
  />
</div>

<style>
  .column {
    display: flex;
    flex-direction: column;
  }

  .rows {
    margin-left: -6px;
  }

  .rows :global([role='listbox']) {
    scrollbar-gutter: stable;
  }

  .caption {
    font-size: 12px;
  }

  .axis {
    display: flex;
    flex: none;
    gap: 8px;
    height: 18px;
    padding: 0 18px 0 6px;
    font-size: 11px;
    white-space: nowrap;
  }

  .name {
    width: 148px;
  }

  .last {
    width: 64px;
    text-align: right;
    white-space: nowrap;
  }

  .plot {
    position: relative;
    flex: 1;
    height: 100%;
  }

  .plot > span {
    position: absolute;
  }

  .mark {
    translate: -50%;
  }

  .trail {
    top: 10px;
    height: 2px;
    background: var(--strong-line);
  }

  .finish {
    height: 100%;
    border-left: 1px solid var(--text);
  }

  .dot {
    top: 7px;
    width: 8px;
    height: 8px;
    border-radius: 50%;
    background: var(--accent);
    translate: -50%;
  }

  .due {
    color: var(--warning);
    line-height: 21px;
  }
</style>
