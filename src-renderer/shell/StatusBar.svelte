<!-- The bar under the grid: the active cell's fault or note, the sums of the selection, and the totals. -->
<script lang="ts">
  import { say } from '@shared/messages/say';
  import { SIDES } from '@shared/problem/fields';
  import { placeName, routeName } from '@shared/problem/names';
  import { cursor } from '../grid/cursor.svelte';
  import { selection } from '../sheets/selection.svelte';
  import { sheets } from '../sheets/sheets.svelte';
  import { sumsOf } from '../sheets/sums';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';
  import OutdatedNote from './OutdatedNote.svelte';
  import Totals from './Totals.svelte';

  const look = $derived(cursor.sheet.lookAt(cursor.active.row, cursor.active.column));
  // Values from an outdated plan are dimmed in the grid, and their notes are left out here.
  const { fault, note } = $derived(
    planning.isCurrent || (look.plan === undefined && !look.lines && !look.isPlanned)
      ? look
      : { ...look, note: undefined },
  );
  const subject = $derived.by(() => {
    const { route, places } = selection;
    if (route) return routeName(doc.problem, route);
    return SIDES.map((side) =>
      places[side] === undefined ? '' : placeName(doc.problem, side, places[side]),
    ).join('');
  });
  const sums = $derived(cursor.isOneCell ? [] : sumsOf(doc.problem, sheets.current, cursor.range));
  const status = $derived(
    fault ?? (note && subject ? say('shell.cellStatus', { subject, note }) : (note ?? subject)),
  );
</script>

<div class="bar">
  <div class="row">
    <p class={['grow', fault ? 'fault' : 'muted clip']} title={status} data-testid="cell-status">
      {status}
    </p>
    {#if sums.length > 0}<p class="sums clip" data-testid="sums">{sums.join(' · ')}</p>{/if}
    <Totals />
  </div>
  <OutdatedNote />
</div>

<style>
  .bar {
    padding: 4px 12px;
    border-top: 1px solid var(--line);
    background: var(--chrome);
    font-size: 12px;
  }

  .row {
    gap: 16px;
    min-height: 20px;
  }

  .sums {
    color: var(--accent);
    font-weight: 600;
  }

  .fault {
    color: var(--fault);
  }
</style>
