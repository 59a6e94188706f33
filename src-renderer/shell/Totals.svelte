<!--
  The total supply and demand of the product under the cursor. With no such product, says which products lack
  stock.
-->
<script lang="ts">
  import { say, sayStressed } from '@shared/messages/say';
  import { quantityOfProduct } from '@shared/plan/product-wording';
  import { activeProducts, hasSeveralProducts } from '@shared/problem/products';
  import { productName } from '@shared/problem/names';
  import { exactDifference } from '@shared/values/exact';
  import { showNumber } from '@shared/values/shown-numbers';
  import Stressed from '../controls/Stressed.svelte';
  import { stockAndOrders } from '../sheets/own-cells';
  import { selection } from '../sheets/selection.svelte';
  import { doc } from '../state/document.svelte';

  const { problem } = $derived(doc);
  const { product } = $derived(selection);
  const isNamed = $derived(hasSeveralProducts(problem));
  const byProduct = $derived(stockAndOrders(problem));
  const lacking = $derived(
    activeProducts(problem).filter((each) => byProduct[each].suppliers < byProduct[each].consumers),
  );

  function shortOf(each: number): string {
    const missing = exactDifference(byProduct[each].consumers, byProduct[each].suppliers);
    return say('shell.productsShort', {
      name: productName(problem, each),
      quantity: quantityOfProduct(problem, missing, each),
    });
  }
</script>

<p class="clip" data-testid="totals">
  {#if product === undefined}
    {say('shell.productCount', { count: activeProducts(problem).length })} ·
    <span class={{ short: lacking.length > 0 }}>
      {lacking.length === 0
        ? say('shell.enoughOfEach')
        : lacking.length === 1
          ? shortOf(lacking[0])
          : say('shell.severalShort', { count: lacking.length })}
    </span>
  {:else}
    {@const { suppliers: supply, consumers: demand } = byProduct[product]}
    {@const surplus = exactDifference(supply, demand)}
    {@const sums = { supply: showNumber(supply), demand: showNumber(demand) }}
    {@const gap = isNamed
      ? quantityOfProduct(problem, Math.abs(surplus), product)
      : showNumber(Math.abs(surplus))}
    <Stressed
      parts={isNamed
        ? sayStressed('shell.productTotals', { ...sums, name: productName(problem, product) })
        : sayStressed('shell.totals', sums)}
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
