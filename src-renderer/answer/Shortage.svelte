<!-- The first few who go short, and what can be done about it. The Consumers tab has them all. -->
<script lang="ts">
  import { listed, quoted, say } from '@shared/messages/say';
  import { sayAmount } from '@shared/plan/goods-wording';
  import { putFirst } from '@shared/plan/priorities';
  import { counted, sentences, shortReasons } from '@shared/plan/wording';
  import { goodsName, placeName } from '@shared/problem/names';
  import { showThoseShort } from '../commands/view-actions';
  import PlaceName from '../controls/PlaceName.svelte';
  import { selection } from '../sheets/selection.svelte';
  import type { Answer } from '../state/answer';
  import { doc } from '../state/document.svelte';
  import { NAMED_SHORT, type Shortage } from '../state/shortage';

  const { answer, shortage }: { answer: Answer; shortage: Shortage } = $props();
  const { problem } = $derived(doc);
  const { passedOver, worstOff, moreShort, unstocked, moreUnstocked } = $derived(shortage);
  const { unmet, byGoods } = $derived(answer.plan);
  const isByPriority = $derived((byGoods?.plans ?? [answer.plan]).some((plan) => plan?.claims));
  const reasons = $derived(shortReasons(problem));
  const hasOneReason = $derived(unmet.every(({ reason }) => reason === unmet[0].reason));
  const nameOf = (consumer: number): string => placeName(problem, 'consumers', consumer);
  const showOrder = (index: number, goods?: number): void =>
    selection.showCell({ field: 'demand', index, goods });

  function sayPassedOver(): string {
    const [{ goods }] = passedOver;
    if (passedOver.length > NAMED_SHORT || passedOver.some((order) => order.goods !== goods))
      return say(byGoods ? 'answer.ordersPassedOver' : 'answer.manyPassedOver', counted(passedOver.length));
    const who = {
      count: passedOver.length,
      names: listed(passedOver.map(({ consumer }) => nameOf(consumer))),
    };
    return goods === undefined
      ? say('answer.passedOver', who)
      : say('answer.passedOverFor', { ...who, goods: goodsName(problem, goods) });
  }
</script>

<section aria-label={say('plan.goesShort')}>
  <h3 class="section-title">
    {hasOneReason ? say('answer.shortBecause', { reason: reasons[unmet[0].reason] }) : say('plan.goesShort')}
  </h3>
  {#each unstocked as { consumer, goods, near } (goods)}
    <button class="line" onclick={() => showOrder(consumer, goods)}>
      {sentences(
        say('answer.unstocked', { goods: quoted(goodsName(problem, goods)) }),
        near !== undefined && say('answer.unstocked.near', { goods: quoted(goodsName(problem, near)) }),
      )}
    </button>
  {/each}
  {#if moreUnstocked > 0}
    <button class="line link" onclick={showThoseShort}>
      {say('answer.unstocked.more', counted(moreUnstocked))}
    </button>
  {/if}
  <div class="worst">
    {#each worstOff as { consumer, goods, quantity, reason, gainsIfFirst } (consumer)}
      {@const amount = sayAmount(problem, { goods, quantity })}
      <button class="line" onclick={() => showOrder(consumer, goods)}>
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
    <button class="line link" onclick={showThoseShort}>
      {say(byGoods ? 'answer.moreOrdersShort' : 'answer.moreShort', counted(moreShort))}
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
