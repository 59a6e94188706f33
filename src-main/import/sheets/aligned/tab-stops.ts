/** A tab may separate two cells, or several tabs may pad a cell until the columns line up on the screen. */

export const TAB_WIDTHS = [8, 4];

/** Whether a run of tabs is one gap, and not a run of empty cells. */
export function isPaddedWithTabs(lines: readonly string[]): boolean {
  const rows = lines.map((line) => line.split('\t')).filter((cells) => filledIn(cells).length > 1);
  if (!rows.some((cells) => cells.slice(1).includes(''))) return false;
  const filled = rows.map(filledIn);
  const byTabs = new Set(filled.flat()).size;
  // The first line has a heading for every column, save perhaps the corner.
  const corner = Math.min(...filled.map(([first]) => first));
  if (new Set([corner, ...filled[0]]).size === byTabs) return false;
  const fullest = Math.max(...filled.map((columns) => columns.length));
  const onScreen = Math.min(
    ...TAB_WIDTHS.map((width) => new Set(rows.flatMap((cells) => startsOf(cells, width))).size),
  );
  // Allow one column more than the fullest row has, as the heading may have no corner and every row an empty cell.
  if (onScreen < byTabs && onScreen <= fullest + 1) return true;

  // The text may be padded for another tab width: then the rows are all full, yet end in different columns.
  const body = filled.slice(1, -1);
  return (
    new Set(rows.map((cells) => cells.length)).size > 1 &&
    filled[0].length >= fullest - 1 &&
    body.every((columns) => columns.length === fullest) &&
    new Set(body.map((columns) => columns.at(-1))).size > 1 &&
    rows.slice(1, -1).every((cells) => /\d$/.test(cells.join('').trim()))
  );
}

const filledIn = (cells: readonly string[]): number[] =>
  cells.flatMap((cell, column) => (cell.trim() === '' ? [] : [column]));

export const nextTabStop = (position: number, width: number): number => position + width - (position % width);

function startsOf(cells: readonly string[], tabWidth: number): number[] {
  let next = 0;
  return cells.flatMap((cell) => {
    const start = next;
    next = nextTabStop(start + cell.length, tabWidth);
    return cell.trim() === '' ? [] : [start];
  });
}
