<script lang="ts">
  import { say } from '@shared/messages/say';
  import { counted } from '@shared/plan/wording';
  import { routeName } from '@shared/problem/problem';
  import { formatNumber } from '@shared/values/numbers';
  import { formatTime } from '@shared/values/times';
  import PickList from '../controls/PickList.svelte';
  import { selection } from '../grid/selection.svelte';
  import type { Answer } from '../state/answer';
  import { doc } from '../state/document.svelte';
  import { view } from '../state/view.svelte';

  const { answer }: { answer: Answer } = $props();
  const { route } = $derived(selection);
</script>

<section style:--rows={answer.shipments.length}>
  <div class="row section-title">
    <h3 class="grow">{say('answer.shipmentCount', counted(answer.shipments.length))}</h3>
    <span>{say('plan.load')}</span>
    <span class="time">{say('answer.arrival', { measure: answer.measure })}</span>
  </div>
  <div class="list">
    <PickList
      label={say('answer.shipments')}
      items={answer.shipments}
      chosen={route
        ? answer.shipments.findIndex(({ from, to }) => from === route.from && to === route.to)
        : -1}
      onchoose={(shipment) => selection.showRoute(shipment)}
      onpoint={(shipment) => (view.pointed = shipment)}
    >
      {#snippet row(shipment)}
        {@const isSlowest = shipment.arrival === answer.plan.completionTime}
        <span class="grow clip" title={routeName(doc.problem, shipment)}>
          {routeName(doc.problem, shipment)}
        </span>
        <b>{formatNumber(shipment.quantity)}</b>
        <span class={['time', { slowest: isSlowest }]}>
          {isSlowest ? '◆ ' : ''}{formatTime(shipment.arrival, doc.problem.settings.timeFormat)}
        </span>
      {/snippet}
    </PickList>
  </div>
</section>

<style>
  h3 {
    font: inherit;
  }

  /* It takes the room that the rest leaves, from four rows up to all of them. */
  section {
    display: flex;
    flex: 1 0 calc(min(var(--rows), 4) * 26px + 47px);
    flex-direction: column;
    max-height: calc(var(--rows) * 26px + 47px);
  }

  .list {
    position: relative;
    flex: 1;
    margin: 0 -18px 0 -6px;
  }

  .list :global([role='listbox']) {
    position: absolute;
    inset: 0;
    scrollbar-gutter: stable;
  }

  .time {
    min-width: 54px;
    text-align: right;
    white-space: nowrap;
  }

  .slowest {
    color: var(--accent);
    font-weight: 600;
  }
</style>
