<!-- Buttons that mend a place that could not be found on the map or snapped to a road. -->
<script lang="ts">
  import { say } from '@shared/messages/say';
  import type { Fault } from '@shared/problem/faults';
  import { isSide, type Side } from '@shared/problem/fields';
  import { showPosition, townName } from '@shared/roads/wording';
  import { placeAtTown } from '../commands/maps';
  import { swapEdit } from '../commands/time-source';
  import { showTab } from '../commands/view-actions';
  import { roadPicking } from '../map/road-picking.svelte';
  import { selection } from '../sheets/selection.svelte';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';

  const MOST_OFFERED = 5;
  const { side, index, fault }: { side: Side; index: number; fault: Fault } = $props();
  const swaps = $derived(
    (planning.faults?.list ?? []).flatMap(({ cell, spot }) =>
      spot?.isSwapped && cell && isSide(cell.field) ? [swapEdit(cell.field, cell.index)] : [],
    ),
  );

  function showOnMap(): void {
    roadPicking.isPostponed = false;
    showTab('map');
    selection.choose({ [side]: index });
  }
</script>

<div class="row">
  {#each fault.lookup?.towns.slice(0, MOST_OFFERED) ?? [] as town, k (k)}
    <button
      class="small"
      title={showPosition(town)}
      onclick={() => doc.change([placeAtTown(side, index, town)])}
    >
      {townName(town)}
    </button>
  {/each}
  {#if fault.spot?.isSwapped}
    <button class="small" onclick={() => doc.change([swapEdit(side, index)])}>{say('source.swap')}</button>
    {#if swaps.length > 1 && planning.faults?.list.find(({ spot }) => spot?.isSwapped) === fault}<button
        class="small"
        onclick={() => doc.change(swaps)}
      >
        {say('roads.swapAll', { count: swaps.length })}
      </button>{/if}
  {/if}
  <button class="small" onclick={showOnMap}>{say('roads.placeOnMap')}</button>
</div>

<style>
  div {
    flex-wrap: wrap;
    gap: 4px;
    margin-top: 2px;
  }

  button {
    max-width: 100%;
    overflow: hidden;
  }
</style>
