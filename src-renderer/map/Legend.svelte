<!-- The key to the map's symbols, and the notes under the map. -->
<script lang="ts">
  import type { Figure } from '@shared/map/figures';
  import { KEY_SIZE, legendOf, notesOn } from '@shared/map/legend';
  import { say } from '@shared/messages/say';
  import { doc } from '../state/document.svelte';
  import { map } from './map-view.svelte';
  import { drawFigures, freshContext, type Palette } from './paint';

  const { palette, ratio }: { palette: Palette; ratio: number } = $props();
  const { width, height } = KEY_SIZE;

  function draw(canvas: HTMLCanvasElement, figures: readonly Figure[]): void {
    const context = freshContext(canvas, width, height, ratio);
    if (context) drawFigures(context, figures, palette);
  }
</script>

<div class="muted">
  <ul aria-label={say('map.legend')}>
    {#each legendOf(map.scene, doc.problem.settings.measure) as { text, figures } (text)}
      <li>
        <canvas
          aria-hidden="true"
          style:width="{width}px"
          style:height="{height}px"
          {@attach (canvas) => draw(canvas, figures)}
        ></canvas>
        {text}
      </li>
    {/each}
  </ul>
  <p data-testid="map-notes">{notesOn(map.scene).join(' ')}</p>
</div>

<style>
  div,
  ul,
  li {
    display: flex;
    flex-wrap: wrap;
    gap: 2px 10px;
    align-items: center;
  }

  div {
    justify-content: space-between;
    padding: 5px 12px 5px 4px;
    border-top: 1px solid var(--line);
    font-size: 12px;
  }

  li {
    gap: 4px;
  }

  p {
    margin-left: 8px;
  }
</style>
