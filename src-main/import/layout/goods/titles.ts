/** The goods that a heading or a title names, once its labels and its unit are taken away: "Flour stock (t)". */
import { LANGUAGES } from '@shared/messages/languages';
import { inLanguage, say } from '@shared/messages/say';
import { SIDES } from '@shared/problem/problem';
import { writtenKey } from '@shared/problem/names';
import { NOT_GOODS, UNIT_HEADINGS } from '@shared/values/goods-words';
import { FILLERS, SCRATCH } from '@shared/values/vocabulary';
import { fold, quantityUnitNamed } from '@shared/values/words';
import type { Cell } from '../../sheets/sheet';
import { detailHeadedBy } from '../details/detail-headings';
import { headingOf, quantityIn, wordsOf } from '../headings';
import type { GoodsTitle } from '../table';

const LONGEST_TITLE = 80;
/** Labels that may stand beside the goods' name. Any other says that the line is about something else. */
const BESIDE_GOODS = ['supply', 'capacity', 'demand', 'quantity', 'suppliers', 'consumers'];

const [notGoods, fillers, unitHeadings] = [[...NOT_GOODS, ...SCRATCH], FILLERS, UNIT_HEADINGS].map(
  (words) => new Set(words.map(fold)),
);

let resultHeadings: ReadonlySet<string> | undefined;

/** What the plan adds to a list of places in the window, and so to a copy of that list. */
function headsResults(title: string): boolean {
  const inWindow = (): string[] => [
    ...SIDES.flatMap((side) => [say(`sheet.heading.moved.${side}`), say(`sheet.heading.remainder.${side}`)]),
    ...(['time', 'distance', 'cost'] as const).map((measure) => say('sheet.heading.last', { measure })),
    ...(['sheet.heading.withReady', 'sheet.heading.clock', 'fleet.trips', 'fleet.needed'] as const).map(
      (key) => say(key),
    ),
  ];
  resultHeadings ??= new Set(LANGUAGES.flatMap((language) => inLanguage(language, inWindow)).map(fold));
  return resultHeadings.has(fold(title));
}

export const keyOf = ({ name }: GoodsTitle): string => writtenKey(name);

export const headsUnits = (title: string): boolean => unitHeadings.has(fold(title));

/** `known` are the keys of goods that are named outright, which may be called anything. */
export function goodsTitled(title: Cell, known: ReadonlySet<string>): GoodsTitle | null {
  if (typeof title !== 'string' || title.length > LONGEST_TITLE) return null;
  if (known.has(writtenKey(title))) return { name: title };
  if (headsResults(title)) return null;
  const [, text = title, bracketed, afterComma] =
    /^(.*?)\s*(?:[([]([^)\]]*)[)\]]|,\s*(\S+))$/.exec(title) ?? [];
  const unit = bracketed ?? afterComma;
  const words = text.split(/[\s_:–-]+/).filter(Boolean);
  const labelOf = (word: string): string => (word.length > 2 && headingOf(word).label) || '';
  const isBeside = (word: string): boolean => BESIDE_GOODS.includes(labelOf(word)) || fillers.has(fold(word));
  const kept = [...words];
  while (kept.length > 0 && isBeside(kept[0])) kept.shift();
  while (kept.length > 0 && isBeside(kept[kept.length - 1])) kept.pop();
  const quantity = words.map((word) => quantityIn(headingOf(word).label)).find(Boolean);
  // "Supply (flour)"
  if (kept.length === 0 && quantity && unit && !quantityUnitNamed(unit)) return { name: unit, quantity };
  const name = kept.length === words.length ? text : kept.join(' ');
  if (
    !known.has(writtenKey(name)) &&
    (headingOf(title).label || headingOf(name).label || !/\p{L}/u.test(name))
  )
    return null;
  // "Milk (skimmed)" and "Milk (whole)" are two goods.
  return unit && !quantityUnitNamed(unit) && !known.has(writtenKey(name))
    ? { name: `${name} (${unit})`, quantity }
    : { name, unit, quantity };
}

/** Nothing in the name speaks of a day, a case or a number in a row. "Diesel 50" does not, and "Q1" does. */
export function mayBeGoods({ name }: GoodsTitle): boolean {
  const words = wordsOf(name).map((word) => word.replace(/\d+/g, ''));
  const { mentions } = headingOf(name);
  return (
    words.some((word) => word.length > 2) &&
    !words.some((word) => notGoods.has(word)) &&
    !quantityUnitNamed(name) &&
    !detailHeadedBy(name) &&
    !mentions.some((label) =>
      ['period', 'time', 'cost', 'coordinates', 'ready', 'due', 'total'].includes(label),
    )
  );
}
