/**
 * Lists the routes that arrive within a span of time, so that a search need not read the whole matrix.
 *
 * At any moment few routes matter: those that arrive a little after the time in question. A `RouteList`
 * holds, row by row, the routes that arrive after its floor and by its horizon. The horizon is judged from a
 * sample, so that the list has a few dozen routes for each place. Where the table is small or the sample
 * misleads, the list is the whole matrix.
 *
 * Complexity: with m rows and n columns, making a short list takes one O(mn) pass. Keeping it, and each
 * later pass over it, take O(m + n).
 */

/** The routes in a short list for each place, on average. */
const LISTED_PER_PLACE = 24;
const SAMPLES = 2048;
/** Stepping by the golden ratio spreads samples evenly, whatever the table's shape. */
const GOLDEN = 0.6180339887498949;

/** At least the routes that arrive after `floor` and by `horizon`, row by row. */
export interface RouteList {
  readonly floor: number;
  readonly horizon: number;
  readonly columns: readonly Int32Array[];
  /** Kept beside the columns, so that no pass jumps about the matrix. */
  readonly arrivals: readonly Float64Array[];
}

export class RouteIndex {
  readonly whole: RouteList;
  /** The fastest routes. Most tables finish within it. */
  readonly first: RouteList;

  constructor(
    private readonly rows: number,
    private readonly width: number,
    private readonly arrival: Float64Array,
  ) {
    const every = new Int32Array(width);
    for (let column = 0; column < width; column++) every[column] = column;
    this.whole = {
      floor: -Infinity,
      horizon: Infinity,
      columns: new Array<Int32Array>(rows).fill(every),
      arrivals: rowsOf(arrival, width),
    };
    this.first = this.routesAfter(-Infinity);
  }

  /** The whole matrix where that is hardly more. */
  routesAfter(floor: number): RouteList {
    const { rows, width, arrival, whole } = this;
    const wanted = LISTED_PER_PLACE * (rows + width);
    if (wanted * 4 > arrival.length) return whole;
    const horizon = justBelow(
      cutoffForShortList(rows, width, (cell) => (arrival[cell] > floor ? arrival[cell] : NaN)),
    );
    return listRoutes(whole.arrivals, floor, horizon, 2 * wanted) ?? whole;
  }

  /** A list with all the routes that arrive by `limit`. */
  upTo(limit: number): RouteList {
    return limit <= this.first.horizon ? this.first : this.whole;
  }

  /** Another matrix's values for the listed routes. */
  alongside(routes: RouteList, matrix: Float64Array): readonly Float64Array[] {
    if (matrix === this.arrival) return routes.arrivals;
    const rows = rowsOf(matrix, this.width);
    return routes === this.whole ? rows : rows.map((row, k) => pick(row, routes.columns[k]));
  }

  /** The time that `find` gives on the whole matrix. The list gives the same, if it reaches that far. */
  earliest(routes: RouteList, find: (routes: RouteList) => number): number {
    const time = find(routes);
    return time <= routes.horizon ? time : find(this.whole);
  }
}

/** The next smaller double, which turns "before" into "by". */
export function justBelow(time: number): number {
  if (time === 0) return -1;
  const bits = new BigInt64Array(Float64Array.of(time).buffer);
  bits[0]--;
  return new Float64Array(bits.buffer)[0];
}

export function pick(
  values: Float64Array,
  indices: Int32Array,
  into = new Float64Array(indices.length),
): Float64Array {
  for (let k = 0; k < indices.length; k++) into[k] = values[indices[k]];
  return into;
}

/** Judging by a sample, the value under which a short list's worth of cells lie. NaN counts as the largest. */
export function cutoffForShortList(rows: number, columns: number, valueAt: (cell: number) => number): number {
  const cells = rows * columns;
  const sample = new Float64Array(Math.min(SAMPLES, cells));
  for (let k = 0; k < sample.length; k++) sample[k] = valueAt(Math.floor(((k * GOLDEN) % 1) * cells));
  const value =
    sample.sort()[Math.ceil((sample.length * LISTED_PER_PLACE * (rows + columns)) / cells)] ?? NaN;
  return Number.isNaN(value) ? Infinity : value;
}

function rowsOf(matrix: Float64Array, width: number): Float64Array[] {
  const rows: Float64Array[] = [];
  for (let start = 0; start < matrix.length; start += width) rows.push(matrix.subarray(start, start + width));
  return rows;
}

/** Null if the sample misled and there are more than `most`. */
function listRoutes(
  rows: readonly Float64Array[],
  floor: number,
  horizon: number,
  most: number,
): RouteList | null {
  const allColumns = new Int32Array(most + rows[0].length);
  const allArrivals = new Float64Array(allColumns.length);
  const columns: Int32Array[] = [];
  const arrivals: Float64Array[] = [];
  for (let row = 0, start = 0; row < rows.length; row++) {
    if (start > most) return null;
    const end = listRow(rows[row], floor, horizon, allColumns, start);
    columns.push(allColumns.subarray(start, end));
    arrivals.push(pick(rows[row], columns[row], allArrivals.subarray(start, end)));
    start = end;
  }
  return { floor, horizon, columns, arrivals };
}

function listRow(
  arrivals: Float64Array,
  floor: number,
  horizon: number,
  into: Int32Array,
  count: number,
): number {
  for (let column = 0; column < arrivals.length; column++) {
    // Always written and seldom kept, which is faster than a branch that cannot be predicted.
    into[count] = column;
    count += +(arrivals[column] > floor) & +(arrivals[column] <= horizon);
  }
  return count;
}
