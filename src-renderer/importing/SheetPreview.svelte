<!-- The cells of a sheet, coloured by role. -->
<script lang="ts">
  import type { PreviewSheet, PreviewTable } from '@shared/import/preview';
  import { say } from '@shared/messages/say';
  import { gradually } from '../controls/gradually.svelte';
  import LineHead from './LineHead.svelte';

  const ROWS_AT_ONCE = 5;

  const { sheet, table }: { sheet: PreviewSheet; table: PreviewTable | undefined } = $props();
  const rowsDrawn = gradually(() => sheet.rows.length, ROWS_AT_ONCE);
  const followsGap = (lines: readonly { position: number }[], k: number): boolean =>
    k > 0 && lines[k].position > lines[k - 1].position + 1;
  const isPinned = (k: number): boolean => table?.kind === 'table' && sheet.columns[k].role === 'supply';
  const hasRoles = $derived(sheet.cells.some((cells) => cells.some(({ role }) => role)));
  /** Until some row has been read, any row with text may be the one that is in the way. */
  const isRead = (r: number): boolean =>
    sheet.cells[r].some(({ role, fault, text }) => (hasRoles ? (role ?? fault) : text));
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<div class="preview" role="region" aria-label={sheet.name} tabindex="0">
  <table>
    <thead>
      <tr>
        <td class="corner"></td>
        {#each sheet.columns as { position, role }, k (position)}
          <th scope="col" class={{ gap: followsGap(sheet.columns, k), pinned: isPinned(k) }}>
            <LineHead sheet={sheet.name} {table} axis="column" {position} found={role} />
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each sheet.rows.slice(0, rowsDrawn.reached) as { position, role }, r (position)}
        <tr class={{ gap: followsGap(sheet.rows, r) }}>
          <th scope="row">
            <LineHead sheet={sheet.name} {table} axis="row" {position} found={role} isRead={isRead(r)} />
          </th>
          {#each sheet.cells[r] as cell, c (c)}
            <td
              class={[
                'clip',
                cell.role,
                {
                  fault: cell.fault,
                  gap: followsGap(sheet.columns, c),
                  pinned: isPinned(c),
                  used: cell.role,
                },
              ]}
              title={cell.fault ?? cell.text}
            >
              {cell.text}
              {#if cell.isNoRoute}<span class="read-as">{say('import.preview.noRoute')}</span>
              {:else if cell.readAs}<span class="read-as">→ {cell.readAs}</span>{/if}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .preview {
    grid-area: cells;
    overflow: auto;
    border: 1px solid var(--line);
  }

  table {
    border-spacing: 0;
    white-space: nowrap;
  }

  th,
  td {
    max-width: 200px;
    height: 26px;
    padding: 0 6px;
    border: solid var(--line);
    border-width: 0 1px 1px 0;
    color: var(--muted);
  }

  th,
  .corner {
    position: sticky;
    top: 0;
    padding-right: 0;
    background: var(--chrome);
    font-weight: 400;
    text-align: left;
  }

  tbody th,
  .corner {
    left: 0;
    text-align: right;
  }

  thead th {
    z-index: 1;
  }

  .corner {
    z-index: 2;
  }

  /* The supply column is pinned, as it would be out of sight in a wide table. */
  .pinned {
    position: sticky;
    right: 0;
  }

  th.pinned {
    z-index: 2;
  }

  :where(td) {
    background: var(--surface);
  }

  .used {
    color: var(--text);
  }

  .suppliers,
  .consumers,
  .vehicles {
    background: var(--hover);
    font-weight: 600;
  }

  .supply,
  .ready,
  .trucks,
  .truckSize,
  .capacity {
    background: var(--supply-tint);
  }

  .demand,
  .opens,
  .due {
    background: var(--demand-tint);
  }

  .time,
  .distance,
  .cost,
  .max,
  .min,
  .current {
    background: var(--tint);
  }

  :is(.supply, .ready, .trucks, .truckSize, .capacity, .demand, .due, .opens, .unloading, .priority),
  :is(.time, .distance, .cost, .max, .min, .current) {
    text-align: right;
  }

  td.fault {
    background: linear-gradient(135deg, var(--fault) 6px, var(--fault-tint) 6px);
    color: var(--fault);
  }

  .read-as {
    color: var(--muted);
    font-size: 11.5px;
  }

  /* A double line marks where the preview skips rows or columns. */
  tr.gap > * {
    border-top: 4px double var(--strong-line);
  }

  tr > .gap {
    border-left: 4px double var(--strong-line);
  }
</style>
