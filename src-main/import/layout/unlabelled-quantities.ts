/** Finds a matrix's supply and demand where no label marks them. */
import { kindOf, tally } from '../sheets/cell-kind';
import { nearlyEqual, numberIn, type Axis } from './axis';
import { quantityIn } from './headings';

/** Lines that can be nothing else: before the names, nameless at an edge, or totals that add up nothing. */
export function takeEvident(axis: Axis, other: Axis): void {
  if (axis.about.quantity) return;
  const holdsValues = (line: number): boolean => tally(axis.along(line, other.places)).value > 0;
  const names = axis.namesEnd;
  const nameless = other.about.name ? edgesOf(axis).filter((line) => axis.title(line) === '') : [];
  const line = [
    ...axis.places.filter((before) => before < names).reverse(),
    ...nameless,
    ...axis.totals.filter((total) => !axis.addsUp(total, other)),
  ].find(holdsValues);
  if (line === undefined) return;
  axis.assign('quantity', line);
  axis.guessed = true;
  const before = axis.places.filter((place) => place < names);
  axis.passedOver.push(...before);
  axis.drop(before);
}

const edgesOf = ({ places, forced }: Axis): number[] =>
  places.length < 2 ? [] : [places[places.length - 1], places[0]].filter((line) => !forced.has(line));

/**
 * Tries each edge. The cell where the supply and the demand cross is no route: it is empty, a label or a
 * total. Returns false if two readings are equally likely.
 */
export function takeByCorner(rows: Axis, columns: Axis): boolean {
  const candidates = (axis: Axis): number[] =>
    axis.about.quantity ? [axis.about.quantity.position] : edgesOf(axis);
  const readings = candidates(rows)
    .flatMap((row) =>
      candidates(columns).map((column) => ({ row, column, score: likelihood(rows, row, columns, column) })),
    )
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  const [best, next] = readings;
  if (!best) return true;
  if (next?.score === best.score) return false;
  for (const [axis, line] of [
    [rows, best.row],
    [columns, best.column],
  ] as const) {
    if (axis.about.quantity) continue;
    const [field] = axis.heading(line).mentions.flatMap((label) => quantityIn(label) ?? []);
    axis.assign('quantity', line, field && (field === 'supply' ? 'suppliers' : 'consumers'));
    axis.guessed = true;
  }
  return true;
}

function likelihood(rows: Axis, row: number, columns: Axis, column: number): number {
  const [otherRows, otherColumns] = [
    rows.places.filter((line) => line !== row),
    columns.places.filter((line) => line !== column),
  ];
  const sums = [rows.sum(row, otherColumns), columns.sum(column, otherRows)];
  const corner = rows.at(row, column);
  const isTotal = sums.some((sum) => nearlyEqual(sum, numberIn(corner)));
  if (kindOf(corner) === 'value' && !isTotal) return 0;
  const holes = [
    ...otherColumns.map((other) => rows.at(row, other)),
    ...otherRows.map((other) => rows.at(other, column)),
  ].some((cell) => kindOf(cell) !== 'value');
  const balances = !holes && nearlyEqual(sums[0], sums[1]);

  // A line with a name of its own is a place, unless its name or the balance says otherwise.
  const couldBeQuantity = (axis: Axis, line: number, other: Axis): boolean => {
    const { mentions, quantityUnit } = axis.heading(line);
    const hinted = mentions.some((label) => quantityIn(label) || label === 'quantity') || quantityUnit;
    return Boolean(axis.about.quantity || !other.about.name || hinted || balances);
  };
  if (!couldBeQuantity(rows, row, columns) || !couldBeQuantity(columns, column, rows)) return 0;
  // A dash in the corner is as likely an absent route.
  if (kindOf(corner) === 'gap' && !balances) return 0;
  const isUsual = (row === rows.places[0]) === (column === columns.places[0]);
  return (
    1 +
    8 * Number(!holes) +
    4 * Number(balances) +
    2 * Number(kindOf(corner) === 'text' || isTotal) +
    Number(isUsual)
  );
}
