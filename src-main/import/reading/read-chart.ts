/** Reads the ways between consumers, and the ways back, from the tables that set all places against all places. */
import { canHaveTours, sayLoneConsumers } from '@shared/fleet/tours';
import type { Overrides, Remark } from '@shared/import/overrides';
import { LIMITS } from '@shared/limits';
import { say } from '@shared/messages/say';
import { CHART_LAYERS, type ChartLayer } from '@shared/problem/chart';
import { SIDES, type Side } from '@shared/problem/fields';
import { bySide, cellOf, emptyValues, valueAt, type Chart, type Problem } from '@shared/problem/problem';
import { CLOSED } from '@shared/times/estimates';
import { sourceOf } from '@shared/times/sources';
import { badValue, sayBadValue, type Reason } from '@shared/values/reasons';
import { namesIn } from '../layout/choice/names';
import { cellOfPlace, lineOf, placesOf, type Table } from '../layout/table';
import { placeKey } from '../sheets/place-key';
import { cellAt, cellLocation, rangeLocation, saidAt, textOf, type Cell } from '../sheets/sheet';
import { clearFillers } from './chart-fillers';
import type { Findings } from './findings';
import { Notation } from './notation';
import { patchesOf, type Patch } from './patches';
import { NO_PLACE } from './places';

export interface ChartContext {
  readonly notation: Notation;
  readonly overrides: Overrides;
  readonly findings: Findings;
  readonly isUpdate?: boolean;
}

/** Each place's line in the chart, by the key of its name. */
type ChartLines = ReadonlyMap<string, number>;

/** A cell that gives no way. The plan does not need the cell, so it is pointed out and holds nothing back. */
interface Flaw {
  readonly where: string;
  readonly text: string;
  readonly reason: Reason;
}

const MOST_FLAWS_NAMED = 5;

/** Gives the problem its chart, and each place its line. `tables` must be whole, with every place on both sides. */
export function readChart(problem: Problem, tables: readonly Table[], context: ChartContext): void {
  const { notation, overrides, findings } = context;
  const patches = tables
    .flatMap(patchesOf)
    .filter(({ field }) => CHART_LAYERS.some((each) => each === field));
  if (patches.length === 0 || notation.measure === 'cost') return;
  const lines = linesOf(problem, tables);
  const range = rangeLocation(tables[0].sheet, tables[0].range);
  if (lines.size ** 2 > LIMITS.routes) {
    findings.notices.push({ message: say('ways.chart.tooLarge', { range, limit: LIMITS.tourPlaces }) });
    return;
  }
  let { chart, flaws } = chartIn(patches, lines, notation);
  if (flaws.length > 0) {
    // The routes' own cells may all be whole numbers, which show no decimal mark.
    const ofWhole = new Notation(patches, overrides);
    const again = ofWhole.timeFormat === notation.timeFormat ? chartIn(patches, lines, ofWhole) : undefined;
    if (again && again.flaws.length < flaws.length) ({ chart, flaws } = again);
  }
  const layers = CHART_LAYERS.flatMap((layer) => chart[layer] ?? []);
  const consumers = problem.consumers.flatMap(({ name }) => lines.get(placeKey(name)) ?? []);
  const hasFillers = layers.map((cells) => clearFillers(cells, lines.size, consumers)).includes(true);
  const leadsOn = (cells: Float64Array, line: number): boolean =>
    cells.subarray(line * lines.size, (line + 1) * lines.size).some((value) => value < CLOSED);
  // A chart in which only the suppliers' rows are filled is a plain table of routes. In an update, a dash is news.
  if (!context.isUpdate && !layers.some((cells) => consumers.some((line) => leadsOn(cells, line)))) return;
  if (!context.isUpdate) turnMirroredRoutes(problem, chart, lines);
  problem.chart = chart;
  for (const side of SIDES)
    problem[side] = problem[side].map((place) => {
      const chartLine = lines.get(placeKey(place.name));
      return chartLine === undefined ? place : { ...place, chartLine };
    });
  const messages = [
    ...(hasFillers ? [say('ways.chart.zeros', { range })] : []),
    ...flaws
      .slice(0, MOST_FLAWS_NAMED)
      .map(({ where, text, reason }) =>
        saidAt(where, say('ways.chart.badCell', { sentence: sayBadValue(badValue(text, reason)) })),
      ),
    ...(flaws.length > MOST_FLAWS_NAMED
      ? [say('ways.chart.moreBadCells', { range, count: flaws.length - MOST_FLAWS_NAMED })]
      : []),
  ];
  findings.notices.push(...messages.map((message) => ({ message })));
}

/** A triangle's one cell for a supplier and a consumer is their route, and gives no way back of its own. */
function turnMirroredRoutes(problem: Problem, chart: Chart, lines: ChartLines): void {
  const { suppliers, consumers } = bySide((side) =>
    problem[side].map(({ name }) => lines.get(placeKey(name)) ?? NaN),
  );
  for (const layer of CHART_LAYERS) {
    const cells = chart[layer];
    suppliers.forEach((start, from) =>
      consumers.forEach((end, to) => {
        const there = start * chart.size + end;
        const back = end * chart.size + start;
        if (
          !cells ||
          cells[there] >= 0 ||
          cells[back] !== valueAt(problem, layer, cellOf(problem, { from, to }))
        )
          return;
        cells[there] = cells[back];
        cells[back] = NaN;
      }),
    );
  }
}

