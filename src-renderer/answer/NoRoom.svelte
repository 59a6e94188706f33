<!-- The orders that no vehicle has room for, and what would make room. -->
<script lang="ts">
  import { withoutRoom } from '@shared/fleet/outcome';
  import { say } from '@shared/messages/say';
  import { highestFirst, priorityOf } from '@shared/plan/priorities';
  import { sayAmount } from '@shared/plan/product-wording';
  import type { Schedule } from '@shared/plan/schedule';
  import { counted, shortReasons } from '@shared/plan/wording';
  import { placeName } from '@shared/problem/names';
  import { hasSeveralProducts } from '@shared/problem/products';
  import { showShortConsumers } from '../commands/view-actions';
  import PlaceName from '../controls/PlaceName.svelte';
  import { selection } from '../sheets/selection.svelte';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';
  import { NAMED_SHORT } from '../state/shortage';
  import { view } from '../state/view.svelte';
  import Offers from './Offers.svelte';

  const { schedule }: { schedule: Schedule } = $props();
  const { problem } = $derived(doc);
  const { offers } = $derived(planning);
  const orders = $derived(
    withoutRoom(schedule).sort(
      (a, b) =>
        highestFirst(priorityOf(problem, a.consumer), priorityOf(problem, b.consumer)) ||
        b.quantity - a.quantity,
    ),
  );
  const remedies = $derived(offers?.found.filter(({ makesRoom }) => makesRoom) ?? []);

  function show(index: number, product: number): void {
    if (view.tab === 'map') selection.choose({ consumers: index });
    else selection.showCell({ field: 'demand', index, product });
  }
</script>

<section data-testid="no-room">
  <h3 class="section-title">{say('answer.shortBecause', { reason: shortReasons(problem)['no-vehicle'] })}</h3>
  {#each orders.slice(0, NAMED_SHORT) as order, k (k)}
    {@const name = placeName(problem, 'consumers', order.consumer)}
    <button class="line" onclick={() => show(order.consumer, order.product)}>
      <span class="row">
        <span class="grow clip" title={name}><PlaceName {name} /></span>
        <b>{sayAmount(problem, order)}</b>
      </span>
    </button>
  {/each}
  {#if orders.length > NAMED_SHORT}
    <button class="line link" onclick={showShortConsumers}>
      {say(
        hasSeveralProducts(problem) ? 'answer.moreOrdersShort' : 'answer.moreShort',
        counted(orders.length - NAMED_SHORT),
      )}
    </button>
  {/if}
  <Offers {schedule} offers={remedies} />
  {#if schedule.isFinal && !offers?.isDone}
    <p class="muted">{say('fleet.offer.lookingForRoom')}</p>
  {:else if schedule.isFinal && remedies.length === 0}
    <p class="muted">{say('fleet.offer.noRoom')}</p>
  {/if}
</section>

<style>
  h3 {
    color: var(--warning);
  }

  button.line {
    padding-block: 1px;
  }

  p {
    margin-top: 6px;
  }
</style>
