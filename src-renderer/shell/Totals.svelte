<!-- Supply against demand: of the one goods, of the goods that the cursor is on, or else which goods lack stock. -->
<script lang="ts">
  import { say, sayStressed } from '@shared/messages/say';
  import { quantityOfGoods } from '@shared/plan/goods-wording';
  import { totalQuantity } from '@shared/plan/wording';
  import { activeGoods } from '@shared/problem/goods';
  import { goodsName } from '@shared/problem/names';
  import { exactDifference } from '@shared/values/exact';
  import { showNumber } from '@shared/values/shown-numbers';
  import Stressed from '../controls/Stressed.svelte';
  import { stockAndOrders } from '../sheets/own-cells';
  import { selection } from '../sheets/selection.svelte';
  import { doc } from '../state/document.svelte';

  const { problem } = $derived(doc);
  const { goods } = $derived(selection.places);
  const byGoods = $derived(stockAndOrders(problem));
  const { suppliers: supply, consumers: demand } = $derived(
    goods === undefined
      ? { suppliers: totalQuantity(problem, 'suppliers'), consumers: totalQuantity(problem, 'consumers') }
      : byGoods[goods],
  );
  const surplus = $derived(exactDifference(supply, demand));
  const sums = $derived({ supply: showNumber(supply), demand: showNumber(demand) });
  const gap = $derived(
    goods === undefined ? showNumber(Math.abs(surplus)) : quantityOfGoods(problem, Math.abs(surplus), goods),
  );
  const lacking = $derived(
    activeGoods(problem).filter((each) => byGoods[each].suppliers < byGoods[each].consumers),
  );

  function shortOf(each: number): string {
    const missing = exactDifference(byGoods[each].consumers, byGoods[each].suppliers);
    return say('shell.goodsShort', {
      name: goodsName(problem, each),
      quantity: quantityOfGoods(problem, missing, each),
    });
  }
</script>

<p class="clip" data-testid="totals">
  {#if problem.goods && goods === undefined}
    {say('shell.goodsCount', { count: activeGoods(problem).length })} ·
    <span class={{ short: lacking.length > 0 }}>
      {lacking.length === 0
        ? say('shell.enoughOfEach')
        : lacking.length === 1
          ? shortOf(lacking[0])
          : say('shell.severalShort', { count: lacking.length })}
    </span>
  {:else}
    <Stressed
      stretches={goods === undefined
        ? sayStressed('shell.totals', sums)
        : sayStressed('shell.goodsTotals', { ...sums, name: goodsName(problem, goods) })}
    /> ·
    <span class={{ short: surplus < 0 }}>
      {surplus === 0
        ? say('shell.balanced')
        : say(surplus > 0 ? 'shell.toSpare' : 'shell.short', { quantity: gap })}
    </span>
  {/if}
</p>

<style>
  p {
    flex: none;
    max-width: 70%;
  }

  .short {
    color: var(--warning);
    font-weight: 600;
  }
</style>
