<script lang="ts">
  import { LIMITS } from '@shared/limits';
  import { tradeoffSentence } from '@shared/plan/change-wording';
  import { holdsTimes, wordsOf } from '@shared/plan/measure-words';
  import type { TradeoffPoint } from '@shared/plan/plan';
  import { sayTime, sayTotal, totalLabel } from '@shared/plan/wording';
  import { formatNumber } from '@shared/values/numbers';
  import PickList from '../controls/PickList.svelte';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';
  import StepChart from './StepChart.svelte';

  const { problem } = $derived(doc);
  const { bestPlan, relaxing, axis } = $derived(wordsOf(problem));
  const { tradeoff, tradeoffIsDone: isDone } = $derived(planning);
  const points = $derived(tradeoff?.points ?? []);
  const [fastest, cheapest] = $derived([points[0], points[points.length - 1]]);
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
      <p class="muted grow">Stopped before the end.</p>
      <button onclick={() => planning.retry()}>Start again</button>
    {:else if !isDone}
      <p class="muted grow">Working it out…</p>
      <button onclick={() => planning.halt('tradeoff')}>Stop</button>
    {:else if points.length === 1}
      <p class="muted">The {bestPlan} also has the least total, so {relaxing} saves nothing.</p>
    {:else}
      <p class="muted">
        {totalLabel(problem)}, by {axis}. Choose a point to make it the plan.
        {problem.settings.revise ? 'These plans do not keep close to the current one.' : ''}
        {tradeoff?.complete ? '' : `There are more points; these are ${LIMITS.tradeoffPoints} of them.`}
      </p>
    {/if}
  </div>
  {#if points.length > 0}
    {@const margin = (fastest.total - cheapest.total) / 12}
    <StepChart
      label="{totalLabel(problem)} against {axis}"
      points={points.map(({ completionTime, total }) => ({ time: completionTime, value: total }))}
      times={[fastest.completionTime, cheapest.completionTime]}
      values={[Math.max(0, cheapest.total - margin), fastest.total + margin]}
      formatValue={(value) => (points.length > 1 ? formatNumber(value) : sayTotal(problem, value))}
      {chosen}
      {pointed}
      onchoose={(index) => choose(points[index])}
      onpoint={(index) => (pointed = index)}
    />
  {/if}
</div>
{#if points.length > 0}
  <PickList
    label={holdsTimes(problem) ? 'Plans, from the fastest to the cheapest' : `Plans, by ${axis}`}
    items={points}
    {chosen}
    {pointed}
    onchoose={choose}
    onpoint={(point) => (pointed = point ? points.indexOf(point) : -1)}
  >
    {#snippet row(point)}
      <b>{sayTime(problem, point.completionTime)}</b>
      <span class="grow clip">{tradeoffSentence(problem, fastest, point)}</span>
      <span class="muted">{sayTotal(problem, point.total)}</span>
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
