<!-- The Map tab: the places and the shipments or tours on a canvas, over the roads if an extract is open. -->
<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize';
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import { sayDistance } from '@shared/map/legend';
  import { layOut } from '@shared/map/picture';
  import { scaleBar } from '@shared/map/projection';
  import { changeFigures, onScreen } from '@shared/map/road-figures';
  import { say } from '@shared/messages/say';
  import { sentences } from '@shared/plan/wording';
  import { hasSeveralProducts } from '@shared/problem/products';
  import { eachLine } from '@shared/roads/picture';
  import { onMount, untrack } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import ProductPicker from '../shell/ProductPicker.svelte';
  import { selection } from '../sheets/selection.svelte';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';
  import { openMap } from '../state/roads.svelte';
  import { pictured } from '../state/their-tours.svelte';
  import { takesDrops } from '../trucks/dragging.svelte';
  import { holdInWords, stopInBrief, vehicleInWords } from '../trucks/wording';
  import {
    cancel,
    landingOnMap,
    oncontextmenu,
    onkeydown,
    onpointerdown,
    onpointermove,
    onpointerup,
    onwheel,
  } from './input';
  import Legend from './Legend.svelte';
  import { map, ZOOM_STEP } from './map-view.svelte';
  import { drawMap, freshContext, paletteOf, slideOf, type Palette } from './paint';
  import { roadPicking } from './road-picking.svelte';
  import RoadCard from './RoadCard.svelte';
  import RoadLayer from './RoadLayer.svelte';
  import VehicleKey from './VehicleKey.svelte';
  import { linkSentences, placeSentences, shownPosition, summary } from './wording';

  const LONGEST_BAR = 120;
  /**
   * With more places than this, a pan or a zoom only slides the last picture, which is redrawn when the map
   * stops moving.
   */
  const MOST_DRAWN_LIVE = 500;
  const REST_MS = 100;
  const dark = new MediaQuery('prefers-color-scheme: dark');
  let canvas: HTMLCanvasElement;
  let width = $state(0);
  let height = $state(0);
  let palette = $state.raw<Palette>();
  const ratio = $derived(devicePixelRatio.current ?? 1);
  const { hasRoads } = $derived(map.scene);
  const schedule = $derived(pictured.schedule);
  const hasTours = $derived(map.scene.tours.length > 0);
  const bar = $derived(scaleBar(map.camera, LONGEST_BAR));

  let restingCamera = $state.raw({ ...map.camera, width: 0 });
  const isSliding = $derived(
    map.scene.marks.length > MOST_DRAWN_LIVE &&
      restingCamera.width === width &&
      restingCamera.height === height,
  );
  const drawn = $derived(isSliding ? restingCamera : map.camera);
  const slide = $derived(drawn === map.camera ? null : slideOf(drawn, map.camera));

  $effect(() => {
    const { camera } = map;
    const timer = setTimeout(() => (restingCamera = camera), REST_MS);
    return () => clearTimeout(timer);
  });

  const status = $derived.by(() => {
    const { destination, selected, selectedLinks, selectedStop, alone } = map;
    if (destination)
      return sentences(
        say('map.moving', { name: selected[0].name, ...shownPosition(destination) }),
        say('map.moveKeys'),
      );
    if (selectedStop)
      return sentences(
        stopInBrief(doc.problem, selectedStop),
        selectedStop.isLate && say('fleet.chart.isLate'),
        holdInWords(doc.problem, selectedStop),
        selected.some(({ isShort }) => isShort) && say('map.isShort'),
      );
    if (selected.length === 1) return placeSentences(doc.problem, map.scene, selected[0]);
    if (alone) return vehicleInWords(doc.problem, alone);
    return selectedLinks.length === 1
      ? linkSentences(doc.problem, selectedLinks[0])
      : say(openMap.facts ? 'map.hintRoads' : 'map.hint');
  });

  onMount(() => () => map.release());

  $effect(() => {
    palette = paletteOf(canvas, dark.current);
  });

  $effect(() => {
    map.size = { width, height };
  });

  $effect(() => {
    void selection.places;
    untrack(() => map.followSelection());
  });

  // A place that was selected in another pane is brought into view.
  const selectedKey = $derived(width > 0 && map.selected.map(({ kind, index }) => kind + index).join());
  $effect(() => {
    if (!selectedKey) return;
    untrack(() => {
      if (map.selected.length === 1) map.reveal(map.selected[0]);
    });
  });

  $effect(() => {
    const context = freshContext(canvas, map.size.width, map.size.height, ratio);
    if (context && palette)
      drawMap(
        context,
        layOut(map.scene, drawn, map.shift),
        {
          marks: map.selected.filter(({ kind }) => !map.selectedStop || kind === 'consumers'),
          links: map.selectedLinks,
          stop: map.selectedStop,
          stretch: (roadPicking.stretch ? eachLine(roadPicking.stretch.lines) : []).map((line) =>
            onScreen(drawn, line),
          ),
        },
        {
          figures: changeFigures(map.scene.changes, map.changedLines, drawn),
          towns: hasRoads ? map.towns : [],
        },
        palette,
      );
  });
