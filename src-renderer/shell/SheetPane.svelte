<!-- The tabs and the content of the chosen tab: the grid, the map or the trucks. -->
<script lang="ts">
  import { say } from '@shared/messages/say';
  import { isPicture } from '@shared/problem/saved-view';
  import { untrack } from 'svelte';
  import { cellMenu } from '../commands/cell-menu';
  import { importPasted, updateFromPasted } from '../commands/files';
  import { popUpMenu } from '../commands/run';
  import { cycleSorting } from '../commands/view-actions';
  import Grid from '../grid/Grid.svelte';
  import MapPane from '../map/MapPane.svelte';
  import { selection } from '../sheets/selection.svelte';
  import { sheets } from '../sheets/sheets.svelte';
  import { app } from '../state/app.svelte';
  import { planning } from '../state/planning.svelte';
  import { view } from '../state/view.svelte';
  import TheirsBanner from '../trucks/TheirsBanner.svelte';
  import TrucksPane from '../trucks/TrucksPane.svelte';
  import Hubs from './Hubs.svelte';
  import ListBar from './ListBar.svelte';
  import TableBar from './TableBar.svelte';
  import Tabs from './Tabs.svelte';
  import UpdateAgain from './UpdateAgain.svelte';

  $effect.pre(() => {
    // The effect also depends on the result, because the search improves a schedule without `isCurrent` changing.
    void planning.answer?.result;
    if (planning.isCurrent) untrack(() => selection.followPlan());
  });
</script>

<div class="top">
  <Tabs />
  <UpdateAgain />
</div>
<div id="sheet" role="tabpanel" aria-labelledby="tab-{view.tab}">
  {#if isPicture(view.tab)}<TheirsBanner />{/if}
  {#if view.tab === 'map'}<MapPane />{:else if view.tab === 'trucks'}<TrucksPane />{:else}
    {#if view.list}<ListBar list={view.list} />{:else}<TableBar />{/if}
    <Grid
      page="{view.tab} {view.arrangement.flipped}"
      isStale={planning.looksStale}
      onmenu={(x, y) => popUpMenu(cellMenu(), x, y)}
      onsort={cycleSorting}
      onimport={(text, isUpdate) => (isUpdate ? updateFromPasted : importPasted)(text).catch(app.report)}
    />
    {#if view.tab === 'legs'}<Hubs />{/if}
    {#if sheets.current.rows.scrolling === 0}
      <p class="muted">{say(view.filter ? 'shell.nothingMatches' : 'shell.noShipments')}</p>
    {/if}
  {/if}
</div>

<style>
  .top {
    position: relative;
  }

  #sheet {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }

  p {
    position: absolute;
    inset: 50% 0 auto;
    text-align: center;
    pointer-events: none;
  }
</style>
