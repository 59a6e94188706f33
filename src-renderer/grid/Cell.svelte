<!-- One cell of the grid, drawn from the look that its sheet gives. -->
<script lang="ts">
  import type { Range } from '@shared/import/addresses';
  import PlaceName from '../controls/PlaceName.svelte';
  import type { GridAxis } from './axis';
  import CellLines from './CellLines.svelte';
  import { cellId, isSameLook, type CellLook, type GridPosition, type GridSheet } from './sheet';
  import { textWidth } from './text-width';

  /** The width of a cell's padding, in pixels. */
  const PADDING = { first: 43, other: 15 };

  interface Props {
    sheet: GridSheet;
    row: number;
    column: number;
    columns: GridAxis;
    margin?: string;
    range: Range;
    active: GridPosition;
  }

  const { sheet, row, column, columns, margin, range, active }: Props = $props();

  let drawn: CellLook | undefined;
  // Most edits leave most cells unchanged, and returning the same object spares a cell a redraw.
  const look = $derived.by(() => {
    const fresh = sheet.lookAt(row, column);
    if (!drawn || !isSameLook(drawn, fresh)) drawn = fresh;
    return drawn;
  });
  const inRows = $derived(row >= range.top && row <= range.bottom);
  const inColumns = $derived(column >= range.left && column <= range.right);
  const isTrailing = $derived(column > columns.scrolling);
  const isCutName = $derived(
    (look.kind === 'name' || look.isName) &&
      textWidth(look.text) + PADDING[column === 0 ? 'first' : 'other'] > columns.size(column),
  );
</script>

<div
  id={cellId(row, column)}
  role={look.kind === 'name' || (look.kind === 'label' && look.text)
    ? row === 0
      ? 'columnheader'
      : 'rowheader'
    : 'gridcell'}
  aria-colindex={column + 1}
  aria-selected={inRows && inColumns}
  aria-readonly={look.kind === 'label' || look.isPlanned || Boolean(look.readOnly) || undefined}
  aria-sort={look.sorted}
  aria-invalid={look.fault ? true : undefined}
  title={look.fault ?? (look.text.length > 9 ? look.text : undefined)}
  class={[
    'cell',
    look.kind,
    {
      words: look.holdsWords,
      planned: look.isPlanned,
      load: look.isLoad,
      first: column === 0,
      trailing: isTrailing,
      edge: column === columns.scrolling + 1,
      top: row === 0,
      active: row === active.row && column === active.column,
      touched: look.kind === 'name' && (row === 0 ? inColumns : inRows),
      loaded: look.isLoaded,
      slowest: look.isSlowest,
      short: look.isShort,
      off: look.isOff,
      estimate: look.isEstimate,
      doubtful: look.isDoubtful,
      late: look.isLate,
      missing: look.isMissing,
      proof: look.isInProof,
      pointed: look.isPointed,
    },
  ]}
  style:width="{columns.size(column)}px"
  style:margin
  style:right={isTrailing ? `${columns.total - columns.start(column + 1)}px` : undefined}
