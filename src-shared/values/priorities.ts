/** Reads priorities, which say who is served first in a shortage: 1, then 2, and so on. Sheets may also use words. */
import { words } from './vocabulary';
import { fold } from './words';

const WORDS_BY_PRIORITY = [
  words(
    'high, urgent, critical',
    'високий, висока, терміново, терміновий, критичний',
    'высокий, высокая, срочно, срочный, критический',
    'wysoki, wysoka, pilne, pilny',
    'hoch, dringend, kritisch',
    'haute, haut, élevée, élevé, urgente, critique',
    'alta, alto, crítica',
  ),
  words(
    'normal, medium, standard, regular, routine',
    'звичайний, звичайна, середній, середня, нормальний',
    'обычный, обычная, средний, средняя, нормальный',
    'normalny, normalna, średni, średnia, zwykły',
    'mittel',
    'normale, moyenne, moyen',
    'media, medio',
  ),
  words(
    'low',
    'низький, низька',
    'низкий, низкая',
    'niski, niska',
    'niedrig, gering',
    'basse, bas, faible',
    'baja, bajo',
  ),
];
const byWord = new Map(
  WORDS_BY_PRIORITY.flatMap((each, k) => each.map((word) => [fold(word), k + 1] as const)),
);

export const priorityNamed = (word: string): number | undefined => byWord.get(fold(word));

export const isPriority = (value: number): boolean => Number.isSafeInteger(value) && value >= 1;

/** NaN for text that is not a priority. Help desks write P1, and drop-down lists "1 - High". */
export function parsePriority(text: string): number {
  const [, digits, word] =
    /^(?:p|#|№)?\s*(\d+)(?:[.,]0)?(?:\s*[-–:.]?\s*\(?(\p{L}+)\)?)?$/iu.exec(text) ?? [];
  const value = digits && (!word || priorityNamed(word)) ? Number(digits) : (priorityNamed(text) ?? NaN);
  return isPriority(value) ? value : NaN;
}
