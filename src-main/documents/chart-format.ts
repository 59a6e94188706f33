/** How a chart is checked and saved. In a document, an empty cell is null and a dash is "-". */
import { CHART_LAYERS } from '@shared/problem/chart';
import type { Chart } from '@shared/problem/problem';
import { CLOSED } from '@shared/times/estimates';
import * as z from 'zod';
import { shapeOf } from './schemas';

const DASH = '-';
const AS_ROW = { params: { expected: 'row' } };

const chartOf = (layer: z.ZodType<Float64Array>): z.ZodType<Chart> =>
  z
    .strictObject({ size: z.int().min(0), ...shapeOf(CHART_LAYERS, layer.optional()) })
    .refine(
      (chart) => CHART_LAYERS.every((name) => !chart[name] || chart[name].length === chart.size ** 2),
      AS_ROW,
    );

export const chartSchema = chartOf(z.instanceof(Float64Array));

type SavedCell = number | null | typeof DASH;

const isSavedCell = (cell: unknown): boolean =>
  typeof cell === 'number' ? cell >= 0 && cell <= Number.MAX_SAFE_INTEGER : cell === null || cell === DASH;

/** A chart may have ten million cells, which is too many for Zod, so a plain loop checks them. */
const isSquare = (rows: unknown): boolean =>
  Array.isArray(rows) &&
  rows.every((row) => Array.isArray(row) && row.length === rows.length && row.every(isSavedCell));

function cellsIn(rows: readonly SavedCell[][]): Float64Array {
  const cells = new Float64Array(rows.length ** 2);
  let index = 0;
  for (const row of rows) for (const cell of row) cells[index++] = cell === DASH ? CLOSED : (cell ?? NaN);
  return cells;
}

export const savedChartSchema = chartOf(z.custom<SavedCell[][]>(isSquare, AS_ROW).transform(cellsIn));

/** The chart as JSON, with each row on its own line. */
export function writeChart(chart: Chart): string {
  const { size } = chart;
  const layers = CHART_LAYERS.flatMap((name) => {
    const cells = chart[name];
    if (!cells) return [];
    const rows = Array.from({ length: size }, (_, row) =>
      JSON.stringify(
        Array.from(cells.subarray(row * size, (row + 1) * size), (cell) => (cell === CLOSED ? DASH : cell)),
      ),
    );
    return `,\n    "${name}": [\n      ${rows.join(',\n      ')}\n    ]`;
  });
  return `{\n    "size": ${size}${layers.join('')}\n  }`;
}
