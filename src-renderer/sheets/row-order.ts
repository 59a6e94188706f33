/** The order of a list's rows: filtered, sorted, and carried through changes to the places. */
import type { ArrangeEdit } from '@shared/problem/edits';
import { formatNumber, parseNumber } from '@shared/values/numbers';
import { fold } from '@shared/values/words';

/** NaN and the empty text are no value. */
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
    const rise =
      typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b));
    return descending ? -rise : rise;
  };
  return rows
    .map((row) => ({ row, value: valueOf(row) }))
    .sort((a, b) => compare(a.value, b.value))
    .map(({ row }) => row);
}

/** As it is typed, and as a cell would hold it if either mark is the decimal one. */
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
  const having = (wanted: readonly string[], inFigures: boolean): Row[] => {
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
  if (words.length === 1) return having(words, true);
  // "Shop 10" is a name if any row has it, and not every shop that needs 10. "12 000" is one figure.
  const named = having(words, false);
  if (named.length > 0) return named;
  const whole = having([words.join(' ')], true);
  return whole.length > 0 ? whole : having(words, true);
}

/** The same rows after an edit. A new place is shown above the one that it was inserted before, or else last. */
export function afterArranging(shown: readonly number[], order: ArrangeEdit['order']): number[] {
  const runs = new Map<number, number[]>();
  let run: number[] = [];
  order.forEach((entry, position) => {
    run.push(position);
    if (typeof entry !== 'number') return;
    runs.set(entry, run);
    run = [];
  });
  const isShown = new Set(shown);
  const beforeHidden = [...runs].flatMap(([place, positions]) =>
    isShown.has(place) ? [] : positions.slice(0, -1),
  );
  return [...shown.flatMap((place) => runs.get(place) ?? []), ...beforeHidden, ...run];
}
