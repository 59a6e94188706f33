/**
 * Recognises the heading of a place's detail, and any side that it names: "Store address" is a consumer's address.
 */
import { DETAILS, FIELD_TABLE, type Side } from '@shared/problem/fields';
import { BESIDE_DETAIL, DETAIL_WORDS, OWNER_WORDS, type DetailPart } from '@shared/values/detail-words';
import type { Cell } from '../../sheets/sheet';
import { headingOf, wordsOf } from '../headings';

export interface DetailHeading {
  readonly part: DetailPart;
  readonly owner?: Side;
}

const phrases = <Key extends string>(lists: Record<Key, readonly string[]>): Map<string, Key> =>
  new Map(
    (Object.keys(lists) as Key[]).flatMap((key) =>
      lists[key].map((phrase) => [wordsOf(phrase).join(' '), key] as const),
    ),
  );

const parts = phrases(DETAIL_WORDS);
for (const detail of DETAILS) parts.set(wordsOf(FIELD_TABLE[detail].heading).join(' '), detail);
const owners = phrases<Side>(OWNER_WORDS);
const fillers = new Set(BESIDE_DETAIL.flatMap(wordsOf));
/** German writes the owner and the detail as one word, as in "Kundenadresse". */
const COMPOUND = /(?<=\p{L}{4})(adresse|anschrift|hinweise?)\b/giu;

export function detailHeadedBy(cell: Cell): DetailHeading | undefined {
  const { text = '' } = headingOf(cell);
  const words = wordsOf(
    text
      .replace(/[([][^)\]]*[)\]]/g, ' ')
      .replace(COMPOUND, ' $1')
      .replace(/(\p{Ll})(\p{Lu}|\d)/gu, '$1 $2'),
  );
  // The longest phrase is tried first, so that "Street number" is not taken for "Street".
  for (let length = words.length; length > 0; length--) {
    for (let start = 0; start + length <= words.length; start++) {
      const part = parts.get(words.slice(start, start + length).join(' '));
      const rest = part && [...words.slice(0, start), ...words.slice(start + length)].filter(mayNameOwner);
      const owner = rest && owners.get(rest.join(' '));
      if (part && (owner || rest?.length === 0)) return { part, owner };
    }
  }
  return undefined;
}

/** Whether a word could name the detail's owner. Fillers, digits and a second detail ("Postcode and city") cannot. */
const mayNameOwner = (word: string): boolean => !fillers.has(word) && !parts.has(word) && !/^\d$/.test(word);
