<!--
  The cells of the file, coloured by role, with a drop-down list that overrides the role of each row and
  column.
-->
<script lang="ts">
  import { columnName } from '@shared/import/addresses';
  import { ROLES, type Role } from '@shared/import/overrides';
  import type { Preview } from '@shared/import/preview';
  import { say } from '@shared/messages/say';
  import { isSide } from '@shared/problem/fields';
  import { gradually } from '../controls/gradually.svelte';
  import { textWidth } from '../grid/text-width';
  import { importing } from './importing.svelte';

  function nameOf(role: Role): string {
    if (isSide(role) || role === 'skip') return say(`import.preview.${role}`);
    return say(role === 'goods' ? 'field.product' : `field.${role}`);
  }

  const choosable = $derived(
    ROLES.filter((role) =>
      importing.purpose === 'current'
        ? isSide(role) || role === 'goods' || role === 'current' || role === 'skip'
        : role !== 'current',
    ),
  );

  const { preview }: { preview: Preview } = $props();
  /** The preview shows the sheet that holds the times, until the user turns to another sheet. */
  const guessedSheet = $derived(preview.guessed.sheet);
  /** The width of a drop-down list's arrow, in pixels. */
  const ARROW_WIDTH = 14;
  const ROWS_AT_ONCE = 5;
  let shown = $derived(guessedSheet);
  const sheet = $derived(preview.sheets[shown]);
  const rowsDrawn = gradually(() => sheet.rows.length, ROWS_AT_ONCE);
  const followsGap = (lines: readonly { position: number }[], k: number): boolean =>
    k > 0 && lines[k].position > lines[k - 1].position + 1;
</script>

{#snippet picker(line: string, kind: 'row' | 'column', found: Role | null)}
  {@const chosen = importing.overrides.roles?.find(
    (each) => each.sheet === sheet.name && each.line === line,
  )?.role}
  {@const guess = chosen ? say('import.preview.guess') : found ? nameOf(found) : ''}
  <span class="line muted">{line}</span>
  <select
    class={{ chosen }}
    style:width="{textWidth(chosen ? nameOf(chosen) : guess) + ARROW_WIDTH}px"
    aria-label={say(`import.preview.${kind}`, { line })}
    value={chosen ?? ''}
    onchange={({ currentTarget }) =>
      importing.setRole(sheet.name, line, (currentTarget.value as Role) || undefined)}
  >
    <option value="">{guess}</option>
    {#each choosable as role (role)}<option value={role}>{nameOf(role)}</option>{/each}
  </select>
{/snippet}

<div class="preview">
  <div class="row top">
    <div class="tabs grow">
      {#each preview.sheets.length > 1 ? preview.sheets : [] as { name, used }, index (index)}
        <button type="button" class="quiet" aria-pressed={index === shown} onclick={() => (shown = index)}>
          {used ? name : say('import.preview.unusedSheet', { name })}
        </button>
      {/each}
    </div>
    {#each ['suppliers', 'supply', 'demand', 'time'] as const as role (role)}<span class="key {role}">
        {role === 'suppliers' ? say('import.preview.names') : nameOf(role)}
      </span>{/each}
  </div>
  <div class="scroller">
    <table>
      <thead>
        <tr>
          <td class="corner"></td>
          {#each sheet.columns as { position, role }, k (position)}
            <th scope="col" class={{ gap: followsGap(sheet.columns, k), pinned: role === 'supply' }}>
              {@render picker(columnName(position), 'column', role)}
            </th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each sheet.rows.slice(0, rowsDrawn.reached) as { position, role }, r (position)}
          <tr class={{ gap: followsGap(sheet.rows, r) }}>
            <th scope="row">{@render picker(String(position + 1), 'row', role)}</th>
            {#each sheet.cells[r] as cell, c (c)}
              <td
                class={[
                  'clip',
                  cell.role,
                  {
                    fault: cell.fault,
                    gap: followsGap(sheet.columns, c),
                    pinned: sheet.columns[c].role === 'supply',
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
</div>

<style>
  .preview {
    display: flex;
    flex-direction: column;
    gap: 6px;
    min-height: 0;
  }

  .top {
    gap: 4px;
  }

  .tabs {
    display: flex;
    overflow: auto;
  }

  .key {
    padding: 1px 8px;
    border-radius: 4px;
    font-size: 12px;
  }

  .scroller {
    flex: 1;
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

  th select {
    min-width: 88px;
    height: 22px;
    padding: 0;
    border: 0;
    background: var(--chrome);
    font-size: 11.5px;
  }

  .chosen {
    color: var(--accent);
    font-weight: 700;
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

  .suppliers,
  .consumers {
    background: var(--hover);
    color: var(--text);
    font-weight: 600;
  }

  .address,
  .note {
    color: var(--text);
  }

  .supply,
  .ready,
  .trucks,
  .truckSize {
    background: var(--supply-tint);
  }

  .demand,
  .due {
    background: var(--demand-tint);
  }

  .time,
  .cost,
  .max,
  .min,
  .current {
    background: var(--tint);
  }

  :is(.supply, .ready, .trucks, .truckSize, .demand, .due, .priority, .time, .cost, .max, .min, .current) {
    color: var(--text);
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
