/** The chart as an update leaves it. */
import { CHART_LAYERS, chartLineOf, type ChartLayer } from '../problem/chart';
import { SIDES, type Side } from '../problem/fields';
import { bySide, emptyValues, type Chart, type Place, type Problem } from '../problem/problem';
import { LEFT_OUT } from './matching';
import type { Update } from './update';

export interface UpdatedChart {
  /** The problem's own chart if nothing changes. */
  readonly chart: Chart | undefined;
  /** The places, of which those that are new to the chart have been given a line. */
  readonly places: Record<Side, Place[]>;
  /** How many ways between consumers, or back to a supplier, change. */
  readonly changed: number;
}

const NO_CHART: Chart = { size: 0 };

/** A way that the update leaves empty stays as it is. `targets` gives the position in `places` of each of its places. */
export function chartAfter(
  problem: Problem,
  update: Update,
  places: Record<Side, Place[]>,
  targets: Record<Side, readonly number[]>,
): UpdatedChart {
  const unchanged = { chart: problem.chart, places, changed: 0 };
  const { chart: newer } = update;
  if (!newer) return unchanged;
  const older = problem.chart ?? NO_CHART;
  const lined = bySide((side) => [...places[side]]);
  const lines: Line[] = [];
  let { size } = older;
  for (const side of SIDES)
    targets[side].forEach((index, at) => {
      const given = chartLineOf(newer, update.places[side][at]);
      if (index === LEFT_OUT || Number.isNaN(given)) return;
      if (Number.isNaN(chartLineOf({ size }, lined[side][index])))
        lined[side][index] = { ...lined[side][index], chartLine: size++ };
      lines.push({ side, given, kept: chartLineOf({ size }, lined[side][index]) });
    });
  const layers: Partial<Record<ChartLayer, Float64Array>> = {};
  const isChanged = new Uint8Array(size ** 2);
  for (const layer of CHART_LAYERS) {
    if (!older[layer] && !newer[layer]) continue;
    const cells = enlarged(older, layer, size);
    layers[layer] = cells;
    forEachWay(newer, layer, lines, (from, to, value) => {
      const cell = from.kept * size + to.kept;
      if (Object.is(cells[cell], value)) return;
      cells[cell] = value;
      // The table of routes counts the changes from a supplier.
      if (from.side === 'consumers') isChanged[cell] = 1;
    });
  }
  const changed = isChanged.reduce((count, each) => count + each, 0);
  return changed > 0 ? { chart: { size, ...layers }, places: lined, changed } : unchanged;
}

/** A place's line in the update's chart, and in the problem's. */
interface Line {
  readonly side: Side;
  readonly given: number;
  readonly kept: number;
}

function enlarged(chart: Chart, layer: ChartLayer, size: number): Float64Array {
  const cells = emptyValues(size ** 2);
  const old = chart[layer];
  for (let row = 0; old && row < chart.size; row++)
    cells.set(old.subarray(row * chart.size, (row + 1) * chart.size), row * size);
  return cells;
}

/** A triangular chart speaks for both directions, so its empty half is visited too, and clears an older figure. */
function forEachWay(
  chart: Chart,
  layer: ChartLayer,
  lines: readonly Line[],
  visit: (from: Line, to: Line, value: number) => void,
): void {
  const cells = chart[layer];
  if (!cells) return;
  const at = (from: Line, to: Line): number => cells[from.given * chart.size + to.given];
  const isTriangular =
    chart.size > 2 &&
    lines.every((a) => lines.every((b) => a.given === b.given || at(a, b) >= 0 !== at(b, a) >= 0));
  for (const from of lines)
    for (const to of lines) if (at(from, to) >= 0 || isTriangular) visit(from, to, at(from, to));
}
