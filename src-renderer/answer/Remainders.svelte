<!-- Who goes short, or what is left over. -->
<script lang="ts">
  import { sayQuantity, shortReasons } from '@shared/plan/wording';
  import { placeName, QUANTITY_FIELD, type Side } from '@shared/problem/problem';
  import { exactSum } from '@shared/values/exact';
  import { listed, say } from '@shared/messages/say';
  import PickList from '../controls/PickList.svelte';
  import { selection } from '../grid/selection.svelte';
  import type { Answer } from '../state/answer';
  import { doc } from '../state/document.svelte';

  const { answer, side }: { answer: Answer; side: Side } = $props();
  const { problem } = $derived(doc);
  const isShortage = $derived(side === 'consumers');
  const field = $derived(QUANTITY_FIELD[side]);
  const entries = $derived([...answer.remainders[side]]);
  const reasons = $derived(
    new Map(
      isShortage
        ? answer.plan.unmet.map(({ consumer, reason }) => [consumer, shortReasons(problem)[reason]])
        : [],
    ),
  );
  const title = $derived(say(isShortage ? 'plan.goesShort' : 'plan.leftOver'));
</script>

{#if entries.length > 0}
  <section class={{ shortage: isShortage }} aria-label={title}>
    <h3 class="section-title">
      {say(isShortage ? 'answer.shortTotal' : 'answer.leftTotal', {
        quantity: sayQuantity(problem, exactSum(entries.map(([, quantity]) => quantity))),
      })}
    </h3>
    <div class="list">
      <PickList
        label={title}
        items={entries}
        chosen={entries.findIndex(
          ([index]) => selection.cell?.field === field && selection.cell.index === index,
        )}
        rowHeight={isShortage ? 40 : 26}
        mostRows={3}
        onchoose={([index]) => selection.showCell({ field, index })}
      >
        {#snippet row([index, quantity])}
          <span class="grow">
            <span class="clip">{placeName(problem, side, index)}</span>
            {#if isShortage}<small class="clip muted" title={reasons.get(index)}>
                {reasons.get(index)}
              </small>{/if}
          </span>
          <b>{sayQuantity(problem, quantity)}</b>
        {/snippet}
      </PickList>
    </div>
    {#if isShortage && problem.settings.shortage === 'proportional'}
      <p>{say('answer.isShared')}</p>
      <button onclick={() => doc.set({ shortage: 'fastest' })}>
        {say('answer.stopSharing', { measure: answer.measure })}
      </button>
    {:else if isShortage && answer.passedOver.length > 0}
      <p>
        {say('answer.passedOver', {
          count: answer.passedOver.length,
          names: listed(
            answer.passedOver.map((index) => placeName(problem, side, index)),
            4,
          ),
        })}
      </p>
      <button onclick={() => doc.set({ shortage: 'proportional' })}>{say('answer.share')}</button>
    {/if}
  </section>
{/if}

<style>
  .shortage {
    background: var(--warning-tint);
  }

  .shortage h3 {
    color: var(--warning);
  }

  .list {
    margin: 0 -6px;
  }

  .clip {
    display: block;
    line-height: 1.3;
  }

  small {
    font-size: 11.5px;
  }

  p {
    margin: 6px 0;
  }
</style>
