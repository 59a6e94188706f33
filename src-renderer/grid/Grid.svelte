<!-- Shows the cursor's sheet, drawing only the lines in view. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { gradually } from '../controls/gradually.svelte';
  import { app } from '../state/app.svelte';
  import { doc } from '../state/document.svelte';
  import { GridAxis } from './axis';
  import Cell from './Cell.svelte';
  import { holdsText, nameOf } from './cells';
  import { paste, selectionAsText } from './clipboard';
  import { setWidth, widthsWithin } from './column-widths';
  import { cursor } from './cursor.svelte';
  import { editor } from './editor.svelte';
  import { handleKey } from './keyboard';
  import { positionUnder, press, resizerUnder } from './pointer';
  import { clearRange } from './range-edits';
  import { cellId, type GridPosition } from './sheet';

  /** Changing a table of more cells than this fills one task, so scrolling and new rows wait for the next. */
  const LARGE_TABLE_CELLS = 1_000_000;
  const HEIGHT_AT_ONCE = 100;

  interface Props {
    /** Identifies what the grid shows. When the page changes, the grid scrolls to its top left corner. */
    page: string;
    /** Whether the plan is out of date, which dims the values that come from it. */
    isStale: boolean;
    onmenu: (x: number, y: number) => void;
    onsort: (column: number) => void;
    onimport: (text: string, isUpdate: boolean) => void;
  }

  const { page, isStale, onmenu, onsort, onimport }: Props = $props();

  let element = $state<HTMLElement>(document.body);
  let [width, height, scrollLeft, scrollTop] = $state([0, 0, 0, 0]);
  let hasFocus = $state(false);
  let scrolledPage = '';
  let revealedCells = 0;

  const { sheet, range, active, cell } = $derived(cursor);
  const rows = $derived(
    new GridAxis(sheet.rows, (row) => (row === 0 ? sheet.headingHeight : sheet.rowHeight)),
  );
  const columns = $derived(new GridAxis(sheet.columns, widthsWithin(width)));
  const viewport = $derived({ element, rows, columns });
  const isLarge = $derived(rows.count * columns.count > LARGE_TABLE_CELLS);
  const filled = gradually(() => (isLarge ? height : 0), HEIGHT_AT_ONCE);
  const drawnRows = $derived(rows.drawn(scrollTop, isLarge ? filled.reached : height, 3));
  const drawnColumns = $derived(columns.drawn(scrollLeft, width, 1));
  /**
   * The margins that stand in for the undrawn lines around `drawn[k]`. A frozen line gets none, as a margin
   * would stop it from sticking.
   */
  function marginsOf(axis: GridAxis, drawn: number[], k: number): [before: number, after: number] {
    const gapAfter = (at: number): number =>
      axis.start(drawn[at + 1] ?? axis.count) - axis.start(drawn[at] + 1);
    return axis.isFrozen(drawn[k]) ? [0, 0] : [k === 1 ? gapAfter(0) : 0, gapAfter(k)];
  }

  const columnMargins = $derived(
    drawnColumns
      .map((_, k) => marginsOf(columns, drawnColumns, k))
      .map(([left, right]) => (left + right > 0 ? `0 ${right}px 0 ${left}px` : undefined)),
  );

  const isActiveInView = $derived(
    rows.isInView(active.row, scrollTop, height) && columns.isInView(active.column, scrollLeft, width),
  );
  const editorLeft = $derived(isActiveInView ? columns.onScreen(active.column, scrollLeft, width) : 0);
  const editorTop = $derived(isActiveInView ? rows.onScreen(active.row, scrollTop, height) : 0);

  function scrollTo(left: number, top: number): void {
    scrollLeft = left;
    scrollTop = top;
    element.scrollTo(left, top);
  }

  function reveal({ row, column }: GridPosition): void {
    if (page !== scrolledPage) scrollTo(0, 0);
    scrolledPage = page;
    const top = rows.scrollToShow(Math.min(row, rows.count - 1), scrollTop, height);
    const left = columns.scrollToShow(Math.min(column, columns.count - 1), scrollLeft, width);
    // Scrolling forces a layout, even when the position does not change.
    if (top !== scrollTop || left !== scrollLeft) scrollTo(left, top);
  }

  $effect(() => {
    const target = cursor.toReveal;
    if (!target || height === 0) return;
    const cells = untrack(() => rows.count * columns.count);
    const waits = cells !== revealedCells && untrack(() => isLarge && page === scrolledPage);
    revealedCells = cells;
    if (!waits) return untrack(() => reveal(target));
    const timer = setTimeout(() => reveal(target));
    return () => clearTimeout(timer);
  });

  function attachEditor(textArea: HTMLTextAreaElement): () => void {
    editor.element = textArea;
    editor.focus();
    return () => (editor.element = null);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (handleKey(event, rows.page(height))) return event.preventDefault();
    if (event.key !== 'Tab') return;
    // The grid hands the focus to the text area, so Shift+Tab must skip the grid to get out.
    element.tabIndex = -1;
    setTimeout(() => (element.tabIndex = 0));
  }

  function onClipboard(event: ClipboardEvent): void {
    if (editor.mode || !event.clipboardData) return;
    event.preventDefault();
    try {
      if (event.type === 'paste') return paste(event.clipboardData.getData('text/plain'), onimport);
      event.clipboardData.setData('text/plain', selectionAsText());
      if (event.type === 'cut') clearRange();
    } catch (error) {
      app.report(error);
    }
  }

  function onContextMenu(event: MouseEvent): void {
    event.preventDefault();
    onmenu(event.clientX, event.clientY);
  }

  function onDoubleClick(event: MouseEvent): void {
    if (resizerUnder(event) >= 0) setWidth(resizerUnder(event), null);
    else if (event.target !== element && !(event.target as HTMLElement).closest('[aria-sort]'))
      editor.amend();
  }
