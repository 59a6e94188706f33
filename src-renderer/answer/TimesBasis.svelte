<!-- Says which source the travel times come from, and lists doubts about the coordinates. -->
<script lang="ts">
  import { say } from '@shared/messages/say';
  import { counted } from '@shared/plan/wording';
  import { mapCredit } from '@shared/roads/credit';
  import type { CoordinateDoubt } from '@shared/times/doubts';
  import { timesBasis } from '@shared/times/wording';
  import { run } from '../commands/run';
  import { swapEdit } from '../commands/time-source';
  import { detailCell } from '../grid/cells';
  import { editor } from '../grid/editor.svelte';
  import { selection } from '../sheets/selection.svelte';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';
  import { openMap } from '../state/roads.svelte';
  import { doubtsIn } from '../state/sources';
  import RoadNotes from './RoadNotes.svelte';

  const SHOWN = 3;
  const lacksSpeed = $derived(planning.faults?.list.some(({ lacks }) => lacks === 'speed'));
  const basis = $derived((!lacksSpeed && timesBasis(doc.problem)) || mapCredit(doc.problem));
  const doubts = $derived(doubtsIn(doc.problem));

  function goTo({ side, index }: CoordinateDoubt): void {
    selection.showInList(side, detailCell(side, index, 'latitude'));
    editor.focus();
  }

  function swap({ side, index }: CoordinateDoubt): void {
    doc.change([swapEdit(side, index)]);
    editor.focus();
  }
</script>

{#if basis || doubts.length > 0}
  <section>
    {#if basis}
      <button
        class="line muted"
        title={say('command.travelTimes')}
        data-testid="times-basis"
        onclick={() => run('travelTimes')}
      >
        {basis}
      </button>
    {/if}
    {#if openMap.roads}<RoadNotes />{/if}
    {#each doubts.slice(0, SHOWN) as doubt, k (k)}
      <div class="doubt">
        <button class="line" onclick={() => goTo(doubt)}>{doubt.message}</button>
        {#if doubt.kind === 'swapped'}<button class="small" onclick={() => swap(doubt)}>
            {say('source.swap')}
          </button>{/if}
      </div>
    {/each}
    {#if doubts.length > SHOWN}<p class="muted">
        {say('answer.andMore', counted(doubts.length - SHOWN))}
      </p>{/if}
  </section>
{/if}

<style>
  .doubt {
    margin: 6px 0;
    padding-left: 10px;
    border-left: 2px solid var(--warning);
  }
</style>
