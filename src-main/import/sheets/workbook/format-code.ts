/** The grammar of a number format: its sections, and what each says of the numbers that it shows. */
import { dimensionOfUnit } from '@shared/values/cell-values';
import { currenciesNamed } from '@shared/values/currencies';
import { timeUnitAfterNumber } from '@shared/values/times';
import { distanceUnitNamed, quantityUnitNamed } from '@shared/values/words';

export type Meaning =
  | { readonly kind: 'number'; readonly unit?: string }
  | { readonly kind: 'clock'; readonly face?: 12 | 24 }
  /** 130 shown as 1:30. */
  | { readonly kind: 'hoursAndMinutes' }
  | { readonly kind: 'date'; readonly hasTime: boolean };

export interface Section {
  readonly applies: (value: number) => boolean;
  readonly meaning: Meaning;
}

/** Quoted text, an escaped character, padding, a bracket, or one character. The ODS reader writes a bare * for a fill. */
const TOKEN = /"[^"]*"?|\\.|_.|\*[^"#0]?|\[[^\]]*\]?|general|e[+-]0+|./gisu;
const CONDITION = /^\[(<?)(>?)(=?)\s*(-?[\d.]+)\]$/;
const ELAPSED = /^\[[hms]+\]$/i;
const PLAINLY_DATE_OR_TIME = /yy|[hm]\]?:/i;
const isPlaceholder = (token: string): boolean => /^(?:[0#?@]|general|e[+-]0+)$/i.test(token);

/** The format's sections that can apply to a number that is not negative, in the order in which to try them. */
export function sectionsOf(format: string): Section[] {
  const parts: string[][] = [[]];
  for (const token of format.match(TOKEN) ?? []) {
    if (token === ';') parts.push([]);
    else parts[parts.length - 1].push(token);
  }
  const conditions = parts.map((tokens) => tokens.map((token) => CONDITION.exec(token)).find(Boolean));
  const sections = parts.map((tokens, at) => ({
    applies: (value: number) => holds(conditions[at], value),
    meaning: meaningOf(tokens),
  }));
  // The other sections are for negatives, zero and text, and zero is the same in any unit.
  if (!conditions.some(Boolean)) return [sections[0]];
  // The second of three sections is still for negatives, unless it has a condition of its own.
  return sections.filter((_, at) => at !== 1 || conditions[1] || parts.length === 2);
}

function holds(condition: RegExpExecArray | null | undefined, value: number): boolean {
  if (!condition) return true;
  const [, less, greater, equal, bound] = condition;
  return Boolean(value < Number(bound) ? less : value > Number(bound) ? greater : equal);
}

function meaningOf(tokens: readonly string[]): Meaning {
  const codes = tokens
    .filter((token) => !/^["\\_*[]/.test(token) || ELAPSED.test(token))
    .join('')
    .replace(/(s\]?)[.,]0+/i, '$1');
  // Beside digits, letters are text even if nobody has quoted them.
  const isNumber = /[0#?]|general/i.test(codes) && !PLAINLY_DATE_OR_TIME.test(codes);
  if (isNumber || !/[dmyhs]/i.test(codes)) return meaningOfNumber(tokens);
  const hasHalves =
    /AM\/PM|A\/P|上午\/下午/i.test(codes) || tokens.some((token) => token.includes('上午/下午'));
  const parts = codes.replace(/AM\/PM|A\/P/i, '');
  if (!/[hs]|\[m/i.test(parts) || /y|d.*m.*h|m.*d.*h/i.test(parts))
    return { kind: 'date', hasTime: /h/i.test(parts) };
  return { kind: 'clock', face: hasHalves ? 12 : /^[^[d]*h/i.test(parts) ? 24 : undefined };
}

function shownText(token: string): string {
  if (token.startsWith('[')) return ` ${/^\[\$([^\]-]*)/.exec(token)?.[1] ?? ''} `;
  if (/^[_*]/.test(token)) return ' ';
  return token.startsWith('\\') ? token.slice(1) : token.replaceAll('"', '');
}

function meaningOfNumber(tokens: readonly string[]): Meaning {
  const places = tokens.flatMap((token, at) => (isPlaceholder(token) ? [at] : []));
  if (places.length === 0) return { kind: 'number' };
  const first = places[0];
  const end = places[places.length - 1] + 1;
  const [before, within, after] = [tokens.slice(0, first), tokens.slice(first, end), tokens.slice(end)].map(
    (part) => part.map(shownText).join(''),
  );
  if (/[%％]/.test(before + after)) return { kind: 'number', unit: '%' };
  const divider = /^[#0]+([^#0]+)00$/.exec(within)?.[1].trim() ?? '';
  if (divider === ':' || timeUnitAfterNumber(divider) === 'hours') return { kind: 'hoursAndMinutes' };
  const unit = unitAround(before, after);
  const thousands = /^,*/.exec(tokens.slice(end).join(''))?.[0].length ?? 0;
  return { kind: 'number', unit: unit && thousands > 0 ? unitBeforeScaling(unit, thousands) : unit };
}

const wordsIn = (text: string): string[] => text.match(/[A-Z]{0,2}\p{Sc}|\p{L}+[3³]?/gu) ?? [];

function unitAround(before: string, after: string): string | undefined {
  const leading = wordsIn(before);
  // What follows a slash is what the number is counted per.
  const trailing = wordsIn(after.split('/')[0]);
  if (trailing.length > 0 && dimensionOfUnit(trailing[0])) return trailing[0];
  return (
    [...leading, ...trailing].find(currenciesNamed) ??
    leading.find(quantityUnitNamed) ??
    (trailing.length === 1 ? trailing[0] : undefined)
  );
}

/** Each comma after the digits shows the number in thousands, so one shown in tonnes is held in kilograms. */
function unitBeforeScaling(unit: string, thousands: number): string | undefined {
  if (thousands === 1 && quantityUnitNamed(unit) === 't') return 'kg';
  if (thousands === 1 && distanceUnitNamed(unit) === 'km') return 'metres';
  return currenciesNamed(unit) ? unit : undefined;
}
