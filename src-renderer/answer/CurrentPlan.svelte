<!-- Compares the answer with the user's current plan, and lists the loads that change. -->
<script lang="ts">
  import { listed, say } from '@shared/messages/say';
  import { quantityOfProduct } from '@shared/plan/product-wording';
  import type { Comparison } from '@shared/plan/plan';
  import { counted } from '@shared/plan/wording';
  import { productName, routeName } from '@shared/problem/names';
  import { hasSeveralProducts } from '@shared/problem/products';
  import { showNumber } from '@shared/values/shown-numbers';
  import { selection } from '../sheets/selection.svelte';
  import type { ShownAnswer } from '../state/answer';
  import { app } from '../state/app.svelte';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';
  import FirstFew from './FirstFew.svelte';

  const SHOWN_FAULTS = 1;
  const NAMED_PRODUCTS = 3;
  const { answer, comparison }: { answer: ShownAnswer; comparison: Comparison } = $props();
  const { changes, moved, products: parts } = $derived(comparison);
  const isByProduct = $derived(hasSeveralProducts(doc.problem));
  const swaps = $derived(parts.reduce((count, part) => count + (part?.cycles?.length ?? 0), 0));
  const changedProducts = $derived(
    parts.flatMap((part, product) => (part?.changes.length ? [productName(doc.problem, product)] : [])),
  );

  function showSwaps(): void {
    if (planning.isCurrent) app.dialog = 'swaps';
  }
</script>

<section aria-label={say('answer.current.title')}>
  <h3 class="section-title">{say('answer.current.title')}</h3>
  <p>{answer.aboutCurrent}</p>
  <FirstFew items={answer.currentFaults} atFirst={SHOWN_FAULTS}>
    {#snippet row({ route, message })}
      {#if route}
        <button class="line fault" onclick={() => selection.showRoute(route)}>{message}</button>
      {:else}
        <p class="fault">{message}</p>
      {/if}
    {/snippet}
  </FirstFew>
  {#if changes.length === 0}
    <p><b>{say('plan.current.nothingChanges')}</b></p>
  {:else}
    <details>
      <summary>
        {isByProduct
          ? say('answer.current.loadChangeCount', {
              ...counted(changes.length),
              product: listed(changedProducts, NAMED_PRODUCTS),
            })
          : say('answer.current.changeCount', {
              ...counted(changes.length),
              moved: quantityOfProduct(doc.problem, moved, 0),
            })}
      </summary>
      <FirstFew items={changes}>
        {#snippet row(change, k)}
          {@const { product } = change}
          {@const part = parts[product]}
          {#if isByProduct && product !== changes[k - 1]?.product}
            <h4>
              {say('answer.current.movedOfProduct', {
                product: productName(doc.problem, product),
                moved: quantityOfProduct(doc.problem, part?.moved ?? 0, product),
              })}
            </h4>
          {/if}
          <button class="line" onclick={() => selection.showRoute(change)}>
            <span class="row">
              <span class="grow clip" title={routeName(doc.problem, change)}>
                {routeName(doc.problem, change)}
              </span>
              <span>
                <span class="muted">{showNumber(change.before)} →</span> <b>{showNumber(change.after)}</b>
              </span>
            </span>
          </button>
          {#if isByProduct && product !== changes[k + 1]?.product && !part?.cycles}
            <p class="muted">{say('answer.current.noSwaps')}</p>
          {/if}
        {/snippet}
      </FirstFew>
      {#if !isByProduct && !parts[0]?.cycles}<p class="muted">{say('answer.current.noSwaps')}</p>{/if}
    </details>
  {/if}
  <div class="row choices">
    <label class="row grow">
      <input
        type="checkbox"
        checked={doc.problem.settings.revise}
        onchange={({ currentTarget }) => doc.set({ revise: currentTarget.checked })}
      />
      {say('answer.current.revise')}
    </label>
    {#if swaps > 0}
      <button class="small" onclick={showSwaps}>
        {say('answer.current.showSwaps', counted(swaps))}
      </button>
    {/if}
  </div>
</section>

<style>
  summary {
    margin-top: 2px;
    font-weight: 600;
    cursor: pointer;
  }

  h4 {
    margin: 4px 0 0;
    font-size: 12px;
    font-weight: 600;
  }

  button.line {
    padding-block: 1px;
  }

  .choices {
    flex-wrap: wrap;
    gap: 2px 8px;
    margin-top: 4px;
  }

  label {
    flex-basis: auto;
    gap: 4px;
    margin-left: -4px;
  }

  .fault {
    color: var(--fault);
  }
</style>
