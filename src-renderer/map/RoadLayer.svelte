<!--
  The roads, drawn beneath the plan. While the map moves, the last picture slides with it, and is redrawn when
  the map stops.
-->
<script lang="ts">
  import { projectedWay } from '@shared/map/projected-ways';
  import { sightOf, type Camera } from '@shared/map/projection';
  import { roadFigures } from '@shared/map/road-figures';
  import { ROAD_KINDS } from '@shared/problem/roads';
  import type { RoadDrawing } from '@shared/roads/drawing';
  import { journeysOf } from '@shared/roads/picture';
  import { onMount } from 'svelte';
  import { router } from '../state/bridge';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';
  import { pictured } from '../state/their-tours.svelte';
  import { openMap } from '../state/roads.svelte';
  import { batchesOf, inSlices } from './in-slices';
  import { latestOnly } from './latest-only';
  import { map } from './map-view.svelte';
  import { drawFigures, freshContext, slideOf, type Palette } from './paint';

  const REST_MS = 80;
  /** The picture is this much larger than the view, so that a short pan shows no bare edge. */
  const OVERSIZE = 1.3;

  const { palette, ratio }: { palette: Palette; ratio: number } = $props();
  const askRoads = latestOnly();
  const askWays = latestOnly();
  const askChanges = latestOnly();
  let canvas: HTMLCanvasElement;
  let drawn = $state.raw<Camera | null>(null);
  const changes = $derived(openMap.roads?.changes ?? []);

  onMount(() => {
    openMap.want(true);
    return () => openMap.want(false);
  });

  async function paint(drawing: RoadDrawing, camera: Camera): Promise<void> {
    const offscreen = document.createElement('canvas');
    const context = freshContext(offscreen, camera.width, camera.height, ratio);
    await inSlices(batchesOf(roadFigures(drawing, camera)), (batch) => {
      if (!context) return;
      drawFigures(context, batch, palette);
      // Reading a pixel makes the canvas draw this batch now. Otherwise all batches would be drawn in the last task.
      context.getImageData(0, 0, 1, 1);
    });
    if (!canvas) return;
    freshContext(canvas, camera.width, camera.height, ratio)?.drawImage(
      offscreen,
      0,
      0,
      camera.width,
      camera.height,
    );
    drawn = camera;
    map.towns = drawing.towns;
    map.drawnKinds = ROAD_KINDS.filter((_, kind) => drawing.kinds.includes(kind));
  }

  $effect(() => {
    const { width, height } = map.camera;
    const camera = {
      ...map.camera,
      width: Math.round(width * OVERSIZE),
      height: Math.round(height * OVERSIZE),
    };
    void [palette, ratio];
    if (!openMap.facts || width * height === 0) return;
    const draw = async (): Promise<unknown> =>
      openMap.facts && paint(await router.drawRoads(sightOf(camera)), camera);
    const timer = setTimeout(() => askRoads(draw), REST_MS);
    return () => clearTimeout(timer);
  });

  $effect(() => {
    const { roads, facts } = openMap;
    const answer = planning.isCurrent && pictured.answer;
    if (!roads || !facts || !answer) return;
    const journeys = journeysOf(doc.problem, answer);
    askWays(async () => {
      if (!openMap.facts) return;
      const lines = await router.ways(roads, journeys);
      await inSlices(journeys.keys(), (index) => projectedWay(lines, index, map.scene.meridian));
      map.ways = { journeys, lines };
    });
  });

  $effect(() => {
    const marks = changes;
    map.changedLines = [];
    if (openMap.facts)
      askChanges(async () => {
        const lines = openMap.facts && (await router.linesAt(marks));
        if (lines && marks === changes) map.changedLines = lines;
      });
  });
</script>

<canvas
  bind:this={canvas}
  aria-hidden="true"
  data-testid="roads"
  hidden={!drawn || !openMap.facts}
  style:transform={drawn && slideOf(drawn, map.camera)}
  style:width="{drawn?.width}px"
  style:height="{drawn?.height}px"
></canvas>

<style>
  canvas {
    position: absolute;
    pointer-events: none;
  }
</style>
