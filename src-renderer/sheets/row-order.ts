/** The order of a list's rows: filtered, sorted, and carried through changes to the places. */
import type { ArrangeEdit } from '@shared/problem/edits';
import { formatNumber, parseNumber } from '@shared/values/numbers';
import { fold } from '@shared/values/words';

/** NaN and the empty string both mean that the row has no value. */
export type SortValue = number | string;

/** "Shop 9" comes before "Shop 10". */
const collator = new Intl.Collator(undefined, { numeric: true });

const isEmpty = (value: SortValue): boolean => value === '' || Number.isNaN(value);

/** Rows with no value come last in either direction, and equal ones keep their order. */
export function sortedBy<Row>(
  rows: readonly Row[],
  valueOf: (row: Row) => SortValue,
  descending: boolean,
): Row[] {
  const compare = (a: SortValue, b: SortValue): number => {
    if (isEmpty(a) || isEmpty(b)) return Number(isEmpty(a)) - Number(isEmpty(b));
    const ascending =
      typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b));
    return descending ? -ascending : ascending;
  };
  return rows
    .map((row) => ({ row, value: valueOf(row) }))
    .sort((a, b) => compare(a.value, b.value))
    .map(({ row }) => row);
}

/**
 * The ways to spell a typed number: as typed, and as a cell would hold it with a point or a comma read as the
 * decimal mark.
 */
const spellingsOf = (text: string): string[] => [
  text,
  ...(['.', ','] as const)
    .map((mark) => parseNumber(text, mark))
    .filter(Number.isFinite)
    .map((value) => formatNumber(value)),
];

/**
 * The rows that have every word of the filter, whatever the case and the accents: anywhere in their text, or as
 * the whole of one of their figures.
 */
export function filteredBy<Row>(
  rows: readonly Row[],
  textOf: (row: Row) => string,
  filter: string,
  figuresOf: (row: Row) => readonly string[] = () => [],
): readonly Row[] {
  const words = fold(filter).split(' ').filter(Boolean);
  if (words.length === 0) return rows;
  const rowsMatching = (wanted: readonly string[], inFigures: boolean): Row[] => {
    const spellings = wanted.map((word) => (inFigures && /\d/.test(word) ? spellingsOf(word) : []));
    return rows.filter((row) => {
      const text = fold(textOf(row));
      return wanted.every(
        (word, k) =>
          text.includes(word) ||
          (spellings[k].length > 0 && figuresOf(row).some((figure) => spellings[k].includes(fold(figure)))),
      );
    });
  };
  if (words.length === 1) return rowsMatching(words, true);
  // "Shop 10" matches a name if any row has that name, and not every shop that needs 10. "12 000" is one
  // figure.
  const named = rowsMatching(words, false);
  if (named.length > 0) return named;
  const whole = rowsMatching([words.join(' ')], true);
  return whole.length > 0 ? whole : rowsMatching(words, true);
}

/**
 * The shown rows' new indices after an edit that rearranges the places. A new place is shown above the place
 * that it was inserted before, or else last.
 */
export function afterArranging(shown: readonly number[], order: ArrangeEdit['order']): number[] {
  // A place's group holds the new positions of the places that were inserted before it, and then its own.
  const groups = new Map<number, number[]>();
  let group: number[] = [];
  order.forEach((entry, position) => {
    group.push(position);
    if (typeof entry !== 'number') return;
    groups.set(entry, group);
    group = [];
  });
  const isShown = new Set(shown);
  const beforeHidden = [...groups].flatMap(([place, positions]) =>
    isShown.has(place) ? [] : positions.slice(0, -1),
  );
  return [...shown.flatMap((place) => groups.get(place) ?? []), ...beforeHidden, ...group];
}
