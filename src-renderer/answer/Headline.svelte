<!-- The top of the answer: the completion time, any shortage, the proof and the main figures. -->
<script lang="ts">
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import { say, sayStressed } from '@shared/messages/say';
  import { counted, sayTime } from '@shared/plan/wording';
  import { run } from '../commands/run';
  import Stressed from '../controls/Stressed.svelte';
  import { selection } from '../sheets/selection.svelte';
  import type { ShownAnswer } from '../state/answer';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';
  import { view } from '../state/view.svelte';
  import ScheduleChoices from './ScheduleChoices.svelte';
  import ProductsTable from './ProductsTable.svelte';
  import ScheduleState from './ScheduleState.svelte';

  const { answer }: { answer: ShownAnswer } = $props();
  const { measure, time, missing, leftOver, productSummary } = $derived(answer);
  const productsShort = $derived(productSummary?.short ?? 1);

  /** A sentence on how the last update changed the completion time. */
  const moved = $derived.by(() => {
    const was = planning.beforeUpdate;
    if (!time || !planning.isCurrent || was?.version !== doc.version) return null;
    return was.completionTime === answer.result.completionTime
      ? say('update.unmoved', { measure, time })
      : say('update.moved', { measure, time, before: sayTime(doc.problem, was.completionTime) });
  });
</script>

<section>
  <h2 class={{ short: missing }}>
    {#if time}
      <span class="figure muted" data-testid="headline">
        <Stressed parts={sayStressed('plan.headline', { measure, time })} />
      </span>
    {:else}
      <span class="nothing" data-testid="headline">{answer.headline}</span>
    {/if}
    {#if missing}
      <span class="figure missing" data-testid="shortfall">
        <Stressed
          parts={productsShort > 1
            ? sayStressed('answer.shortOfProducts', counted(productsShort))
            : sayStressed('plan.shortBy', { missing })}
        />
      </span>
    {/if}
  </h2>
  {#if answer.byClock}
    <p class="clock" data-testid="by-clock">
      <Stressed parts={sayStressed('clock.span', answer.byClock)} />
    </p>
  {/if}
  {#if moved}<p class="moved" data-testid="moved">{moved}</p>{/if}
  {#if answer.note}<p class="note" data-testid="measure">{answer.note}</p>{/if}
  {#if time && answer.schedule}
    <ScheduleState schedule={answer.schedule} />
  {:else if answer.hasProof}
    <button
      class={['line', { shown: view.showsProof }]}
      title={say('answer.showProof')}
      aria-expanded={view.showsProof}
      onclick={() => selection.toggleProof()}
    >
      <span class="claim"><ShieldCheck size={15} />{say('proof.claim', { measure })}</span>
      <span data-testid="proof">{answer.proof}</span>
    </button>
  {:else}
    <p>{answer.proof}</p>
    {#if doc.problem.settings.within !== null}
      <button class="back" onclick={() => planning.chooseWithin(null)}>
        {say('answer.backToBest', { measure })}
      </button>
    {/if}
  {/if}
  {#if productSummary}<ProductsTable rows={productSummary.rows} />{/if}
  <dl data-testid="figures">
    {#each answer.figures as [label, value] (label)}
      <div>
        <dt class="muted">{label}</dt>
        <dd>{value}</dd>
      </div>
    {/each}
  </dl>
  <div class={['row lists', { tight: productSummary }]}>
    {#if time}<button class="link" onclick={() => run('showShipments')}>
        {say('answer.shipmentCount', counted(answer.result.shipments.length))}
      </button>{/if}
    {#if time && answer.schedule && view.tab !== 'trucks'}<button
        class="link"
        onclick={() => run('showTrucks')}
      >
        {say('fleet.showTrucks')}
      </button>{/if}
    {#if productSummary?.more}<button class="link" onclick={() => run('showConsumers')}>
        {say('answer.product.more', counted(productSummary.more))}
      </button>{/if}
    {#if leftOver && productSummary?.more !== 0}<button class="link" onclick={() => run('showSuppliers')}>
        {productSummary ? say('answer.product.leftOver') : say('answer.leftTotal', { quantity: leftOver })}
      </button>{/if}
  </div>
  {#if answer.schedule}<ScheduleChoices schedule={answer.schedule} />{/if}
</section>

<style>
  h2 {
    display: flex;
    flex-wrap: wrap;
    gap: 2px 24px;
    margin: 2px 0 4px;
    font-size: 13px;
    font-weight: 400;
  }

  .figure :global(b) {
    display: block;
    color: var(--text);
    font-size: 38px;
    font-weight: 650;
    line-height: 1.15;
    letter-spacing: -0.02em;
    overflow-wrap: anywhere;
  }

  .short {
    margin: -10px -18px 8px;
    padding: 10px 18px 8px;
    background: var(--warning-tint);
  }

  /*
   * With a shortage, the completion time is set no larger than the missing quantity, so that neither is
   * overlooked.
   */
  .short :global(b) {
    font-size: 26px;
  }

  .missing,
  .missing :global(b) {
    color: var(--warning);
  }

  .nothing {
    font-size: 18px;
    font-weight: 600;
  }

  .clock,
  .moved {
    margin-bottom: 6px;
  }

  .note {
    margin-bottom: 6px;
    color: var(--warning);
    font-weight: 600;
  }

  .claim {
    display: flex;
    gap: 5px;
    align-items: center;
    color: var(--accent);
    font-weight: 600;
  }

  button.shown,
  button.shown:hover {
    background: var(--warning-tint);
  }

  .back {
    margin-top: 8px;
  }

  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 14px;
    margin-top: 4px;
  }

  .lists {
    flex-wrap: wrap;
    gap: 0 22px;
  }

  .lists.tight {
    column-gap: 14px;
  }

  .lists button {
    height: 24px;
    padding: 0;
    border: 0;
    background: none;
  }

  dt {
    font-size: 12px;
  }

  dd {
    font-weight: 600;
  }
</style>
