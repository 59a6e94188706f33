<!-- The first few who go short, and what can be done about it. The Consumers tab has them all. -->
<script lang="ts">
  import { listed, say } from '@shared/messages/say';
  import { putFirst } from '@shared/plan/priorities';
  import { counted, sayQuantity, shortReasons } from '@shared/plan/wording';
  import { placeName } from '@shared/problem/problem';
  import { run } from '../commands/run';
  import PlaceName from '../controls/PlaceName.svelte';
  import { selection } from '../sheets/selection.svelte';
  import { NAMED_SHORT, type Answer } from '../state/answer';
  import { doc } from '../state/document.svelte';

  const { answer }: { answer: Answer } = $props();
  const { problem } = $derived(doc);
  const { passedOver, worstOff } = $derived(answer);
  const { unmet, claims } = $derived(answer.plan);
  const reasons = $derived(shortReasons(problem));
  const hasOneReason = $derived(unmet.every(({ reason }) => reason === unmet[0].reason));
  const nameOf = (consumer: number): string => placeName(problem, 'consumers', consumer);
</script>

<section aria-label={say('plan.goesShort')}>
  <h3 class="section-title">
    {hasOneReason ? say('answer.shortBecause', { reason: reasons[unmet[0].reason] }) : say('plan.goesShort')}
  </h3>
  <div class="worst">
    {#each worstOff as { consumer, quantity, reason, gainsIfFirst } (consumer)}
      <button class="line" onclick={() => selection.showCell({ field: 'demand', index: consumer })}>
        <span class="row">
          <span class="grow clip" title={nameOf(consumer)}><PlaceName name={nameOf(consumer)} /></span>
          <b>{sayQuantity(problem, quantity)}</b>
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
  {#if unmet.length > NAMED_SHORT}
    <button class="line link" onclick={() => run('showConsumers')}>
      {say('answer.moreShort', counted(unmet.length - NAMED_SHORT))}
    </button>
  {/if}
  {#if problem.settings.shortage === 'proportional'}
    <p>{say(claims ? 'answer.isSharedByPriority' : 'answer.isShared')}</p>
    <button class="small" onclick={() => doc.set({ shortage: 'fastest' })}>
      {say('answer.stopSharing', { measure: answer.measure })}
    </button>
  {:else if passedOver.length > 0}
    <p>
      {passedOver.length > NAMED_SHORT
        ? say('answer.manyPassedOver', counted(passedOver.length))
        : say('answer.passedOver', { count: passedOver.length, names: listed(passedOver.map(nameOf)) })}
    </p>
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

  /* A name may end in a number. */
  b {
    margin-left: 16px;
  }

  p {
    margin: 4px 0;
  }
</style>
