/** Tells a matrix's places from its totals, notes and headings. In doubt a line is a place, so that its faults are reported. */
import { kindOf, tally } from '../../sheets/cell-kind';
import type { Cell } from '../../sheets/sheet';
import { detailHeadedBy } from '../details/detail-headings';
import { headingOf, isHarmless, quantityIn } from '../headings';
import { lookLikeIds, nearlyEqual, numberIn, sumOf } from '../numbers';
import type { MatrixAxis } from './axis';

type Verdict = 'place' | 'total' | 'aside';

export function takeAsides(axis: MatrixAxis, other: MatrixAxis): void {
  const quantity = axis.about.quantity?.position ?? Infinity;
  const tableEnd = axis.places.some((line) => line > axis.namesEnd && line < quantity) ? quantity : Infinity;
  const dropped: number[] = [];
  for (const line of axis.places) {
    const verdict = axis.forced.has(line) ? 'place' : judge(axis, other, line, line > tableEnd);
    if (verdict === 'total') axis.totals.push(line);
    if (verdict !== 'place') dropped.push(line);
  }
  axis.drop(dropped);
}

function ownQuantity(axis: MatrixAxis, other: MatrixAxis, line: number): Cell {
  const cell = axis.at(line, other.about.quantity?.position ?? -1);
  return quantityIn(headingOf(cell).label) ? '' : cell;
}

function judge(axis: MatrixAxis, other: MatrixAxis, line: number, isPastEnd: boolean): Verdict {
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
  // A sum with no name, under the quantities.
  if (own !== '' && other.about.name && axis.title(line) === '' && value + text + gap === 0) return 'aside';
  if (isPastEnd) {
    const addsUpItself = nearlyEqual(numberIn(own), axis.sum(line, other.places));
    return kindOf(own) === 'value' && value > 0 && !addsUpItself ? 'place' : 'aside';
  }
  if (own !== '') return 'place';
  if (isHarmless(label) || label === 'coordinates' || (label && axis.heading(line).isId)) return 'aside';
  // Over times, "City" is a consumer.
  const part = detailHeadedBy(axis.title(line))?.part;
  if (part === 'postcode' || (part && text > value + gap)) return 'aside';
  if ((label === 'quantity' || label === 'loads') && axis.about.quantity) return 'aside';
  // Where no quantity tells, only a column at the edge may be words alone.
  const mayBeNotes =
    other.about.quantity !== undefined || (axis.direction === 'column' && line === axis.places.at(-1));
  if (text > 0 && value + gap === 0 && mayBeNotes) return 'aside';
  if (value + text + gap > 0) return 'place';
  const isCorner = label === 'suppliers' || label === 'consumers';
  if (axis.title(line) === '' || (isCorner && line === axis.places[0])) return 'aside';
  // Names alone are headings of sections, if the very first row is one.
  const first = axis.places.find((place) => place > axis.namesEnd) ?? line;
  const hasSections =
    axis.direction === 'row' &&
    other.about.quantity &&
    ownQuantity(axis, other, first) === '' &&
    axis.along(first, other.places).length === 0;
  return hasSections ? 'aside' : 'place';
}

/** A place may be called Total. It then has a quantity of its own, and times that are no sums. */
function isTotal(axis: MatrixAxis, other: MatrixAxis, line: number): boolean {
  const own = numberIn(ownQuantity(axis, other, line));
  if (Number.isNaN(own))
    return (
      other.about.quantity !== undefined || axis.heading(line).label === 'total' || axis.addsUp(line, other)
    );
  if (tally(axis.along(line, other.places)).value === 0 || axis.addsUp(line, other)) return true;
  const before = axis.places.filter((place) => place < line && !axis.totals.includes(place)).reverse();
  let sum = 0;
  return before.some(
    (place, k) => nearlyEqual((sum += numberIn(ownQuantity(axis, other, place)) || 0), own) && k > 0,
  );
}

function isNoQuantity(axis: MatrixAxis, line: number): boolean {
  const { label, isId, isNoQuantity } = axis.heading(line);
  return Boolean(isId || isNoQuantity || (label && label !== 'quantity' && !quantityIn(label)));
}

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
