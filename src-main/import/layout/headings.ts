/**
 * Parses a heading into its label, such as supply, and any unit. The label comes from the whole phrase, and not
 * from any single word.
 */
import { isSide, isTimeField, type Side } from '@shared/problem/fields';
import type { TimeUnit } from '@shared/problem/problem';
import {
  COUNTED,
  FILLERS,
  LABELS,
  NOT_A_QUANTITY,
  NOT_A_TRIP,
  ONE_ORDER,
  type Label,
} from '@shared/values/vocabulary';
import { commonCurrenciesNamed } from '@shared/values/currencies';
import { fold, quantityUnitNamed, timeUnitNamed } from '@shared/values/words';
import { kindOf } from '../sheets/cell-kind';
import type { Cell } from '../sheets/sheet';

export interface Heading {
  /** Set when the whole heading is a label. "Supply (t)" is a label; "Supply Depot" is a name. */
  readonly label?: Label;
  /** Every label that some word of the heading belongs to. */
  readonly mentions: readonly Label[];
  /** The heading is for identifiers, as "Order no" and "Supplier ID" are. */
  readonly isId?: boolean;
  /** The heading could be for identifiers or for a quantity, as "Order" could. */
  readonly mayBeId?: boolean;
  /** The heading is not for a quantity, even if it mentions a supply or demand, as "Order date" does. */
  readonly isNoQuantity?: boolean;
  /** The heading is not for a travel time, even if it mentions a time, as "Unloading time" does. */
  readonly isNoTravelTime?: boolean;
  readonly timeUnit?: TimeUnit;
  readonly quantityUnit?: string;
  /** The heading says that 1:30 is a minute and a half. */
  readonly minutesAndSeconds?: boolean;
  /** The heading says that 1.30 is an hour and a half. */
  readonly pointedClock?: boolean;
  /** The heading says that 130 is an hour and a half, as "hhmm" does. */
  readonly packedClock?: boolean;
  /** The heading says that 08:30 is a time of day, and not a duration. */
  readonly isTimeOfDay?: boolean;
  /** Each cell under the heading holds both ends of some opening hours or of a shift. */
  readonly holdsSpans?: boolean;
  /** The heading as written. */
  readonly text?: string;
}

