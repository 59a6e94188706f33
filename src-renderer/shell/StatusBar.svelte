<script lang="ts">
  import { say, sayStressed } from '@shared/messages/say';
  import { totalQuantity } from '@shared/plan/wording';
  import { isLayer, isSide, placeName, routeName, routeOf, sideOf } from '@shared/problem/problem';
  import { exactDifference } from '@shared/values/exact';
  import { formatNumber } from '@shared/values/numbers';
  import Stressed from '../controls/Stressed.svelte';
  import { lookAt } from '../grid/cell-look';
  import { stage } from '../grid/scene.svelte';
  import { selection } from '../grid/selection.svelte';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';
  import OutdatedNote from './OutdatedNote.svelte';

  const supply = $derived(totalQuantity(doc.problem, 'suppliers'));
  const demand = $derived(totalQuantity(doc.problem, 'consumers'));
  const surplus = $derived(exactDifference(supply, demand));
  const { fault, note } = $derived(
    lookAt({ ...stage.scene, answer: planning.current }, selection.active.row, selection.active.column),
  );
  const subject = $derived.by(() => {
    if (!selection.cell) return '';
    const { field, index } = selection.cell;
    return isLayer(field)
      ? routeName(doc.problem, routeOf(doc.problem, index))
      : placeName(doc.problem, isSide(field) ? field : sideOf(field), index);
  });
</script>

<div class="bar">
  <div class="row">
    <p class={['grow', fault ? 'fault' : 'muted clip']} data-testid="cell-status">
      {fault ?? (note ? say('shell.cellStatus', { subject, note }) : subject)}
    </p>
    <p class="totals" data-testid="totals">
      <Stressed
        stretches={sayStressed('shell.totals', {
          supply: formatNumber(supply),
          demand: formatNumber(demand),
        })}
      /> ·
      <span class={{ short: surplus < 0 }}>
        {surplus === 0
          ? say('shell.balanced')
          : say(surplus > 0 ? 'shell.toSpare' : 'shell.short', { quantity: formatNumber(Math.abs(surplus)) })}
      </span>
    </p>
  </div>
  <OutdatedNote />
</div>

<style>
  .bar {
    padding: 4px 12px;
    border-top: 1px solid var(--line);
    background: var(--chrome);
    font-size: 12px;
  }

  .row {
    gap: 16px;
    min-height: 20px;
  }

  .totals {
    white-space: nowrap;
  }

  .fault {
    color: var(--fault);
  }

  .short {
    color: var(--warning);
    font-weight: 600;
  }
</style>
