<!-- The consumers that are shortest, and the ways to change who goes short. The Consumers tab lists them all. -->
<script lang="ts">
  import { listed, quoted, say } from '@shared/messages/say';
  import { sayAmount } from '@shared/plan/product-wording';
  import { putFirst } from '@shared/plan/priorities';
  import { counted, sentences, shortReasons } from '@shared/plan/wording';
  import { productName, placeName } from '@shared/problem/names';
  import { hasSeveralProducts } from '@shared/problem/products';
  import { showShortConsumers } from '../commands/view-actions';
  import PlaceName from '../controls/PlaceName.svelte';
  import { selection } from '../sheets/selection.svelte';
  import type { ShownAnswer } from '../state/answer';
  import { doc } from '../state/document.svelte';
  import { NAMED_SHORT, isRationedByPriority, shortOfStock, type Shortage } from '../state/shortage';

  const { answer, shortage }: { answer: ShownAnswer; shortage: Shortage } = $props();
  const { problem } = $derived(doc);
  const { passedOver, worstOff, moreShort, unstocked, moreUnstocked } = $derived(shortage);
  const { result } = $derived(answer);
  const unmet = $derived(shortOfStock(result));
  const isByProduct = $derived(hasSeveralProducts(problem));
  const isByPriority = $derived(isRationedByPriority(problem, result));
  const reasons = $derived(shortReasons(problem));
  const hasOneReason = $derived(unmet.every(({ reason }) => reason === unmet[0].reason));
  const nameOf = (consumer: number): string => placeName(problem, 'consumers', consumer);
  const showOrder = (index: number, product: number): void =>
    selection.showCell({ field: 'demand', index, product });

  function sayPassedOver(): string {
    const [{ product }] = passedOver;
    if (passedOver.length > NAMED_SHORT || passedOver.some((order) => order.product !== product))
      return say(
        isByProduct ? 'answer.ordersPassedOver' : 'answer.manyPassedOver',
        counted(passedOver.length),
      );
    const who = {
      count: passedOver.length,
      names: listed(passedOver.map(({ consumer }) => nameOf(consumer))),
    };
    return isByProduct
      ? say('answer.passedOverFor', { ...who, product: productName(problem, product) })
      : say('answer.passedOver', who);
  }
</script>

<section aria-label={say('plan.goesShort')}>
  <h3 class="section-title">
    {hasOneReason ? say('answer.shortBecause', { reason: reasons[unmet[0].reason] }) : say('plan.goesShort')}
  </h3>
  {#each unstocked as { consumer, product, near } (product)}
    <button class="line" onclick={() => showOrder(consumer, product)}>
      {sentences(
        say('answer.unstocked', { product: quoted(productName(problem, product)) }),
        near !== undefined && say('answer.unstocked.near', { product: quoted(productName(problem, near)) }),
      )}
    </button>
  {/each}
  {#if moreUnstocked > 0}
    <button class="line link" onclick={showShortConsumers}>
      {say('answer.unstocked.more', counted(moreUnstocked))}
    </button>
  {/if}
  <div class="worst">
    {#each worstOff as { consumer, product, quantity, reason, gainsIfFirst } (consumer)}
      {@const amount = sayAmount(problem, { product, quantity })}
      <button class="line" onclick={() => showOrder(consumer, product)}>
        <span class="row order">
          <span class="grow clip" title={nameOf(consumer)}><PlaceName name={nameOf(consumer)} /></span>
          <b>{amount}</b>
        </span>
        {#if !hasOneReason}<small class="muted">{reasons[reason]}</small>{/if}
      </button>
      {#if gainsIfFirst}
        <button
          class="small"
          aria-label={say('answer.putNamedFirst', { name: nameOf(consumer) })}
          onclick={() => doc.change([putFirst(problem, consumer)])}
        >
          {say('answer.putFirst')}
        </button>
      {/if}
    {/each}
  </div>
  {#if moreShort > 0}
    <button class="line link" onclick={showShortConsumers}>
      {say(isByProduct ? 'answer.moreOrdersShort' : 'answer.moreShort', counted(moreShort))}
    </button>
  {/if}
  {#if problem.settings.shortage === 'proportional'}
    <p>{say(isByPriority ? 'answer.isSharedByPriority' : 'answer.isShared')}</p>
    <button class="small" onclick={() => doc.set({ shortage: 'fastest' })}>
      {say('answer.stopSharing', { measure: answer.measure })}
    </button>
  {:else if passedOver.length > 0}
    <p>{sayPassedOver()}</p>
    <button class="small" onclick={() => doc.set({ shortage: 'proportional' })}>{say('answer.share')}</button>
  {/if}
</section>

<style>
  h3 {
    color: var(--warning);
  }

  .worst {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: baseline;
    row-gap: 2px;
  }

  .worst .line {
    grid-column: 1;
  }

  .worst .small {
    margin-left: 12px;
  }

  button.line {
    padding-block: 1px;
  }

  /* The amount goes under the name before the name is cut. The gap is wide, as a name may end in a number. */
  .order {
    flex-wrap: wrap;
    gap: 0 16px;
  }

  .order .grow {
    flex-basis: auto;
  }

  p {
    margin: 4px 0;
  }
</style>
