/**
 * Exports several products as lists, with a row for each filled cell. The importer reads the lists back
 * unchanged.
 */
import { TABLE_LABELS } from '@shared/plan/workbook-labels';
import { cellsOf } from '@shared/problem/cells';
import { FIELD_TABLE, fieldsOfSide, isProductField, LAYERS } from '@shared/problem/fields';
import type { Field, Layer, Side } from '@shared/problem/fields';
import { placeName, productName } from '@shared/problem/names';
import { routeOf, type Problem } from '@shared/problem/problem';
import { fieldCells, isExported, placeColumns } from './field-columns';
import type { NamedTable } from './table-cells';

const LIMIT_LAYERS = LAYERS.filter((layer) => isProductField(layer) && layer !== 'current');

const headingsOf = (fields: readonly Field[]): string[] => fields.map((field) => FIELD_TABLE[field].heading);

export const productTables = (problem: Problem): NamedTable[] => [
  placeList(problem, TABLE_LABELS.stock, 'suppliers'),
  placeList(problem, TABLE_LABELS.orders, 'consumers'),
  ...routeList(problem, TABLE_LABELS.limits, LIMIT_LAYERS),
  ...routeList(problem, FIELD_TABLE.current.heading, ['current']),
  productList(problem),
];

/** The places or routes at which the product has any of the fields filled. */
const filledIn = (problem: Problem, fields: readonly Field[], product: number): Set<number> =>
  new Set(fields.flatMap((field) => [...(cellsOf(problem, field, product).listed?.keys() ?? [])]));

function placeList(problem: Problem, name: string, side: Side): NamedTable {
  const own = fieldsOfSide(side).filter((field) => isProductField(field) && isExported(problem, field));
  const columns = placeColumns(
    problem,
    side,
    fieldsOfSide(side).filter((field) => !isProductField(field)),
  );
  const filled = problem.products.map((_, product) => filledIn(problem, own, product));
  const rows = problem[side].flatMap((_, index) => {
    const products = [...filled.keys()].filter((product) => filled[product].has(index));
    // A place with no stock or orders still gets a row, to keep its address and its times.
    return (products.length > 0 ? products : [0]).map((product) => [
      placeName(problem, side, index),
      productName(problem, product),
      ...own.map((field) => fieldCells(problem, field, product)(index)),
      ...columns.map(([, at]) => at(index)),
    ]);
  });
  const header = [
    TABLE_LABELS[side],
    TABLE_LABELS.product,
    ...headingsOf(own),
    ...columns.map(([heading]) => heading),
  ];
  return { name, rows: [header, ...rows] };
}

/** A list of the routes that have any of the layers filled. An empty list gives no table. */
function routeList(problem: Problem, name: string, layers: readonly Layer[]): NamedTable[] {
  const rows = problem.products.flatMap((_, product) => {
    const columns = layers.map((layer) => fieldCells(problem, layer, product));
    return [...filledIn(problem, layers, product)]
      .sort((a, b) => a - b)
      .map((cell) => {
        const { from, to } = routeOf(problem, cell);
        return [
          placeName(problem, 'suppliers', from),
          placeName(problem, 'consumers', to),
          productName(problem, product),
          ...columns.map((at) => at(cell)),
        ];
      });
  });
  const header = [TABLE_LABELS.from, TABLE_LABELS.to, TABLE_LABELS.product, ...headingsOf(layers)];
  return rows.length > 0 ? [{ name, rows: [header, ...rows] }] : [];
}

function productList(problem: Problem): NamedTable {
  const hasSizes = problem.products.some(({ size }) => size);
  const header = [
    TABLE_LABELS.product,
    FIELD_TABLE.unit.heading,
    TABLE_LABELS.off,
    ...(hasSizes ? [FIELD_TABLE.size.heading] : []),
  ];
  const rows = problem.products.map(({ unit, off, size }, product) => [
    productName(problem, product),
    unit || null,
    off ? TABLE_LABELS.yes : null,
    ...(hasSizes ? [size ?? null] : []),
  ]);
  return { name: TABLE_LABELS.product, rows: [header, ...rows] };
}
