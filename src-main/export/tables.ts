/** The tables that go into spreadsheets, independent of the file format. */
import { hasNamedProducts } from '@shared/plan/product-wording';
import { PLAN_SHEETS, SOURCE_LABELS, TABLE_LABELS } from '@shared/plan/workbook-labels';
import { isInUse } from '@shared/problem/cells';
import {
  FIELD_TABLE,
  fieldsOfSide,
  isProductField,
  LAYERS,
  type Layer,
  type Side,
} from '@shared/problem/fields';
import { otherSide, type Problem } from '@shared/problem/problem';
import { productName, placeName } from '@shared/problem/names';
import { hasSeveralProducts } from '@shared/problem/products';
import { unstatedUnit } from '@shared/values/times';
import { fieldCells, placeColumns, type PlaceColumn } from './field-columns';
import { productTables } from './product-tables';
import { coordinateTables } from './source-tables';
import type { Report } from './report';
import type { NamedTable, TableCell } from './table-cells';
import { itineraryColumns, usedBy } from './itinerary-columns';
import { vehicleTables } from './vehicle-table';

export type { NamedTable, TableCell };

/** The list of shipments. Scripts read its columns, so a new column may only be added at the end. */
export function shipmentTable({ problem, lines, answer, trucks, datedClockAt: clockAt }: Report): NamedTable {
  const hasProduct = hasNamedProducts(problem);
  const hasCost = answer.totalCost !== null;
  const itineraryPart = itineraryColumns(usedBy(lines.map(({ itinerary }) => itinerary)));
  const rows = lines.map(
    ({ supplier, consumer, quantity, time, arrival, cost, itinerary, product, from, to }) => [
      supplier,
      consumer,
      quantity,
      { time },
      { time: arrival },
      ...(hasCost ? [cost] : []),
      ...(clockAt ? [clockAt(arrival)] : []),
      ...(hasProduct ? [productName(problem, product)] : []),
      ...itineraryPart.cells(itinerary),
      ...(trucks ? [trucks.ofRoute({ from, to }) || null] : []),
    ],
  );
  const header = [
    'from',
    'to',
    'quantity',
    'time',
    'arrival',
    ...(hasCost ? ['cost'] : []),
    ...(clockAt ? ['clock'] : []),
    ...(hasProduct ? ['goods'] : []),
    ...itineraryPart.headings,
    ...(trucks ? ['trucks'] : []),
  ];
  return { name: PLAN_SHEETS[1], rows: [header, ...rows] };
}

/** An Excel sheet has 16,384 columns, so a wider matrix is transposed. */
const WIDEST_SHEET = 16_000;

function matrix(
  problem: Problem,
  corner: string,
  cellAt: (cell: number) => TableCell,
  edges: (side: Side) => readonly PlaceColumn[],
): TableCell[][] {
  const down: Side = problem.consumers.length > WIDEST_SHEET ? 'consumers' : 'suppliers';
  const across = otherSide(down);
  const width = problem.consumers.length;
  const right = edges(down);
  const below = edges(across);
  return [
    [
      corner,
      ...problem[across].map((_, index) => placeName(problem, across, index)),
      ...right.map(([label]) => label),
    ],
    ...problem[down].map((_, row) => [
      placeName(problem, down, row),
      ...problem[across].map((_, column) =>
        cellAt(down === 'suppliers' ? row * width + column : column * width + row),
      ),
      ...right.map(([, at]) => at(row)),
    ]),
    ...below.map(([label, at]) => [
      label,
      ...problem[across].map((_, column) => at(column)),
      ...right.map(() => null),
    ]),
  ];
}

export function planTable({ problem, answer, suppliers, consumers }: Report): NamedTable {
  const loads = new Map(
    answer.shipments.map(({ from, to, quantity }) => [from * consumers.length + to, quantity]),
  );
  const rows = matrix(
    problem,
    TABLE_LABELS.load,
    (cell) => loads.get(cell) ?? null,
    (side) => [[TABLE_LABELS.total, (index) => ({ suppliers, consumers })[side][index].balances[0].total]],
  );
  return { name: PLAN_SHEETS[2], rows };
}

/** The text in the top left corner of the travel-time matrix. */
function cornerOfTimes({ settings: { measure, timeFormat } }: Problem): string {
  if (measure !== 'time') return FIELD_TABLE[measure].heading;
  const unit = unstatedUnit(timeFormat);
  return unit ? `${FIELD_TABLE.time.heading} (${unit})` : '';
}

/**
 * The travel-time matrix, and then a table for each further layer. The importer reads the tables back
 * unchanged.
 */
export function problemTables(problem: Problem): NamedTable[] {
  // With several products, the per-product fields and the places' columns go in lists instead of the
  // matrices.
  const hasLists = hasSeveralProducts(problem);
  const edges = (side: Side): PlaceColumn[] =>
    hasLists ? [] : placeColumns(problem, side, fieldsOfSide(side));
  const layerTable = (layer: Layer, corner: string): NamedTable => ({
    name: FIELD_TABLE[layer].heading,
    rows: matrix(problem, corner, fieldCells(problem, layer, 0), () => []),
  });
  const layers = LAYERS.filter(
    (layer) =>
      layer !== 'time' &&
      layer !== 'distance' &&
      isInUse(problem, layer) &&
      !(hasLists && isProductField(layer)),
  );
  return [
    {
      name: TABLE_LABELS.problem,
      rows: matrix(problem, cornerOfTimes(problem), fieldCells(problem, 'time'), edges),
    },
    ...layers.map((layer) =>
      layerTable(
        layer,
        layer === problem.settings.measure ? TABLE_LABELS.secondCost : FIELD_TABLE[layer].heading,
      ),
    ),
    ...(problem.values.distance ? [layerTable('distance', SOURCE_LABELS.distances)] : []),
    ...coordinateTables(problem),
    ...(hasLists ? productTables(problem) : []),
    ...vehicleTables(problem),
  ];
}
