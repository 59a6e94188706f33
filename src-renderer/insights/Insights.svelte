<!-- The pane under the grid, which holds the chart of arrivals or the trade-off between time and total. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { say } from '@shared/messages/say';
  import { productName } from '@shared/problem/names';
  import { hasSeveralProducts } from '@shared/problem/products';
  import Choice from '../controls/Choice.svelte';
  import { editor } from '../grid/editor.svelte';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';
  import { view } from '../state/view.svelte';
  import Arrivals from './Arrivals.svelte';
  import Tradeoff from './Tradeoff.svelte';

  const { answer } = $derived(planning);
  const { problem } = $derived(doc);
  const { product } = $derived(view);
  /** The charts cover the product that the grid shows. */
  const shown = $derived(product === null ? answer?.result : answer?.result.products[product]);
  const insight = $derived(view.insight ?? 'arrivals');
  const title = $derived(say('insight.title', { insight }));

  function close(): void {
    view.showInsight(null);
    editor.focus();
  }
</script>

<section aria-label={title} data-pane tabindex="-1">
  <div class="row head">
    <h2 class="grow">{title}</h2>
    {#if answer?.schedule}<p class="muted">
        {say(insight === 'tradeoff' ? 'fleet.ofPlanAlone' : 'fleet.byLastTrip')}
      </p>{/if}
    {#if hasSeveralProducts(problem)}
      <Choice
        label={say('insight.product')}
        value={String(product ?? 'all')}
        options={[
          ['all', say('insight.product.all')],
          ...problem.products.map((_, each) => [String(each), productName(problem, each)] as const),
        ]}
        onchange={(chosen) => (view.product = chosen === 'all' ? null : Number(chosen))}
      />
    {/if}
    <button class="quiet" aria-label={say('insight.close', { insight })} onclick={close}>
      <X size={15} />
    </button>
  </div>
  <div class={['body', { stale: planning.looksStale }]}>
    {#if !answer || answer.shipments.length === 0}
      <p class="muted">{say('insight.needsPlan')}</p>
    {:else if !shown?.shipments.length}
      <p class="muted">
        {say(shown ? 'insight.product.notShipped' : 'insight.product.off', {
          product: productName(problem, product ?? 0),
        })}
      </p>
    {:else if view.insight === 'arrivals' && answer.note}
      <p class="muted">{say('insight.arrivals.none')} {answer.note}</p>
    {:else if view.insight === 'arrivals'}
      <Arrivals {problem} deliveries={shown} isOfOneProduct={product !== null} />
    {:else}
      <Tradeoff />
    {/if}
  </div>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    height: clamp(130px, 100% - 330px, min(46%, 460px));
    container-type: inline-size;
    border-top: 1px solid var(--strong-line);
    outline-offset: -2px;
  }

  .head {
    padding: 4px 8px 0 14px;
  }

  .head :global(label) {
    display: flex;
    gap: 6px;
    align-items: center;
    margin: 2px 0 2px 12px;
    white-space: nowrap;
  }

  .head :global(select) {
    max-width: 200px;
  }

  h2 {
    min-width: max-content;
    font-size: 13px;
  }

  .body {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 3fr) minmax(0, 2fr);
    gap: 20px;
    min-height: 0;
    padding: 0 14px 8px;
  }

  /* When there is room for only one column, the list stays, because it has all the facts of the chart. */
  @container (width < 680px) {
    .body {
      grid-template-columns: minmax(0, 1fr);
    }

    .body :global(.column.chart) {
      display: none;
    }
  }

  .stale {
    opacity: 0.25;
  }
</style>
