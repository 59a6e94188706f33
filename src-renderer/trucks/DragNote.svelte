<!-- What is being dragged, where it would land, and what that would cost. -->
<script lang="ts">
  import { say } from '@shared/messages/say';
  import { placeName } from '@shared/problem/names';
  import { innerWidth } from 'svelte/reactivity/window';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';
  import { dragging } from './dragging.svelte';
  import { moveInWords } from './wording';

  const WIDTH = 300;
  const { held, pointer, landing } = $derived(dragging);
  const to = $derived(landing?.to);
  const outcome = $derived(
    held && to && planning.days ? moveInWords(doc.problem, planning.days, held.stop, held.part, to) : '',
  );
</script>

{#if held}
  {#if landing}
    {@const { x, y, width, height } = landing.marker}
    <i style:left="{x}px" style:top="{y}px" style:width="{width}px" style:height="{height}px"></i>
  {/if}
  <p
    data-testid="drag-note"
    style:left="{Math.min(pointer.x + 14, (innerWidth.current ?? 0) - WIDTH)}px"
    style:top="{pointer.y + 18}px"
    style:max-width="{WIDTH}px"
  >
    <b>{say('day.dragged', { part: held.part, name: placeName(doc.problem, 'consumers', held.stop.to) })}</b>
    <span>{outcome}</span>
  </p>
{/if}

<style>
  i,
  p {
    position: fixed;
    z-index: 9;
    pointer-events: none;
  }

  i {
    border-radius: 3px;
    box-shadow: 0 0 0 2px var(--accent);
  }

  p {
    padding: 4px 8px;
    border: 1px solid var(--strong-line);
    border-radius: 6px;
    background: var(--surface);
    box-shadow: var(--shadow);
    font-size: 12px;
  }

  span {
    display: block;
    white-space: pre-line;
  }
</style>
