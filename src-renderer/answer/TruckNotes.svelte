<!-- The loads that are late, the trucks that go nearly empty, and what to know of the fleet. -->
<script lang="ts">
  import { fleetDoubts } from '@shared/fleet/doubts';
  import { truckCounts } from '@shared/fleet/truck-counts';
  import { lateSentence, nearlyEmptyLines } from '@shared/fleet/wording';
  import { say } from '@shared/messages/say';
  import type { Plan } from '@shared/plan/plan';
  import { lateTrips } from '@shared/plan/schedule';
  import { isInUse } from '@shared/problem/goods';
  import type { Route } from '@shared/problem/problem';
  import { selection } from '../sheets/selection.svelte';
  import { doc } from '../state/document.svelte';
  import { view } from '../state/view.svelte';
  import FirstFew from './FirstFew.svelte';

  const { plan }: { plan: Plan } = $props();
  const { problem } = $derived(doc);
  const late = $derived(lateTrips(plan.schedule));
  const [empty, emptyLines] = $derived([
    truckCounts(problem, plan)?.nearlyEmpty ?? [],
    nearlyEmptyLines(problem, plan),
  ]);
  const doubts = $derived([
    ...fleetDoubts(problem, plan),
    ...(plan.schedule && isInUse(problem, 'current') ? [say('fleet.notCompared')] : []),
  ]);

  function show({ from, to }: Route): void {
    if (view.tab === 'trucks') selection.choose({ suppliers: from, consumers: to });
    else selection.showRoute({ from, to });
  }
</script>

{#if late.length > 0}
  <section class="late" data-testid="late">
    <h3 class="section-title">{say('fleet.lateTitle')}</h3>
    <FirstFew items={late} atFirst={3}>
      {#snippet row(trip)}<button class="line" onclick={() => show(trip)}>
          {lateSentence(problem, trip)}
        </button>{/snippet}
    </FirstFew>
  </section>
{/if}
{#each doubts as doubt (doubt)}<section><p class="warning">{doubt}</p></section>{/each}
{#if empty.length > 0}
  <section data-testid="nearly-empty">
    <h3 class="section-title">{say('fleet.nearlyEmptyTitle')}</h3>
    <FirstFew items={empty} atFirst={2}>
      {#snippet row(route, k)}<button class="line" onclick={() => show(route)}>
          {emptyLines[k]}
        </button>{/snippet}
    </FirstFew>
  </section>
{/if}

<style>
  .late h3 {
    color: var(--warning);
  }
</style>