/** Names the consumers that the chart leaves out, unless their ways can be estimated. */
export function unchartedNotices(problem: Problem): Remark[] {
  const isByChart = problem.chart && canHaveTours(problem) && !sourceOf(problem)?.usesCoordinates;
  const message = isByChart && sayLoneConsumers(problem);
  return message ? [{ message }] : [];
}

/** An update's places, with those of the open problem that only its charts name. `known` has the open problem's keys. */
export function withChartedPlaces(
  read: Problem,
  charts: readonly Table[],
  known: Record<Side, ReadonlySet<string>>,
): Problem {
  const names = new Map(
    charts.flatMap((table) =>
      SIDES.flatMap((side) => {
        const line = lineOf(table, side, 'name');
        return [...namesIn(table, side)].map(
          ([key, place]) => [key, line ? textOf(cellOfPlace(table, side, place, line)) : key] as const,
        );
      }),
    ),
  );
  const places = bySide((side) => {
    const met = new Set(read[side].map(({ name }) => placeKey(name)));
    const added = [...names].filter(([key]) => known[side].has(key) && !met.has(key));
    return [...read[side], ...added.map(([, name]) => ({ name, off: false }))];
  });
  return { ...read, ...places };
}

/** The key of the name in each of a side's rows or columns. */
function keysIn(table: Table, side: Side): string[] {
  const line = lineOf(table, side, 'name');
  const keys = new Map<Cell, string>();
  return placesOf(table, side).map((place) => {
    const cell = line ? cellOfPlace(table, side, place, line) : '';
    if (!keys.has(cell)) keys.set(cell, placeKey(cell));
    return keys.get(cell) ?? '';
  });
}

/** The lines follow the first table's order, so that a triangle in the sheet is a triangle in the chart. */
function linesOf(problem: Problem, tables: readonly Table[]): ChartLines {
  const places = new Set(SIDES.flatMap((side) => problem[side].map(({ name }) => placeKey(name))));
  const lines = new Map<string, number>();
  for (const table of tables)
    for (const side of SIDES)
      for (const key of keysIn(table, side))
        if (key !== '' && places.has(key) && !lines.has(key)) lines.set(key, lines.size);
  return lines;
}

function chartIn(
  patches: readonly Patch[],
  lines: ChartLines,
  notation: Notation,
): { chart: Chart; flaws: Flaw[] } {
  const layers: Partial<Record<ChartLayer, Float64Array>> = {};
  const flaws: Flaw[] = [];
  for (const patch of patches) {
    const layer = patch.field === 'time' ? 'time' : 'distance';
    layers[layer] ??= emptyValues(lines.size ** 2);
    readPatch(patch, lines, notation, layers[layer], flaws);
  }
  return { chart: { size: lines.size, ...layers }, flaws };
}

function readPatch(
  patch: Patch,
  lines: ChartLines,
  notation: Notation,
  cells: Float64Array,
  flaws: Flaw[],
): void {
  const { table, rows, columns } = patch;
  const { sheet } = table;
  const [starts, ends] = SIDES.map((side) =>
    Int32Array.from(keysIn(table, side), (key) => lines.get(key) ?? NO_PLACE),
  );
  const isList = table.kind === 'list';
  const startsDown = isList || table.rowSide !== 'consumers';
  const valueOf = notation.readerFor(patch);
  const positions = Int32Array.from(columns);
  const plains = emptyValues(columns.length);
  const noteFlaw = (r: number, c: number, reason: Reason): void => {
    const text = textOf(cellAt(sheet, rows[r], columns[c]));
    flaws.push({ where: cellLocation(sheet, rows[r], columns[c]), text, reason });
  };
  const readCarefully = (r: number, c: number): number => {
    const cell = cellAt(sheet, rows[r], columns[c]);
    const value = cell === '' ? NaN : valueOf(cell);
    if (typeof value !== 'number') noteFlaw(r, c, value);
    return cell === '' ? NaN : typeof value === 'number' && value >= 0 ? value : CLOSED;
  };
  for (let r = 0; r < rows.length; r++) {
    if (valueOf.plain) sheet.rows.plainValues(rows[r], positions, valueOf.plain.mark, plains);
    for (let c = 0; c < columns.length; c++) {
      const from = starts[startsDown ? r : c];
      const to = ends[startsDown && !isList ? c : r];
      if (from === NO_PLACE || to === NO_PLACE || from === to) continue;
      const value = plains[c] >= 0 ? plains[c] : readCarefully(r, c);
      const cell = from * lines.size + to;
      if (!(value >= 0) || value === cells[cell]) continue;
      const isRepeated = cells[cell] >= 0;
      if (isRepeated) noteFlaw(r, c, { code: 'givenTwice' });
      cells[cell] = isRepeated ? CLOSED : value;
    }
  }
}