</script>

<div class="sheet-bar">
  {#if hasSeveralProducts(doc.problem)}<ProductPicker />{/if}
  <button
    class="quiet"
    aria-label={say('map.zoomIn')}
    title={say('map.zoomIn')}
    onclick={() => map.zoom(ZOOM_STEP)}
  >
    <Plus size={16} />
  </button>
  <button
    class="quiet"
    aria-label={say('map.zoomOut')}
    title={say('map.zoomOut')}
    onclick={() => map.zoom(1 / ZOOM_STEP)}
  >
    <Minus size={16} />
  </button>
  <button class="quiet" onclick={() => map.fit()}><Maximize size={16} />{say('map.fit')}</button>
  <p class="grow muted clip status" role="status" title={status} data-testid="map-status">{status}</p>
</div>
<div class="frame">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    id="map"
    data-pane
    role="application"
    tabindex="0"
    aria-label={say('map.title')}
    aria-describedby="map-summary map-keys"
    bind:clientWidth={width}
    bind:clientHeight={height}
    {onkeydown}
    {onpointerdown}
    {onpointermove}
    {onpointerup}
    {onwheel}
    {oncontextmenu}
    {@attach takesDrops(landingOnMap)}
    onpointercancel={cancel}
    onblur={cancel}
  >
    {#if hasRoads && palette}<RoadLayer {palette} {ratio} />{/if}
    <canvas
      bind:this={canvas}
      aria-hidden="true"
      style:transform={slide}
      class:stale={planning.looksStale}
      style:width="{width}px"
      style:height="{height}px"
    ></canvas>
    <p class="scale" style:width="{bar.length}px" data-testid="map-scale">{sayDistance(bar.km)}</p>
    {#each roadPicking.unplaced?.towns ?? [] as town, k (k)}
      {@const { x, y } = roadPicking.townAt(town)}
      <span class="candidate" aria-hidden="true" style:left="{x}px" style:top="{y}px">{k + 1}</span>
    {/each}
    {#if hasRoads}<span class="cross"><Plus size={22} /></span>{/if}
    <p id="map-keys" class="muted">
      {sentences(
        say('map.keys'),
        hasTours && say('map.keysTours'),
        hasTours && say('map.keysMove'),
        hasRoads && say('map.keysRoads'),
      )}
    </p>
  </div>
  {#if hasRoads}<RoadCard />{/if}
</div>
<p id="map-summary" class="unseen">{summary(doc.problem, map.scene)}</p>
{#if hasTours && schedule}<VehicleKey {schedule} />{/if}
{#if palette}<Legend {palette} {ratio} />{/if}

<style>
  .status {
    margin-left: 8px;
    font-size: 12px;
  }

  .frame {
    position: relative;
    display: flex;
    flex: 1;
    min-height: 0;
  }

  .candidate,
  .cross {
    position: absolute;
    display: grid;
    place-items: center;
    width: 22px;
    height: 22px;
    margin: -11px;
    pointer-events: none;
  }

  .candidate {
    border-radius: 50%;
    background: var(--accent);
    color: var(--on-accent);
    font-weight: 600;
  }

  .cross {
    top: 50%;
    left: 50%;
  }

  #map {
    --map-load: #7c9fdb;
    --map-road: #c3c1b9;
    --map-minor-road: #dddcd7;
    position: relative;
    flex: 1;
    overflow: hidden;
    outline-offset: -2px;
    cursor: grab;
    touch-action: none;
  }

  @media (prefers-color-scheme: dark) {
    #map {
      --map-load: #5577ad;
      --map-road: #66675f;
      --map-minor-road: #454745;
    }
  }

  canvas {
    position: absolute;
    pointer-events: none;
  }

  .stale {
    opacity: 0.6;
  }

  #map p {
    position: absolute;
    bottom: 5px;
    background: var(--surface);
    font-size: 11px;
    pointer-events: none;
  }

  .scale {
    left: 12px;
    border-bottom: 2px solid var(--muted);
    white-space: nowrap;
  }

  #map-keys {
    right: 12px;
    max-width: calc(100% - 160px);
    text-align: right;
  }

  #map:not(:focus-visible) :is(#map-keys, .cross) {
    display: none;
  }
</style>
