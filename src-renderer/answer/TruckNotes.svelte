<!-- The late stops, what the schedule does not keep, the trucks that go nearly empty, and doubts about the fleet. -->
<script lang="ts">
  import { fleetDoubts } from '@shared/fleet/doubts';
  import { notKept, sayNotKept } from '@shared/fleet/not-kept';
  import { truckCounts } from '@shared/fleet/truck-counts';
  import { lateSentence, nearlyEmptyLines } from '@shared/fleet/wording';
  import { say } from '@shared/messages/say';
  import { lateStops } from '@shared/plan/schedule';
  import { isInUse } from '@shared/problem/cells';
  import type { Route } from '@shared/problem/problem';
  import { selection } from '../sheets/selection.svelte';
  import type { ShownAnswer } from '../state/answer';
  import { doc } from '../state/document.svelte';
  import { view } from '../state/view.svelte';
  import FirstFew from './FirstFew.svelte';

  const { answer }: { answer: ShownAnswer } = $props();
  const { result, schedule } = $derived(answer);
  const { problem } = $derived(doc);
  const late = $derived(schedule ? lateStops(schedule) : []);
  const empty = $derived(truckCounts(problem, result)?.nearlyEmpty ?? []);
  const emptyLines = $derived(nearlyEmptyLines(problem, result));
  const unkept = $derived(schedule ? notKept(problem, schedule).map(sayNotKept) : []);
  const doubts = $derived([
    ...fleetDoubts(problem, result).filter((doubt) => !unkept.includes(doubt)),
    ...(schedule && isInUse(problem, 'current') ? [say('fleet.notCompared')] : []),
  ]);

  function show({ from, to }: Route): void {
    if (view.tab === 'trucks') selection.choose({ suppliers: from, consumers: to });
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
{#if unkept.length > 0}
  <section class="urgent" data-testid="not-kept">
    <h3 class="section-title">{say('fleet.notKeptTitle')}</h3>
    {#each unkept as sentence (sentence)}<p>{sentence}</p>{/each}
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
  p + p {
    margin-top: 6px;
  }

  .urgent h3 {
    color: var(--warning);
  }
</style>
