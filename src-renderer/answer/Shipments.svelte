<script lang="ts">
  import { routeName } from '@shared/problem/problem';
  import { formatNumber } from '@shared/values/numbers';
  import { formatTime } from '@shared/values/times';
  import { plural } from '@shared/values/words';
  import { innerHeight } from 'svelte/reactivity/window';
  import PickList from '../controls/PickList.svelte';
  import { selection } from '../grid/selection.svelte';
  import type { Answer } from '../state/answer';
  import { doc } from '../state/document.svelte';
  import { view } from '../state/view.svelte';

  const { answer }: { answer: Answer } = $props();
  const { route } = $derived(selection);
</script>

<section>
  <div class="row section-title">
    <h3 class="grow">{plural(answer.shipments.length, 'shipment')}, last first</h3>
    <span>Load</span>
    <span class="time">Arrives</span>
  </div>
  <div class="list">
    <PickList
      label="Shipments"
      items={answer.shipments}
      chosen={route
        ? answer.shipments.findIndex(({ from, to }) => from === route.from && to === route.to)
        : -1}
      mostRows={Math.max(6.5, Math.floor(((innerHeight.current ?? 0) - 560) / 26) + 0.5)}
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

  .list {
    margin: 0 -18px 0 -6px;
  }

  .list :global([role='listbox']) {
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
