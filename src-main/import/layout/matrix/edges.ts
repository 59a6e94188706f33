/** The lines that could be a matrix's supply and demand where no label marks them. The evidence chooses among them. */
import { kindOf, tally } from '../../sheets/cell-kind';
import { quantityHintedBy } from '../headings';
import { nearlyEqual, numberIn, sumOf } from '../numbers';
import type { Line } from '../table';
import type { MatrixAxis } from './axis';

/** The row and the column of quantities. Either may be missing. */
export interface Edges {
  readonly row?: Line;
  readonly column?: Line;
}

interface Option {
  readonly line?: Line;
  /** Whether the line cannot be a place, and so needs no partner on the other edge to count as quantities. */
  readonly standsAlone: boolean;
}

const NO_LINE: Option = { standsAlone: true };

/** Every possible pair of edges. Pairs with both a row and a column come first. */
export function possibleEdges(rows: MatrixAxis, columns: MatrixAxis): Edges[] {
  const edges = optionsOn(rows, columns).flatMap((row) =>
    optionsOn(columns, rows).flatMap((column): Edges[] => {
      const fits =
        (row.standsAlone && column.standsAlone) ||
        (row.line && column.line && couldCross(rows, row, columns, column));
      return fits ? [{ row: row.line, column: column.line }] : [];
    }),
  );
  const count = ({ row, column }: Edges): number => Number(Boolean(row)) + Number(Boolean(column));
  return edges.sort((a, b) => count(b) - count(a));
}

function optionsOn(axis: MatrixAxis, other: MatrixAxis): Option[] {
  if (axis.about.quantity) return [{ line: axis.about.quantity, standsAlone: true }];
  const { places, forced } = axis;
  const cells = (line: number): ReturnType<MatrixAxis['along']> => axis.along(line, other.places);
  const options = (lines: readonly number[], standsAlone: boolean): Option[] =>
    lines
      .filter((line) => !forced.has(line) && tally(cells(line)).value > 0)
      .map((line) => ({ line: axis.line(line, isHinted(axis, line) ? 'hint' : 'position'), standsAlone }));
  const outermost = places.length < 2 ? [] : [places[places.length - 1], places[0]];
  const beforeNames = options(places.filter((line) => line < axis.namesEnd).reverse(), true);
  // A nameless edge cannot be a place, and neither can a "Total" that is not the sum of the other lines.
  const noPlaces = options(
    [
      ...outermost.filter((line) => other.about.name && line > axis.namesEnd && axis.title(line) === ''),
      ...axis.totals.filter((total) => !axis.addsUp(total, other)),
    ],
    true,
  );
  if (noPlaces.length > 0) return [...beforeNames, ...noPlaces];
  if (beforeNames.length > 0) return [...beforeNames, NO_LINE];
  return [
    ...options(
      outermost.filter((line) => !axis.heading(line).isId),
      false,
    ),
    NO_LINE,
  ];
}

function isHinted(axis: MatrixAxis, line: number): boolean {
  const heading = axis.heading(line);
  return Boolean(quantityHintedBy(heading) ?? heading.quantityUnit) || heading.mentions.includes('quantity');
}

/** The cell where the supply and the demand cross is no route: it is empty, a label or a total. */
function couldCross(rows: MatrixAxis, row: Option, columns: MatrixAxis, column: Option): boolean {
  const top = row.line?.position ?? -1;
  const side = column.line?.position ?? -1;
  const edges = [
    columns.places.filter((line) => line !== side).map((line) => numberIn(rows.at(top, line))),
    rows.places.filter((line) => line !== top).map((line) => numberIn(rows.at(line, side))),
  ];
  const sums = edges.map(sumOf);
  const corner = rows.at(top, side);
  const balances = edges.flat().every((value) => value >= 0) && nearlyEqual(sums[0], sums[1]);
  const isZero = numberIn(corner) === 0 && balances;
  if (kindOf(corner) === 'value' && !isZero && !sums.some((sum) => nearlyEqual(sum, numberIn(corner))))
    return false;
  // A dash in the corner is as likely an absent route.
  if (kindOf(corner) === 'gap' && !balances) return false;
  // A line with a name of its own is a place, unless the name hints at a quantity, the two edges balance, or
  // the line is set apart.
  const isFree = ({ line, standsAlone }: Option, axis: MatrixAxis, other: MatrixAxis): boolean =>
    standsAlone || !other.about.name || line?.basis === 'hint' || balances || isSetApart(axis, line);
  return isFree(row, rows, columns) && isFree(column, columns, rows);
}

/** Whether the line is the last, and an empty line parts it from places that have no gaps between them. */
function isSetApart(axis: MatrixAxis, line: Line | undefined): boolean {
  const { places } = axis;
  const count = places.length;
  if (count < 3 || line?.position !== places[count - 1]) return false;
  const before = places[count - 2];
  return before - places[0] === count - 2 && line.position > before + 1 && !axis.lines.includes(before + 1);
}
