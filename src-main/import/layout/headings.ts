/** What a heading says: its label, such as supply, and any unit beside it. */
import type { Side, TimeUnit } from '@shared/problem/problem';
import { FILLERS, LABELS, type Label } from '@shared/values/vocabulary';
import { fold, quantityUnitNamed, timeUnitNamed } from '@shared/values/words';
import type { Cell } from '../sheets/sheet';

export interface Heading {
  /** Set when the whole heading is a label. "Supply (t)" is one; "Supply Depot" is a name. */
  readonly label?: Label;
  /** Every label that some word of it belongs to. */
  readonly mentions: readonly Label[];
  readonly timeUnit?: TimeUnit;
  readonly quantityUnit?: string;
  /** The heading says that 1:30 is a minute and a half. */
  readonly minutesAndSeconds?: boolean;
  /** The heading says that 1.30 is an hour and a half. */
  readonly pointedClock?: boolean;
  /** The heading as written. */
  readonly text?: string;
}

const tokensOf = (text: string): string[] => text.match(/[\p{L}\p{N}#№°∑³]+/gu) ?? [];

const labelsByPhrase = new Map<string, Label>();
for (const label of Object.keys(LABELS) as Label[]) {
  for (const phrase of LABELS[label].flat()) {
    const key = tokensOf(fold(phrase)).join(' ');
    if (!labelsByPhrase.has(key)) labelsByPhrase.set(key, label);
  }
}
const fillers = new Set(FILLERS.map(fold));
/** Labels that only qualify another: "Total supply", "Supplier name", "Max load". */
const QUALIFIERS: readonly (Label | undefined)[] = ['total', 'name', 'quantity', 'aside'];
const NONE: Heading = { mentions: [] };
const LONGEST_HEADING = 120;

export function headingOf(cell: Cell): Heading {
  if (typeof cell !== 'string' || cell.length > LONGEST_HEADING || !/[\p{L}#№∑]/u.test(cell)) return NONE;
  const clockHint = /\b[hm]{1,2}:[ms]{2}(?::ss)?\b/i;
  const text = cell.replace(clockHint, ' ').replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  const main = text.replace(/[([][^)\]]*[)\]]|,.*/gs, ' ');
  const tokens = tokensOf(fold(main));
  const all = tokensOf(text);
  const mentions = all.flatMap((token) => (token.length > 2 ? (labelsByPhrase.get(fold(token)) ?? []) : []));

  // A unit follows what it measures, or stands alone. A lone letter is more likely a name.
  const isLoneLetter = all.length === 1 && all[0].length === 1 && tokens.length === 1;
  const units = all.filter((_, at) => (at > 0 || all.length === 1) && !isLoneLetter).reverse();
  const timeUnit = units.map(timeUnitNamed).find(Boolean);
  const quantityUnit = units.find(quantityUnitNamed);
  const onlyUnit = all.every((token) => fillers.has(fold(token)) || timeUnitNamed(token));
  const label = labelOf(tokens) ?? (timeUnit && onlyUnit ? 'time' : undefined);
  return {
    label,
    mentions: label ? [...mentions, label] : mentions,
    timeUnit,
    quantityUnit,
    text: cell,
    pointedClock: /(?<!\p{L})(?:hh?[.,]mm|год[.,]хв)(?!\p{L})/iu.test(cell),
    minutesAndSeconds: /(?<!h:)\bm{1,2}:ss\b/i.test(cell),
  };
}

function labelOf(tokens: readonly string[]): Label | undefined {
  const whole = labelsByPhrase.get(tokens.join(' '));
  if (whole || tokens.length < 2) return whole;
  const kept = tokens.filter(
    (token, at) => !fillers.has(token) && !(at > 0 && (timeUnitNamed(token) || quantityUnitNamed(token))),
  );
  // "Store D" is a name, though "d" may be days.
  if (
    tokens.at(-1)?.length === 1 &&
    ['suppliers', 'consumers'].includes(labelsByPhrase.get(kept.join(' ')) ?? '')
  )
    return undefined;
  const core = kept.filter((token) => !QUALIFIERS.includes(labelsByPhrase.get(token)));
  const agreed = new Set(core.map((token) => (token.length > 1 ? labelsByPhrase.get(token) : undefined)));
  return (
    labelsByPhrase.get(kept.join(' ')) ??
    labelsByPhrase.get(core.join(' ')) ??
    (agreed.size === 1 ? [...agreed][0] : undefined)
  );
}

export function quantityIn(label: Label | undefined): 'supply' | 'demand' | undefined {
  if (label === 'supply' || label === 'capacity') return 'supply';
  return label === 'demand' ? label : undefined;
}

export function sideNamed(cell: Cell): Side | undefined {
  const { label } = headingOf(cell);
  if (label === 'suppliers' || quantityIn(label) === 'supply') return 'suppliers';
  return label === 'consumers' || label === 'demand' ? 'consumers' : undefined;
}
