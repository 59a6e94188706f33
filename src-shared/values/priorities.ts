/** Reads priorities, which say who is served first in a shortage: 1, then 2, and so on. Sheets may also use words. */
import { words } from './vocabulary';
import { fold } from './words';

/** The most pressing first. `usual` is a word's number unless a more pressing word beside it needs that number. */
const LEVELS: readonly { readonly usual: number; readonly words: readonly string[] }[] = [
  {
    usual: 1,
    words: words(
      'critical, emergency, immediate, highest, top',
      'критичний, критична, критично, екстрений, екстрено, негайно, найвищий, найвища',
      'критический, критическая, критичный, экстренный, экстренно, немедленно, наивысший, высший',
      'krytyczny, krytyczna, krytyczne, natychmiast, najwyższy, najwyższa',
      'kritisch, notfall, sofort, höchste',
      'critique, immédiat, immédiate, maximale',
      'crítica, crítico, emergencia, inmediata, inmediato, máxima',
    ),
  },
  {
    usual: 1,
    words: words(
      'urgent, rush, asap',
      'терміново, терміновий, термінова, термінове',
      'срочно, срочный, срочная, срочное',
      'pilne, pilny, pilna',
      'dringend, eilig',
      'urgente',
    ),
  },
  {
    usual: 1,
    words: words(
      'very high',
      'дуже високий, дуже висока',
      'очень высокий, очень высокая',
      'bardzo wysoki, bardzo wysoka',
      'sehr hoch',
      'très haute, très haut, très élevée, très élevé',
      'muy alta, muy alto',
    ),
  },
  {
    usual: 1,
    words: words(
      'high',
      'високий, висока',
      'высокий, высокая',
      'wysoki, wysoka',
      'hoch',
      'haute, haut, élevée, élevé',
      'alta, alto',
    ),
  },
  {
    usual: 2,
    words: words(
      'normal, medium, moderate, standard, regular, routine',
      'звичайний, звичайна, середній, середня, нормальний, нормальна, стандартний',
      'обычный, обычная, средний, средняя, нормальный, нормальная, стандартный',
      'normalny, normalna, średni, średnia, zwykły, zwykła, standardowy',
      'mittel',
      'normale, moyenne, moyen',
      'media, medio, estándar',
    ),
  },
  {
    usual: 3,
    words: words(
      'low',
      'низький, низька',
      'низкий, низкая',
      'niski, niska',
      'niedrig, gering',
      'basse, bas, faible',
      'baja, bajo',
    ),
  },
  {
    usual: 4,
    words: words(
      'very low, lowest',
      'дуже низький, дуже низька, найнижчий, найнижча',
      'очень низкий, очень низкая, низший',
      'bardzo niski, bardzo niska, najniższy, najniższa',
      'sehr niedrig, sehr gering, niedrigste',
      'très basse, très bas, très faible',
      'muy baja, muy bajo, mínima',
    ),
  },
];
const levelByWord = new Map(
  LEVELS.flatMap((level) => level.words.map((word) => [fold(word), level] as const)),
);
const levelOf = (word: string): (typeof LEVELS)[number] | undefined => levelByWord.get(fold(word));

/** A word's number, or undefined for any other text. */
export type PriorityScale = (word: string) => number | undefined;

/**
 * Numbers the words that stand together so that they keep their order. "High" is 1 and "low" is 3, but beside
 * "critical" and "normal" they are 2 and 4.
 */
export function priorityScale(texts: Iterable<string>): PriorityScale {
  const used = new Set([...texts].map(levelOf));
  const numbers = new Map<unknown, number>();
  let last = 0;
  for (const level of LEVELS) {
    const number = Math.max(level.usual, last + 1);
    numbers.set(level, number);
    if (used.has(level)) last = number;
  }
  return (word) => numbers.get(levelOf(word));
}

export const isPriority = (value: number): boolean => Number.isSafeInteger(value) && value >= 1;

/** NaN for text that is not a priority. Help desks write P1, and drop-down lists "1 - High". */
export function parsePriority(text: string): number {
  const [, digits, word] =
    /^(?:p|#|№)?\s*(\d+)(?:[.,]0)?(?:\s*[-–:.]?\s*\(?(\p{L}+(?: \p{L}+)?)\)?)?$/iu.exec(text) ?? [];
  const value = digits && (!word || levelOf(word)) ? Number(digits) : (levelOf(text)?.usual ?? NaN);
  return isPriority(value) ? value : NaN;
}
