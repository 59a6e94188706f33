/**
 * Separates a matrix's places from its totals and its asides, such as notes and section headings. A doubtful line
 * counts as a place, so that its faults are reported.
 */
import { kindOf, tally } from '../../sheets/cell-kind';
import type { Cell } from '../../sheets/sheet';
import { detailHeadedBy } from '../details/detail-headings';
import { headingOf, isHarmless, quantityIn } from '../headings';
import { lookLikeIds, nearlyEqual, numberIn, sumOf } from '../numbers';
import type { MatrixAxis } from './axis';

type LineKind = 'place' | 'total' | 'aside';

export function takeAsides(axis: MatrixAxis, other: MatrixAxis): void {
  const quantity = axis.about.quantity?.position ?? Infinity;
  const tableEnd = axis.places.some((line) => line > axis.namesEnd && line < quantity) ? quantity : Infinity;
  const dropped: number[] = [];
  for (const line of axis.places) {
    const kind = axis.forced.has(line) ? 'place' : classify(axis, other, line, line > tableEnd);
    if (kind === 'total') axis.totals.push(line);
    if (kind !== 'place') dropped.push(line);
  }
  axis.drop(dropped);
}

/** The cell where the line crosses the quantities: its supply or demand, if the line is a place. */
function ownQuantity(axis: MatrixAxis, other: MatrixAxis, line: number): Cell {
  const cell = axis.at(line, other.about.quantity?.position ?? -1);
  return quantityIn(headingOf(cell).label) ? '' : cell;
}

/** `isPastEnd` is true for a line beyond the quantities, which usually close the table. */
function classify(axis: MatrixAxis, other: MatrixAxis, line: number, isPastEnd: boolean): LineKind {
  const own = ownQuantity(axis, other, line);
  const { label, mentions } = axis.heading(line);
  if (mentions.includes('total') && isTotal(axis, other, line)) return 'total';
  const isBeforeNames = line < axis.namesEnd;
  if (own !== '' && !isBeforeNames && !isPastEnd && axis.title(line) !== '') return 'place';

  const { value, text, gap } = tally(axis.along(line, other.places));
  // Numbers before the names stay for now, as they may be the quantities.
  if (isBeforeNames)
    return value === 0 || axis.about.quantity || isNoQuantity(axis, line) || isIndex(axis, other, line)
      ? 'aside'
      : 'place';
  // A nameless line whose only cell lies among the quantities holds their sum.
  if (own !== '' && other.about.name && axis.title(line) === '' && value + text + gap === 0) return 'aside';
  if (isPastEnd) {
    const addsUpItself = nearlyEqual(numberIn(own), axis.sum(line, other.places));
    return kindOf(own) === 'value' && value > 0 && !addsUpItself ? 'place' : 'aside';
  }
  if (own !== '') return 'place';
  if (isHarmless(label) || label === 'coordinates' || (label && axis.heading(line).isId)) return 'aside';
  // A column headed "City" is a detail if it holds words, and a consumer if it holds times.
  const part = detailHeadedBy(axis.title(line))?.part;
  if (part === 'postcode' || (part && text > value + gap)) return 'aside';
  if ((label === 'quantity' || label === 'loads') && axis.about.quantity) return 'aside';
  // A line of words alone is notes. With no quantities to show which lines are places, only the last column can be.
  const mayBeNotes =
    other.about.quantity !== undefined || (axis.direction === 'column' && line === axis.places.at(-1));
  if (text > 0 && value + gap === 0 && mayBeNotes) return 'aside';
  if (value + text + gap > 0) return 'place';
  const isCorner = label === 'suppliers' || label === 'consumers';
  if (axis.title(line) === '' || (isCorner && line === axis.places[0])) return 'aside';
  // A row with only a name is a section heading, such as "North", if the table's very first row is like that too.
  const first = axis.places.find((place) => place > axis.namesEnd) ?? line;
  const hasSections =
    axis.direction === 'row' &&
    other.about.quantity &&
    ownQuantity(axis, other, first) === '' &&
    axis.along(first, other.places).length === 0;
  return hasSections ? 'aside' : 'place';
}

/**
 * Whether a line that mentions "Total" is a total. A place may be called Total, but then it has a quantity of its
 * own, and times that are not sums.
 */
function isTotal(axis: MatrixAxis, other: MatrixAxis, line: number): boolean {
  const own = numberIn(ownQuantity(axis, other, line));
  if (Number.isNaN(own))
    return (
      other.about.quantity !== undefined || axis.heading(line).label === 'total' || axis.addsUp(line, other)
    );
  if (tally(axis.along(line, other.places)).value === 0 || axis.addsUp(line, other)) return true;
  const before = axis.places.filter((place) => place < line && !axis.totals.includes(place)).reverse();
  // A subtotal's quantity is the sum of two or more lines just before it.
  let sum = 0;
  return before.some((place, k) => {
    sum += numberIn(ownQuantity(axis, other, place)) || 0;
    return k > 0 && nearlyEqual(sum, own);
  });
}

function isNoQuantity(axis: MatrixAxis, line: number): boolean {
  const { label, isId, isNoQuantity } = axis.heading(line);
  return Boolean(isId || isNoQuantity || (label && label !== 'quantity' && !quantityIn(label)));
}

/** Whether the line numbers the places. Numbers that balance the other side's total are quantities instead. */
function isIndex(axis: MatrixAxis, other: MatrixAxis, line: number): boolean {
  const values = other.places.map((cross) => numberIn(axis.at(line, cross))).filter((value) => value >= 0);
  const wanted =
    other.about.quantity &&
    other.sum(
      other.about.quantity.position,
      axis.places.filter((place) => place > axis.namesEnd),
    );
  return lookLikeIds(values) && !(wanted && nearlyEqual(wanted, sumOf(values)));
}
