/** The mouse in the grid: choosing cells and lines, and dragging column edges. */
import type { GridAxis } from './axis';
import { setWidth, widthOf } from './column-widths';
import { editor } from './editor.svelte';
import { cursor } from './cursor.svelte';
import type { Direction, GridPosition } from './sheet';

export interface Viewport {
  readonly element: HTMLElement;
  readonly rows: GridAxis;
  readonly columns: GridAxis;
}

const AUTOSCROLL_MS = 50;

export function positionUnder(
  { element, rows, columns }: Viewport,
  { clientX, clientY }: MouseEvent,
): GridPosition {
  const { left, top } = element.getBoundingClientRect();
  return {
    row: rows.lineAt(clientY - top, element.scrollTop, element.clientHeight),
    column: columns.lineAt(clientX - left, element.scrollLeft, element.clientWidth),
  };
}

/** `onMove` also runs while the pointer rests, so that a drag past the edge keeps scrolling. */
function drag(start: MouseEvent, onMove: (event: MouseEvent, isTick: boolean) => void): void {
  let last = start;
  const done = new AbortController();
  const timer = setInterval(() => {
    if (last !== start) onMove(last, true);
  }, AUTOSCROLL_MS);
  const follow = (event: MouseEvent): void => {
    last = event;
    onMove(event, false);
  };
  window.addEventListener('mousemove', follow, done);
  const stop = (): void => {
    clearInterval(timer);
    done.abort();
  };
  window.addEventListener('mouseup', stop, done);
  window.addEventListener('blur', stop, done);
}

/** The column whose resizing edge is under the pointer, or NaN. */
export const resizerUnder = ({ target }: MouseEvent): number =>
  Number((target as HTMLElement).dataset.resizer);

export function press(viewport: Viewport, event: MouseEvent, onSort: (column: number) => void): void {
  const target = event.target as HTMLElement;
  // The scroll bars belong to the container.
  if (
    target === viewport.element &&
    (event.offsetX >= target.clientWidth || event.offsetY >= target.clientHeight)
  )
    return;
  event.preventDefault();
  editor.commit();
  editor.focus();
  if (target === viewport.element) return;
  const start = positionUnder(viewport, event);
  if (event.button !== 0) {
    if (!cursor.contains(start)) cursor.moveTo(start);
    return;
  }

  const resized = resizerUnder(event);
  if (resized >= 0) {
    const width = widthOf(resized);
    const sign = resized > viewport.columns.scrolling ? -1 : 1;
    return drag(event, ({ clientX }) => setWidth(resized, width + sign * (clientX - event.clientX)));
  }
  if (target.closest('[aria-sort]') && !event.shiftKey) return onSort(start.column);
  if (start.row + start.column === 0 && !event.shiftKey) cursor.selectAll();
  else if (event.shiftKey) cursor.extendTo(start);
  else cursor.moveTo(start);

  const whole: Direction | null = 'handle' in target.dataset ? (start.row === 0 ? 'columns' : 'rows') : null;
  const line = (position: GridPosition): number => (whole === 'rows' ? position.row : position.column);
  const first = line(cursor.active);
  if (whole) cursor.selectWhole(whole, first, line(start));
  drag(event, (move, isTick) => {
    const under = positionUnder(viewport, move);
    const { element, rows, columns } = viewport;
    const to = {
      row: draggedLine(
        rows,
        under.row,
        start.row,
        cursor.farCorner.row,
        element.scrollTop,
        element.clientHeight,
        isTick,
      ),
      column: draggedLine(
        columns,
        under.column,
        start.column,
        cursor.farCorner.column,
        element.scrollLeft,
        element.clientWidth,
        isTick,
      ),
    };
    if (whole) cursor.selectWhole(whole, first, line(to));
    else if (to.row + to.column + start.row + start.column > 0) {
      if (start.row + start.column === 0) cursor.moveTo(start);
      cursor.extendTo(to);
    }
  });
}

/**
 * The line that a drag extends the selection to. A drag onto a frozen line first scrolls through the lines
 * that are hidden under it.
 */
function draggedLine(
  axis: GridAxis,
  under: number,
  start: number,
  far: number,
  scroll: number,
  viewport: number,
  isTick: boolean,
): number {
  if (!axis.isFrozen(under) || under === start || (under > 0 && start > axis.scrolling)) return under;
  const end = under === 0 ? 1 : axis.scrolling;
  if (Math.abs(axis.scrollToShow(end, scroll, viewport) - scroll) < 1) return under;
  return far + (isTick ? Math.sign(end - far) : 0);
}
