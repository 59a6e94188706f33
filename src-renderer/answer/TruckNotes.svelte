<!-- The late stops, the trucks that go nearly empty, and doubts about the fleet. -->
<script lang="ts">
  import { fleetDoubts } from '@shared/fleet/doubts';
  import { numberedStops } from '@shared/fleet/numbered-stops';
  import { truckCounts } from '@shared/fleet/truck-counts';
  import { lateSentence, nearlyEmptyLines } from '@shared/fleet/wording';
  import { say } from '@shared/messages/say';
  import { isInUse } from '@shared/problem/cells';
  import type { Route } from '@shared/problem/problem';
  import { isPicture } from '@shared/problem/saved-view';
  import { selection } from '../sheets/selection.svelte';
  import type { ShownAnswer } from '../state/answer';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';
  import { view } from '../state/view.svelte';
  import FirstFew from './FirstFew.svelte';

  const { answer }: { answer: ShownAnswer } = $props();
  const { result, schedule } = $derived(answer);
  const { problem } = $derived(doc);
  const late = $derived(
    (schedule?.vehicles.flatMap(numberedStops) ?? [])
      .filter(({ isLate }) => isLate)
      .sort((a, b) => a.arrival - b.arrival),
  );
  const empty = $derived(truckCounts(problem, result)?.nearlyEmpty ?? []);
  const emptyLines = $derived(nearlyEmptyLines(problem, result));
  let knownDoubts: string[] = [];
  // The doubts take a while to find, and so wait for the planner's answer.
  const doubts = $derived.by(() => {
    if (planning.isCurrent)
      knownDoubts = [
        ...fleetDoubts(problem, result),
        ...(schedule && isInUse(problem, 'current') ? [say('fleet.notCompared')] : []),
      ];
    return knownDoubts;
  });

  function show({ from, to }: Route): void {
    if (isPicture(view.tab)) selection.choose({ suppliers: from, consumers: to });
    else selection.showRoute({ from, to });
  }
</script>

{#if late.length > 0}
  <section class="urgent" data-testid="late">
    <h3 class="section-title">{say('fleet.lateTitle')}</h3>
    <FirstFew items={late} atFirst={3}>
      {#snippet row(stop)}<button class="line" onclick={() => show(stop)}>
          {lateSentence(problem, stop)}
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
  .urgent h3 {
    color: var(--warning);
  }
</style>
