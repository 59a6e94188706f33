<!-- The few products that matter most, each in its own unit. The Suppliers and Consumers tabs show every product. -->
<script lang="ts">
  import { say } from '@shared/messages/say';
  import type { ProductSummary } from '../state/product-summary';
  import { view } from '../state/view.svelte';

  const { rows }: { rows: ProductSummary['rows'] } = $props();
  const hasLeftOver = $derived(rows.some(({ leftOver }) => leftOver));
</script>

<table aria-label={say('answer.product.caption')}>
  <thead class="muted">
    <tr>
      <th scope="col">{say('answer.product.name')}</th>
      <th scope="col">{say('plan.delivered')}</th>
      {#if hasLeftOver}<th scope="col">{say('answer.product.leftOver')}</th>{/if}
    </tr>
  </thead>
  <tbody>
    {#each rows as { product, name, delivered, isShort, leftOver } (product)}
      <tr>
        <th scope="row">
          <button
            class="line"
            title={say('answer.product.show', { product: name })}
            onclick={() => view.arrange({ tab: 'table', product })}
          >
            <span class="clip">{name}</span>
          </button>
        </th>
        <td class={['delivered', { short: isShort }]}>{delivered}</td>
        {#if hasLeftOver}<td>{leftOver}</td>{/if}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    margin-top: 4px;
    border-collapse: collapse;
  }

  th,
  td {
    padding: 0 0 0 14px;
    font-weight: 400;
    text-align: right;
    white-space: nowrap;
  }

  thead {
    font-size: 12px;
  }

  /* The product's name takes the width that the figures leave. */
  th:first-child {
    width: 100%;
    max-width: 0;
    padding: 0;
    text-align: left;
  }

  button.line {
    padding-block: 1px;
  }

  .clip {
    display: block;
  }

  .delivered {
    font-weight: 600;
  }

  .short {
    color: var(--warning);
  }
</style>