>
  {#if look.handle}
    <span class="handle" aria-hidden="true" data-handle>{look.handle}</span>
  {/if}
  {#if look.plan !== undefined}
    <span class="plan" aria-hidden="true">
      {look.isSlowest ? '◆ ' : ''}{look.plan}{#if look.sign}<small>{look.sign}</small>{/if}
    </span>
  {/if}
  {#if look.lines}<CellLines lines={look.lines} areLoads={look.isLoaded} isLast={look.isSlowest} />{/if}
  {#if look.isPlanned && look.text && (look.isSlowest || look.sign)}
    <span class="mark" aria-hidden="true">{look.isSlowest ? '◆' : look.sign}</span>
  {/if}
  <span class={['text clip', { muted: look.isStandIn }]}>
    {#if isCutName}<PlaceName name={look.text} />{:else}{look.text}{/if}
  </span>
  {#if look.sorted && look.sorted !== 'none'}
    <span class="mark" aria-hidden="true">{look.sorted === 'ascending' ? '↑' : '↓'}</span>
  {/if}
  {#if look.fault ?? look.note}<span class="unseen">, {look.fault ?? look.note}</span>{/if}
  {#if row === 0}<span class="resizer" data-resizer={column}></span>{/if}
</div>

<style>
  .cell {
    position: relative;
    display: flex;
    flex: none;
    gap: 4px;
    align-items: center;
    justify-content: flex-end;
    padding: 0 8px 0 6px;
    border: solid var(--line);
    border-width: 0 1px 1px 0;
    background-color: var(--surface);
  }

  .label,
  .name,
  .value,
  .group {
    background-color: var(--chrome);
    font-weight: 600;
  }

  .label {
    color: var(--muted);
  }

  .first,
  .trailing {
    position: sticky;
    z-index: 1;
  }

  .first {
    left: 0;
    justify-content: flex-start;
    padding-left: 34px;
    border-right-color: var(--strong-line);
  }

  .edge {
    box-shadow: -1px 0 var(--strong-line);
  }

  .top {
    padding-top: 13px;
    border-bottom-color: var(--strong-line);
  }

  .words {
    justify-content: flex-start;
  }

  .top[aria-sort] {
    padding-top: 0;
    cursor: pointer;
  }

  .mark,
  .load,
  .planned.slowest {
    color: var(--accent);
    font-weight: 700;
  }

  /* A click on the number selects the whole row or column. */
  .handle {
    position: absolute;
    inset: 0 auto 0 0;
    display: grid;
    place-content: center;
    width: 30px;
    color: var(--muted);
    font-size: 10px;
    font-weight: 400;
    cursor: e-resize;
  }

  .top .handle {
    inset: 0 0 auto;
    justify-content: end;
    width: auto;
    height: 17px;
    padding: 3px 8px 0;
    cursor: s-resize;
  }

  .touched {
    background-color: var(--hover);
  }

  .resizer {
    position: absolute;
    inset: 0 -1px 0 auto;
    width: 6px;
    cursor: col-resize;
  }

  .trailing .resizer {
    inset: 0 auto 0 -1px;
  }

  .plan {
    flex: none;
    margin-right: auto;
    color: var(--accent);
    font-weight: 700;
    white-space: nowrap;
  }

  .plan small {
    margin-left: 2px;
    font-size: 8px;
    vertical-align: 1px;
  }

  .value .plan {
    position: absolute;
    right: 8px;
    bottom: 0;
  }

  .value .plan,
  .entry .plan {
    color: var(--muted);
    font-size: 10px;
    font-weight: 400;
  }

  .value .plan + .text {
    margin-bottom: 11px;
  }

  .loaded {
    background-color: var(--tint);
  }

  .slowest .plan {
    margin-left: -2px;
    padding: 0 4px;
    border-radius: 4px;
    background: var(--accent);
    color: var(--on-accent);
  }

  .short,
  .doubtful,
  .proof {
    background-color: var(--warning-tint);
  }

  .short .plan,
  .short.planned {
    color: var(--warning);
    font-weight: 600;
  }

  .proof .text {
    text-decoration: underline dotted;
    text-underline-offset: 3px;
  }

  .estimate .text {
    padding-right: 1px;
    font-style: italic;
  }

  .estimate .text::before {
    content: '≈';
    margin-right: 2px;
    color: var(--muted);
  }

  .doubtful .text::before {
    content: '? ';
    color: var(--warning);
    font-weight: 700;
  }

  .off {
    background-image: repeating-linear-gradient(135deg, transparent 0 6px, var(--line) 6px 7px);
    color: var(--muted);
  }

  .off.name .text,
  .late .text {
    color: var(--muted);
    text-decoration: line-through;
  }

  .cell[aria-invalid] {
    background: linear-gradient(135deg, var(--fault) 6px, var(--fault-tint) 6px);
    color: var(--fault);
  }

  .cell.missing {
    background: linear-gradient(135deg, var(--warning) 5px, var(--warning-tint) 5px);
  }

  .cell[aria-selected='true']:not(.active)::before,
  .pointed::after,
  .active::after {
    content: '';
    position: absolute;
    inset: 0;
    pointer-events: none;
  }

  .cell[aria-selected='true']::before {
    background: var(--selection);
  }

  .pointed::after {
    border: 2px dotted var(--accent);
  }

  .active::after {
    border: 2px solid var(--strong-line);
  }
</style>
