/**
 * The method of Bobyk and Oleksiv (2004, section II), on a balanced table. This code shares nothing with the
 * fast solver, so each checks the other.
 *
 * A loaded cell with the plan's completion time is the main cell. It is unloaded along cycles whose +
 * corners are all faster, and the plan is made basic again after each. When the main cell has no such cycle,
 * no plan is faster.
 *
 * Notation: a cycle is a closed path of cells that turns at each, and its corners gain (+) and lose (−) in
 * turn. A plan is basic when its loaded cells form no cycle.
 *
 * Complexity: a step takes about O(mn) for m rows and n columns. The paper proves that the steps end.
 */

export interface Tableau {
  readonly rows: number;
  readonly columns: number;
  /**
   * The time by cell. An absent route has Infinity, slower than any other. A balancing cell has -Infinity, as
   * nothing travels there.
   */
  readonly time: Float64Array;
}

/** The cycle's corners are signed −, +, −, … from the first. */
export interface TableauStep {
  readonly kind: 'unload' | 'reduce';
  readonly mainCell: number;
  readonly cycle: readonly number[];
  readonly amount: number;
  readonly timeAfter: number;
}

export function northWestCorner(supply: readonly number[], demand: readonly number[]): Float64Array {
  const load = new Float64Array(supply.length * demand.length);
  const spare = [...supply];
  const wanted = [...demand];
  for (let row = 0, column = 0; row < spare.length && column < wanted.length;) {
    const amount = Math.min(spare[row], wanted[column]);
    load[row * wanted.length + column] = amount;
    spare[row] -= amount;
    wanted[column] -= amount;
    if (spare[row] === 0) row++;
    else column++;
  }
  return load;
}

export const timeOfPlan = ({ time }: Tableau, load: Float64Array): number =>
  load.reduce((latest, amount, cell) => (amount > 0 ? Math.max(latest, time[cell]) : latest), -Infinity);

/** Changes `load` into a fastest plan. Returns the steps, and the main cell that ends them (-1 if nothing is shipped). */
export function runPaperMethod(
  tableau: Tableau,
  load: Float64Array,
): { steps: TableauStep[]; mainCell: number } {
  const steps: TableauStep[] = [];
  let mainCell = -1;
  const chooseMainCell = (): void => {
    if (load[mainCell] > 0) return;
    const latest = timeOfPlan(tableau, load);
    mainCell =
      latest === -Infinity
        ? -1
        : load.findIndex((amount, cell) => amount > 0 && tableau.time[cell] === latest);
  };
  const shift = (kind: TableauStep['kind'], cycle: number[]): void => {
    const amount = Math.min(...cycle.filter((_, corner) => corner % 2 === 0).map((cell) => load[cell]));
    for (const [corner, cell] of cycle.entries()) load[cell] += corner % 2 === 0 ? -amount : amount;
    steps.push({ kind, mainCell, cycle, amount, timeAfter: timeOfPlan(tableau, load) });
  };

  for (chooseMainCell(); mainCell >= 0; chooseMainCell()) {
    const redundant = loadedCycle(tableau, load, mainCell);
    const cycle =
      redundant ??
      shortestCycle(
        tableau,
        mainCell,
        (cell) => tableau.time[cell] < tableau.time[mainCell],
        (cell) => load[cell] > 0,
      );
    if (!cycle) break;
    shift(redundant ? 'reduce' : 'unload', cycle);
  }
  return { steps, mainCell };
}

/**
 * Lemma 1: a plan that is not basic has a cycle of loaded cells. The cycle is signed so that the main cell
 * does not gain.
 */
function loadedCycle(tableau: Tableau, load: Float64Array, mainCell: number): number[] | null {
  const { rows, columns, time } = tableau;
  const group = Array.from({ length: rows + columns }, (_, node) => node);
  // Union-find: a loaded cell closes a cycle when its row and its column are already in one group.
  const groupOf = (node: number): number => {
    if (group[node] !== node) group[node] = groupOf(group[node]);
    return group[node];
  };
  for (let cell = 0; cell < load.length; cell++) {
    if (load[cell] === 0) continue;
    const a = groupOf(Math.floor(cell / columns));
    const b = groupOf(rows + (cell % columns));
    group[a] = b;
    if (a !== b) continue;
    const isLoaded = (other: number): boolean => load[other] > 0 && other !== cell;
    const cycle = shortestCycle(tableau, cell, isLoaded, isLoaded) ?? [];
    // Either way round will do for a cycle that misses the main cell, so its slowest corner is made to lose.
    const loser = cycle.includes(mainCell)
      ? mainCell
      : cycle.reduce((slowest, other) => (time[other] > time[slowest] ? other : slowest));
    const at = cycle.indexOf(loser);
    return [...cycle.slice(at), ...cycle.slice(0, at)];
  }
  return null;
}

/**
 * Searches breadth-first from the row of `start`: along a row to a + corner, then along that column to a −
 * corner, until it reaches the column of `start`.
 */
function shortestCycle(
  { rows, columns }: Tableau,
  start: number,
  canGain: (cell: number) => boolean,
  canLose: (cell: number) => boolean,
): number[] | null {
  const rowOf = (cell: number): number => Math.floor(cell / columns);
  const lossInRow = new Map([[rowOf(start), start]]);
  const gainInColumn = new Map<number, number>();
  // A Map's iterator also visits what is added meanwhile, so it serves as the queue.
  for (const row of lossInRow.keys()) {
    for (let column = 0; column < columns; column++) {
      const gain = row * columns + column;
      if (gainInColumn.has(column) || gain === start || !canGain(gain)) continue;
      gainInColumn.set(column, gain);
      if (column === start % columns) {
        const backwards: number[] = [];
        for (let corner: number | undefined = gain; corner !== undefined;) {
          const loss: number = lossInRow.get(rowOf(corner)) ?? start;
          backwards.push(corner, loss);
          corner = loss === start ? undefined : gainInColumn.get(loss % columns);
        }
        return backwards.reverse();
      }
      for (let other = 0; other < rows; other++) {
        if (!lossInRow.has(other) && canLose(other * columns + column))
          lossInRow.set(other, other * columns + column);
      }
    }
  }
  return null;
}