/** Splits a text into words. "Order#" is two words, and so is the German "Bestellnummer". */
const tokensOf = (text: string): string[] =>
  text.replace(/(?<=\p{L}{4})(nummer|nr)\b/giu, ' $1').match(/[#№∑]|[\p{L}\p{N}°³]+/gu) ?? [];

const labelsByPhrase = new Map<string, Label>();
for (const label of Object.keys(LABELS) as Label[]) {
  for (const phrase of LABELS[label].flat()) {
    const key = tokensOf(fold(phrase)).join(' ');
    if (!labelsByPhrase.has(key)) labelsByPhrase.set(key, label);
  }
}
const folded = (words: readonly string[]): Set<string> => new Set(words.map(fold));
const fillers = folded(FILLERS);
const counted = folded(COUNTED);
const oneOrder = folded(ONE_ORDER);
const notAQuantity = folded(NOT_A_QUANTITY);
const notATravelTime = folded(NOT_A_TRIP);
/** Labels that only qualify another: "Total supply", "Supplier name", "Max load". */
const QUALIFIERS: readonly (Label | undefined)[] = ['total', 'name', 'quantity', 'loads'];
const OTHER_THAN_QUANTITY: readonly Label[] = ['aside', 'period', 'time', 'cost', 'min'];
const NONE: Heading = { mentions: [] };
const LONGEST_HEADING = 120;
/** Shorter words, such as "to" and "de", stand in too many names to mean anything there. */
const SHORTEST_MENTION = 3;

const CLOCK_HINT = /\b[hm]{1,2}:[ms]{2}(?::ss)?\b/i;
const TIME_OF_DAY_HINT =
  /times?[ _-]of[ _-]day|clock[ _]time|час доби|время суток|pora dnia|uhrzeit|heure du jour|hora del d[ií]a/iu;
const PACKED_CLOCK_HINT = /(?<!\p{L})(?:hh?mm|ггхх|ччмм)(?!\p{L})/iu;
const POINTED_CLOCK_HINT =
  /(?<!\p{L})(?:hh?[.,]\s?mm?|(?:hours?|hrs?|godz|std)[.,]\s?min(?:s|utes)?|(?:год|г)[.,]\s?хв|(?:час|ч)[.,]\s?мин|гг[.,]хх|чч[.,]мм)(?!\p{L})/iu;

/** A cache, as every interpretation of a table parses the same names. The largest table's names fit in it. */
const cache = new Map<string, Heading>();
const MOST_CACHED = 50_000;

let names: ReadonlySet<string> = new Set();

/** A name beats a word: while `work` runs, these texts are places, whatever the vocabulary says of them. */
export function withNames<Result>(texts: ReadonlySet<string>, work: () => Result): Result {
  const before = names;
  names = texts;
  try {
    return work();
  } finally {
    names = before;
  }
}

export function headingOf(cell: Cell): Heading {
  if (typeof cell !== 'string' || cell.length > LONGEST_HEADING) return NONE;
  if (names.size > 0 && names.has(cell)) return { mentions: [], text: cell };
  let heading = cache.get(cell);
  if (heading) return heading;
  if (cache.size === MOST_CACHED) cache.clear();
  heading = newHeading(cell);
  cache.set(cell, heading);
  return heading;
}

function newHeading(cell: string): Heading {
  if (!/[\p{L}#№∑]/u.test(cell)) return NONE;
  // Large tables number their places. "Store 731" parses as "Store 1" does, so one cached result serves all.
  const first = cell.replace(/ \d+$/, ' 1');
  return first === cell ? parseHeading(cell) : { ...headingOf(first), text: cell };
}

function parseHeading(cell: string): Heading {
  const packedClock = PACKED_CLOCK_HINT.test(cell);
  const pointedClock = packedClock || POINTED_CLOCK_HINT.test(cell);
  const text = cell
    .replace(TIME_OF_DAY_HINT, ' ')
    .replace(CLOCK_HINT, ' ')
    .replace(POINTED_CLOCK_HINT, ' ')
    .replace(PACKED_CLOCK_HINT, ' ')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  const all = tokensOf(text);
  const tokens = tokensOf(fold(text.replace(/[([][^)\]]*[)\]]|,.*/gs, ' ')));
  const mentions = all.flatMap((token) =>
    token.length >= SHORTEST_MENTION ? (labelsByPhrase.get(fold(token)) ?? []) : [],
  );
  const isId = isIdentifier(tokens);
  const phrase = isId ? labelOfIdentifier(tokens) : labelOf(tokens);

  // A unit follows what it measures, or stands alone. A lone letter is more likely a name.
  const isLoneLetter = all.length === 1 && all[0].length === 1 && tokens.length === 1;
  const units = all.filter((_, at) => (at > 0 || all.length === 1) && !isLoneLetter).reverse();
  const isAboutTime = [phrase, ...mentions].some((label) => isTimeField(label ?? ''));
  // Unless the heading is about time, "m" may be metres.
  const timeUnit = units
    .filter((unit) => isAboutTime || !/^[mм]$/i.test(unit))
    .map(timeUnitNamed)
    .find(Boolean);
  const isOnlyUnit = all.every((token) => fillers.has(fold(token)) || timeUnitNamed(token));
  // "Minutes" is a time, and so are "Total minutes" and "Distance (hours)".
  const isTime =
    phrase === 'distance' || phrase === 'total'
      ? timeUnit
      : !phrase && isOnlyUnit && (timeUnit ?? pointedClock);
  // "Amount (EUR)" is the order's price, and not its quantity.
  const isMoney =
    phrase === 'quantity' &&
    (/\p{Sc}/u.test(cell) ||
      all.some((token) => /^[A-Z]{3}$|^(?:грн|руб|zł)$/.test(token) && commonCurrenciesNamed(token)));
  const label = isTime ? 'time' : isMoney ? undefined : phrase;
  return {
    label,
    mentions: label ? [...mentions, label] : mentions,
    isId,
    mayBeId: all.length === 1 && oneOrder.has(tokens[0]),
    isNoQuantity:
      isMoney ||
      mentions.some((word) => OTHER_THAN_QUANTITY.includes(word)) ||
      tokens.some((token) => notAQuantity.has(token)),
    isNoTravelTime: cell.includes('%') || tokens.some((token) => notATravelTime.has(token)),
    timeUnit,
    quantityUnit: units.find(quantityUnitNamed),
    minutesAndSeconds: /(?<!h:)\bm{1,2}:ss\b/i.test(cell),
    pointedClock,
    packedClock,
    isTimeOfDay: TIME_OF_DAY_HINT.test(cell),
    text: cell,
  };
}

const marksId = (token: string): boolean => labelsByPhrase.get(token) === 'id';

/**
 * Whether the words head identifiers, as "Order no" does. "Store no 5" is a name, and "No. of pallets" and "Line
 * quantity" are counts.
 */
function isIdentifier(tokens: readonly string[]): boolean {
  if (tokens.some((token) => /\d/.test(token))) return false;
  const isCount = (token: string, at: number): boolean =>
    labelsByPhrase.get(token) === 'quantity' ||
    (marksId(tokens[0]) && at > 0 && (counted.has(token) || quantityUnitNamed(token) !== undefined));
  const isMeasured = tokens.some((token) => ['time', 'cost'].includes(labelsByPhrase.get(token) ?? ''));
  return tokens.join(' ') === 'sku' || (tokens.some(marksId) && !tokens.some(isCount) && !isMeasured);
}

/**
 * "Store no" has the label of the side, and "Product code" that of products. "Code Street" gets no label, as it
 * may be a name.
 */
function labelOfIdentifier(tokens: readonly string[]): Label | undefined {
  const rest = tokens.filter((token) => !marksId(token));
  const numbered = labelsByPhrase.get(tokens.join(' ')) ?? (rest.length === 0 ? 'id' : labelOf(rest));
  return numbered && (isSide(numbered) || numbered === 'product' ? numbered : 'id');
}

function labelOf(tokens: readonly string[]): Label | undefined {
  const whole = labelsByPhrase.get(tokens.join(' '));
  if (whole || tokens.length < 2) return whole;
  const kept = tokens.filter(
    (token, at) => !fillers.has(token) && !(at > 0 && (timeUnitNamed(token) || quantityUnitNamed(token))),
  );
  // "Store D" is a name, though "d" may be days.
  if (tokens.at(-1)?.length === 1 && isSide(labelsByPhrase.get(kept.join(' ')) ?? '')) return undefined;
  if (kept.length > 0 && kept.every(marksId)) return 'quantity';
  const core = kept.filter((token) => !QUALIFIERS.includes(labelsByPhrase.get(token)) && !marksId(token));
  const phrase = labelsByPhrase.get(kept.join(' ')) ?? labelsByPhrase.get(core.join(' '));
  if (phrase) return phrase;
  const said = new Set(core.map((token) => (token.length > 1 ? labelsByPhrase.get(token) : undefined)));
  if (said.size === 0)
    return (['loads', 'quantity'] as const).find((label) =>
      kept.some((token) => labelsByPhrase.get(token) === label),
    );
  // "Store address" may serve as the place's name, so it takes the side's label. "Cost note" is only a note.
  if (said.size === 2 && said.delete('aside'))
    return [...said].map((label) => label && (isSide(label) ? label : 'aside'))[0];
  return said.size === 1 ? [...said][0] : undefined;
}

/** Whether a line with this label can be left out without a notice. */
export const isHarmless = (label: Label | undefined): boolean => label === 'aside' || label === 'id';

export function quantityIn(label: Label | undefined): 'supply' | 'demand' | undefined {
  if (label === 'supply' || label === 'capacity') return 'supply';
  return label === 'demand' ? label : undefined;
}

/** The quantity that a heading hints at without being a label, as "Weekly demand" does. */
export function quantityHintedBy({ mentions, isId, isNoQuantity }: Heading): 'supply' | 'demand' | undefined {
  const hinted = isId || isNoQuantity ? [] : mentions.map(quantityIn);
  return hinted.includes('supply') ? 'supply' : hinted.find(Boolean);
}

export function sideNamed(cell: Cell): Side | undefined {
  const { label } = headingOf(cell);
  if (label === 'suppliers' || quantityIn(label) === 'supply') return 'suppliers';
  return label === 'consumers' || label === 'demand' ? 'consumers' : undefined;
}

export const wordsOf = (text: string): string[] => tokensOf(fold(text));

/** Whether most cells are signs such as <= or =, which a spreadsheet solver's model puts between sums and limits. */
export const areSigns = (cells: readonly Cell[]): boolean =>
  cells.filter((cell) => typeof cell === 'string' && /^(?:[<>]=?|=[<>=]?|[≤≥⩽⩾])$/.test(cell)).length * 2 >
  cells.length;

/** Whether a row's filled cells are just a total's label and its value, such as "Total supply" and 170. */
export const statesTotal = (cells: readonly Cell[]): boolean =>
  cells.length === 2 && headingOf(cells[0]).mentions.includes('total') && kindOf(cells[1]) === 'value';
