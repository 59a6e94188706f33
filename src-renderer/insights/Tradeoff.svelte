<!-- How much of the total a later completion time would save, as a chart and as a list to choose a plan from. -->
<script lang="ts">
  import { LIMITS } from '@shared/limits';
  import { say } from '@shared/messages/say';
  import { percentSaved, tradeoffSentence } from '@shared/plan/change-wording';
  import { aboutProduct } from '@shared/problem/names';
  import { totalLabel } from '@shared/plan/measure-words';
  import type { TradeoffPoint } from '@shared/plan/plan';
  import { curveOfProduct, productSavingMost, hasOneUnit } from '@shared/plan/timeline';
  import { totalsAxis } from '@shared/plan/chart-axes';
  import { sayTime, sayTotal } from '@shared/plan/wording';
  import { productName } from '@shared/problem/names';
  import { showNumber } from '@shared/values/shown-numbers';
  import PickList from '../controls/PickList.svelte';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';
  import { view } from '../state/view.svelte';
  import StepChart from './StepChart.svelte';

  const { problem } = $derived(doc);
  const { measure, revise } = $derived(problem.settings);
  const { tradeoff, tradeoffIsDone: isDone } = $derived(planning);
  const addsUp = $derived(Boolean(problem.values.cost) || hasOneUnit(problem));
  /** The product whose curve is shown, or null for the total of all products. */
  const product = $derived(view.product ?? (tradeoff && !addsUp ? productSavingMost(tradeoff) : null));
  const points = $derived(
    !tradeoff ? [] : product === null ? tradeoff.points : curveOfProduct(tradeoff, product),
  );
  const fastest = $derived(points[0]);
  const cheapest = $derived(points[points.length - 1]);
  const chosen = $derived(
    points.filter(
      ({ completionTime }) => completionTime <= (problem.settings.within ?? fastest.completionTime),
    ).length - 1,
  );
  let pointed = $state(-1);

  const choose = (point: TradeoffPoint): void =>
    planning.chooseWithin(point === fastest ? null : point.completionTime);
</script>

<div class={['column', { chart: isDone && points.length > 1 }]}>
  <div class="row note">
    {#if planning.halted.includes('tradeoff')}
      <p class="muted grow">{say('insight.tradeoff.stopped')}</p>
      <button onclick={() => planning.retry()}>{say('insight.tradeoff.startAgain')}</button>
    {:else if !isDone}
      <p class="muted grow">{say('insight.tradeoff.working')}</p>
      <button onclick={() => planning.halt('tradeoff')}>{say('answer.stop')}</button>
    {:else if points.length <= 1}
      {@const sentence = say('insight.tradeoff.noSaving', { measure })}
      <p class="muted">{view.product === null ? sentence : aboutProduct(problem, view.product, sentence)}</p>
    {:else}
      <p class="muted">
        {product !== null && view.product === null
          ? say('insight.tradeoff.unlikeUnits', { product: productName(problem, product) })
          : ''}
        {say('insight.tradeoff.caption', { measure, total: totalLabel(problem) })}
        {say('insight.tradeoff.mostSaved', { percent: percentSaved(fastest, cheapest) })}
        {say('insight.tradeoff.choose')}
        {revise ? say('insight.tradeoff.notRevised') : ''}
        {tradeoff?.complete ? '' : say('insight.tradeoff.thinned', { most: LIMITS.tradeoffPoints })}
      </p>
    {/if}
  </div>
  {#if points.length > 0}
    <StepChart
      label={say('insight.tradeoff.chart', { measure, total: totalLabel(problem) })}
      points={points.map(({ completionTime, total }) => ({ time: completionTime, value: total }))}
      times={[fastest.completionTime, cheapest.completionTime]}
      values={totalsAxis(cheapest.total, fastest.total)}
      formatValue={showNumber}
      {chosen}
      {pointed}
      onchoose={(index) => choose(points[index])}
      onpoint={(index) => (pointed = index)}
    />
  {/if}
</div>
{#if points.length > 0}
  <PickList
    label={say('insight.tradeoff.list', { measure })}
    items={points}
    {chosen}
    {pointed}
    onchoose={choose}
    onpoint={(point) => (pointed = point ? points.indexOf(point) : -1)}
  >
    {#snippet row(point)}
      {@const total = sayTotal(problem, point.total)}
      <b>{sayTime(problem, point.completionTime)}</b>
      <span class="grow clip">{tradeoffSentence(problem, fastest, point)}</span>
      <span class="muted">
        {points.length === 1 && product !== null ? aboutProduct(problem, product, total) : total}
      </span>
    {/snippet}
  </PickList>
{/if}

<style>
  .column {
    display: flex;
    flex-direction: column;
  }

  .note {
    min-height: 28px;
    font-size: 12px;
  }
</style>
