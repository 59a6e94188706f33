<!-- The first few who go short, and what can be done about it. The Consumers tab has them all. -->
<script lang="ts">
  import { listed, say } from '@shared/messages/say';
  import { counted, sayQuantity, shortReasons } from '@shared/plan/wording';
  import { placeName } from '@shared/problem/problem';
  import { run } from '../commands/run';
  import PlaceName from '../controls/PlaceName.svelte';
  import { selection } from '../sheets/selection.svelte';
  import type { Answer } from '../state/answer';
  import { doc } from '../state/document.svelte';

  const NAMED = 3;
  const { answer }: { answer: Answer } = $props();
  const { problem } = $derived(doc);
  const { passedOver } = $derived(answer);
  const { unmet } = $derived(answer.plan);
  const worst = $derived([...unmet].sort((a, b) => b.quantity - a.quantity).slice(0, NAMED));
  const reasons = $derived(shortReasons(problem));
  const hasOneReason = $derived(unmet.every(({ reason }) => reason === unmet[0].reason));
  const nameOf = (consumer: number): string => placeName(problem, 'consumers', consumer);
</script>

<section aria-label={say('plan.goesShort')}>
  <h3 class="section-title">
    {hasOneReason ? say('answer.shortBecause', { reason: reasons[unmet[0].reason] }) : say('plan.goesShort')}
  </h3>
  {#each worst as { consumer, quantity, reason } (consumer)}
    <button class="line" onclick={() => selection.showCell({ field: 'demand', index: consumer })}>
      <span class="row">
        <span class="grow clip" title={nameOf(consumer)}><PlaceName name={nameOf(consumer)} /></span>
        <b>{sayQuantity(problem, quantity)}</b>
      </span>
      {#if !hasOneReason}<small class="muted">{reasons[reason]}</small>{/if}
    </button>
  {/each}
  {#if unmet.length > NAMED}
    <button class="line link" onclick={() => run('showConsumers')}>
      {say('answer.moreShort', counted(unmet.length - NAMED))}
    </button>
  {/if}
  {#if problem.settings.shortage === 'proportional'}
    <p>{say('answer.isShared')}</p>
    <button class="small" onclick={() => doc.set({ shortage: 'fastest' })}>
      {say('answer.stopSharing', { measure: answer.measure })}
    </button>
  {:else if passedOver.length > 0}
    <p>
      {passedOver.length > NAMED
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
