<!--
  Notes on times by road: doubts, ferries whose crossing time is a guess, and the stretches that the user has
  closed or slowed.
-->
<script lang="ts">
  import { say } from '@shared/messages/say';
  import { isClosure, LONGEST_CROSSING_MINUTES, type StretchMark } from '@shared/problem/roads';
  import {
    guessedFerriesOn,
    roadDoubts,
    sayGuessedFerry,
    sayNoWayBack,
    sayOverTracks,
    sayPlacedByName,
    sayRoadChange,
    showPosition,
    stretchName,
  } from '@shared/roads/wording';
  import { changeRoad, dropRoadChange } from '../commands/maps';
  import { showTab } from '../commands/view-actions';
  import NumberForm from '../controls/NumberForm.svelte';
  import { map } from '../map/map-view.svelte';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';
  import { roadCost } from '../state/road-cost.svelte';
  import { openMap } from '../state/roads.svelte';
  import FirstFew from './FirstFew.svelte';

  const SHOWN = 4;
  const changes = $derived(openMap.roads?.changes ?? []);
  const travel = $derived(planning.current?.result ?? []);
  const ferries = $derived(guessedFerriesOn(doc.problem, travel));
  const doubts = $derived(
    [
      sayOverTracks(doc.problem, travel),
      sayNoWayBack(doc.problem, travel),
      ...roadDoubts(doc.problem),
    ].filter(Boolean),
  );
  const placed = $derived(sayPlacedByName(doc.problem));

  function show(mark: StretchMark): void {
    showTab('map');
    map.lookAt([mark]);
  }
</script>

{#if placed}<p class="muted">{placed}</p>{/if}
{#each doubts as doubt, k (k)}<p class="doubt">{doubt}</p>{/each}
{#each ferries as { latitude, longitude, bearing, name, road }, k (k)}
  <div class="doubt">
    <button class="line" onclick={() => show(ferries[k])}>
      {sayGuessedFerry(ferries[k], stretchName(ferries[k]))}
    </button>
    <NumberForm
      label={say('roads.crossingMinutes')}
      action={say('roads.set')}
      least={1}
      most={LONGEST_CROSSING_MINUTES}
      onuse={(minutes) => changeRoad({ latitude, longitude, bearing, name, road, minutes })}
    />
  </div>
{/each}
<div class="changes" data-testid="road-changes">
  <FirstFew items={changes} atFirst={SHOWN}>
    {#snippet row(change)}
      <div class="row">
        <button class="line grow" title={showPosition(change)} onclick={() => show(change)}>
          {sayRoadChange(change, stretchName(change))}
        </button>
        <button class="small" onclick={() => dropRoadChange(change)}>
          {say(isClosure(change) ? 'roads.reopen' : 'roads.reset')}
        </button>
      </div>
    {/snippet}
  </FirstFew>
</div>
<p role="status" data-testid="road-cost">{roadCost.sentence}</p>

<style>
  .doubt {
    margin: 6px 0;
    padding-left: 10px;
    border-left: 2px solid var(--warning);
  }

  .changes .line {
    font-weight: 600;
  }

  .changes .row {
    margin-top: 4px;
  }
</style>
