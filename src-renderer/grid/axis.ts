import { sequence } from '@shared/arrays';
import type { GridLines } from './sheet';

/** The grid along one direction: a frozen first line, lines that scroll, and frozen last lines. All in pixels. */
export class GridAxis {
  /** Where each line starts, and then where the last one ends. */
  private readonly starts: Float64Array;
  readonly count: number;
  readonly scrolling: number;

  constructor({ count, scrolling }: GridLines, sizeOf: (line: number) => number) {
    this.count = count;
    this.scrolling = scrolling;
    this.starts = new Float64Array(count + 1);
    for (let line = 0; line < count; line++) this.starts[line + 1] = this.starts[line] + sizeOf(line);
  }

  get total(): number {
    return this.starts[this.count];
  }

  start(line: number): number {
    return this.starts[line];
  }

  size(line: number): number {
    return this.starts[line + 1] - this.starts[line];
  }

  isFrozen(line: number): boolean {
    return line === 0 || line > this.scrolling;
  }

  private get trailing(): number {
    return this.total - this.starts[this.scrolling + 1];
  }

  /** The scrolling line at an offset, or the nearest scrolling line if the offset is outside them. */
  private scrollingLineAt(offset: number): number {
    let low = 1;
    let high = this.scrolling;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** The lines to draw: the frozen lines, the lines in view, and `spare` more on each side. */
  drawn(scroll: number, viewport: number, spare: number): number[] {
    const first = Math.max(1, this.scrollingLineAt(scroll + this.starts[1]) - spare);
    const last = Math.min(this.scrolling, this.scrollingLineAt(scroll + viewport - this.trailing) + spare);
    return [0, ...sequence(first, last), ...sequence(this.scrolling + 1, this.count - 1)];
  }

  /** How many whole lines fit between the frozen ones. */
  page(viewport: number): number {
    if (this.scrolling === 0) return 1;
    return Math.max(1, Math.floor((viewport - this.starts[1] - this.trailing) / this.size(1)));
  }

  /** Where a line starts, measured from the viewport's edge. */
  onScreen(line: number, scroll: number, viewport: number): number {
    if (line === 0) return 0;
    return line > this.scrolling
      ? this.starts[line] - Math.max(0, this.total - viewport)
      : this.starts[line] - scroll;
  }

  isInView(line: number, scroll: number, viewport: number): boolean {
    return Math.abs(this.scrollToShow(line, scroll, viewport) - scroll) < this.size(line);
  }

  lineAt(point: number, scroll: number, viewport: number): number {
    if (point < this.starts[1] || this.count === 1) return 0;
    for (let line = this.count - 1; line > this.scrolling; line--)
      if (point >= this.onScreen(line, scroll, viewport)) return line;
    return this.scrollingLineAt(point + scroll);
  }

  /** The scroll position nearest to `scroll` at which no frozen line covers the given line. */
  scrollToShow(line: number, scroll: number, viewport: number): number {
    if (this.isFrozen(line)) return scroll;
    return Math.min(
      this.starts[line] - this.starts[1],
      Math.max(scroll, this.starts[line + 1] + this.trailing - viewport),
    );
  }
}
