<!--
  The card over the map. It asks where a place is, offers to close or slow the selected stretch, or says that
  the extract is missing.
-->
<script lang="ts">
  import { quoted, say } from '@shared/messages/say';
  import { sayDistance } from '@shared/map/legend';
  import { roundedKm } from '@shared/plan/itinerary-wording';
  import { isClosure, LONGEST_CROSSING_MINUTES, SPEED_RANGE, type RoadChange } from '@shared/problem/roads';
  import { sayRoadChange, stretchName, townName } from '@shared/roads/wording';
  import { untrack } from 'svelte';
  import { changeRoad, dropRoadChange, placeAtTown } from '../commands/maps';
  import { run } from '../commands/run';
  import NumberForm from '../controls/NumberForm.svelte';
  import { doc } from '../state/document.svelte';
  import { openMap } from '../state/roads.svelte';
  import { map } from './map-view.svelte';
  import { roadPicking } from './road-picking.svelte';

  const { unplaced, stretch, change } = $derived(roadPicking);
  const mark = $derived(change ?? stretch?.mark);
  const asked = $derived(
    map.size.width > 0 && unplaced?.towns.length ? `${unplaced.side} ${unplaced.index}` : null,
  );

  $effect(() => {
    if (asked) untrack(() => map.lookAt(unplaced?.towns ?? []));
  });

  /** Runs an action that removes the card, and moves the focus to the map so that the focus is not lost. */
  function closeCardWith(action: () => void): void {
    action();
    document.getElementById('map')?.focus();
  }

  function dropChange(): void {
    if (change) dropRoadChange(change);
  }

  function changeStretch(effect: Pick<RoadChange, 'speed' | 'minutes'>): void {
    if (!mark) return;
    const { latitude, longitude, bearing, name, road } = mark;
    map.keepStill();
    closeCardWith(() => changeRoad({ latitude, longitude, bearing, name, road, ...effect }));
  }
</script>

{#if unplaced}
  {@const { side, index, name, towns, fault } = unplaced}
  <section aria-label={say('roads.placeOnMap')} data-testid="map-card">
    <h2>{say('roads.whereIs', { name: quoted(name) })}</h2>
    {#if fault.spot}<p>{fault.message}</p>{/if}
    {#each towns as town, k (k)}
      <button class="line" onclick={() => closeCardWith(() => doc.change([placeAtTown(side, index, town)]))}>
        {say('roads.candidate', { number: k + 1, town: townName(town) })}
      </button>
    {/each}
    <p class="muted">{say(towns.length > 0 ? 'roads.clickOrChoose' : 'roads.click')}</p>
    <div>
      <button onclick={() => closeCardWith(() => (roadPicking.isPostponed = true))}>
        {say('roads.notNow')}
      </button>
    </div>
  </section>
{:else if mark}
  <!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
  <section
    aria-label={stretchName(mark)}
    data-testid="map-card"
    onkeydown={({ key }) => {
      if (key === 'Escape') closeCardWith(() => roadPicking.clear());
    }}
  >
    <h2>{change ? sayRoadChange(change, stretchName(mark)) : stretchName(mark)}</h2>
    <p class="muted">
      {[mark.name && say(`roads.kind.${mark.road}`), stretch && sayDistance(roundedKm(stretch.km))]
        .filter(Boolean)
        .join(' · ')}
    </p>
    <div class="row">
      {#if !change || !isClosure(change)}<button class="primary" onclick={() => changeStretch({})}>
          {say('roads.close')}
        </button>{/if}
      {#if change}<button onclick={() => closeCardWith(dropChange)}>
          {say(isClosure(change) ? 'roads.reopen' : 'roads.reset')}
        </button>{/if}
    </div>
    {#if mark.road === 'ferry'}
      <NumberForm
        label={say('roads.crossingMinutes')}
        action={say('roads.set')}
        least={1}
        most={LONGEST_CROSSING_MINUTES}
        onuse={(minutes) => changeStretch({ minutes })}
      />
    {:else}
      <NumberForm
        label={say('roads.slowTo')}
        action={say('roads.set')}
        {...SPEED_RANGE}
        onuse={(speed) => changeStretch({ speed })}
      />
    {/if}
  </section>
{:else if openMap.halt && openMap.roads && !openMap.facts && !openMap.isLacking}
  <section data-testid="map-card">
    <p>
      {openMap.halt.kind === 'failed'
        ? openMap.halt.message
        : say('roads.notShown', { map: quoted(openMap.roads.map) })}
    </p>
    <div><button onclick={() => run('chooseMap')}>{say('roads.find')}</button></div>
  </section>
{/if}

<style>
  section {
    position: absolute;
    top: 10px;
    left: 10px;
    display: grid;
    gap: 6px;
    width: 250px;
    max-height: calc(100% - 50px);
    padding: 10px 12px;
    overflow: hidden auto;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--surface);
    box-shadow: 0 2px 10px rgb(0 0 0 / 0.15);
  }

  h2 {
    font-size: 14px;
    overflow-wrap: anywhere;
  }

  .line {
    color: var(--accent);
  }
</style>