</script>

<div class={['frame', { focused: hasFocus, stale: isStale }]}>
  <!-- The text area below holds the focus, and points into the grid with aria-activedescendant. -->
  <div
    id="grid"
    class="scroller"
    role="grid"
    tabindex="0"
    aria-label={sheet.title}
    aria-multiselectable="true"
    aria-rowcount={rows.count}
    aria-colcount={columns.count}
    bind:this={element}
    bind:clientWidth={width}
    bind:clientHeight={height}
    onscroll={() => ({ scrollLeft, scrollTop } = element)}
    onfocus={() => editor.focus()}
    onmousedown={(event) => press(viewport, event, onsort)}
    onmousemove={(event) => sheet.point?.(() => positionUnder(viewport, event))}
    onmouseleave={() => sheet.point?.(null)}
    ondblclick={onDoubleClick}
    oncontextmenu={onContextMenu}
  >
    <!-- Keyed by slot, so that scrolling reuses the elements. -->
    {#each drawnRows as row, r (r)}
      {@const [above, below] = marginsOf(rows, drawnRows, r)}
      <div
        role="row"
        aria-rowindex={row + 1}
        class={['line', { frozen: rows.isFrozen(row), edge: row === rows.scrolling + 1 }]}
        style:width="{columns.total}px"
        style:height="{rows.size(row)}px"
        style:margin="{above}px 0 {below}px"
        style:top={row === 0 ? 0 : undefined}
        style:bottom={row > rows.scrolling ? `${rows.total - rows.start(row + 1)}px` : undefined}
      >
        {#each drawnColumns as column, c (c)}
          <Cell {sheet} {row} {column} {columns} margin={columnMargins[c]} {range} {active} />
        {/each}
      </div>
    {/each}
  </div>
  <textarea
    {@attach attachEditor}
    data-pane
    class={{ open: editor.mode, number: cell && !holdsText(cell) && active.column > 0 }}
    aria-label={cell ? nameOf(doc.problem, cell) : sheet.shortTitle}
    aria-controls="grid"
    aria-activedescendant={!editor.mode && isActiveInView ? cellId(active.row, active.column) : undefined}
    spellcheck="false"
    wrap="off"
    style:left="{editorLeft}px"
    style:top="{editorTop}px"
    style:width="{columns.size(active.column)}px"
    style:height="{rows.size(active.row)}px"
    style:line-height="{rows.size(active.row) - 4}px"
    {onkeydown}
    oninput={() => editor.noteInput()}
    onbeforeinput={(event) => {
      if (event.inputType.startsWith('history') && !editor.mode) event.preventDefault();
    }}
    oncopy={onClipboard}
    oncut={onClipboard}
    onpaste={onClipboard}
    oncontextmenu={onContextMenu}
    onfocus={() => (hasFocus = true)}
    onblur={({ currentTarget }) => {
      // Switching to another program leaves the cell open, as a spreadsheet does.
      if (document.activeElement === currentTarget) return;
      queueMicrotask(() => {
        hasFocus = document.activeElement === currentTarget;
        editor.commit();
      });
    }}></textarea>
</div>

<style>
  .frame {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: clip;
  }

  .focused :global(.active::after) {
    border-color: var(--accent);
  }

  .stale :global(:is(.plan, .loads, .planned .text)) {
    opacity: 0.2;
  }

  .scroller {
    position: absolute;
    inset: 0;
    overflow: auto;
    overflow-anchor: none;
    outline: none;
    cursor: cell;
  }

  .line {
    display: flex;
  }

  .frozen {
    position: sticky;
    z-index: 2;
  }

  .edge {
    box-shadow: 0 -1px var(--strong-line);
  }

  textarea {
    position: absolute;
    z-index: 3;
    padding: 0 7px;
    overflow: hidden;
    border: 2px solid var(--accent);
    outline: none;
    background: var(--surface);
    opacity: 0;
    resize: none;
    pointer-events: none;
  }

  .number {
    text-align: right;
  }

  .open {
    opacity: 1;
    pointer-events: auto;
  }
</style>
