/** What a stop's bar has room to say. The list and the tooltip have the rest. */
import { textWidth } from '../grid/text-width';

/** A bar's letters are smaller than those that `textWidth` measures. */
const SMALLER = 11 / 13;
const PADDING = 5;
/** Fewer letters than this would not tell one name from another. */
const FEWEST_LETTERS = 5;

const widthOf = (text: string): number => SMALLER * textWidth(text);

/** The signs, such as the stop's number, come before the name. The last of them is the first to be left out. */
export function barLabel(
  all: readonly string[],
  name: string,
  pixels: number,
): { signs: string; name: string } {
  const room = pixels - PADDING;
  const kept = all.filter((_, k) => widthOf(all.slice(0, k + 1).join(' ')) <= room);
  const signs = kept.join(' ');
  const left = room - widthOf(`${signs} `);
  if (kept.length < all.length) return { signs, name: '' };
  if (widthOf(name) <= left) return { signs, name };
  const letters = [...name];
  let count = Math.floor((letters.length * left) / widthOf(`${name}…`));
  while (count >= FEWEST_LETTERS && widthOf(`${letters.slice(0, count).join('')}…`) > left) count--;
  return { signs, name: count < FEWEST_LETTERS ? '' : `${letters.slice(0, count).join('').trimEnd()}…` };
}
