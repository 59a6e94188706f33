/** Which names are like a given one. Likeness only suggests: it never decides. */
import { distance } from 'fastest-levenshtein';
import { fold } from './words';

const SUGGESTED = 3;
/** A name is near another if no more than this share of its letters differs. */
const MOST_DIFFERENT = 0.45;
/** Within a longer name, a shorter one counts as this different. */
const CONTAINED = { difference: 0.3, shortest: 4 };

/** Its letters as they stand, and with its words in order. */
function formsOf(name: string): string[] {
  const words = fold(name).split(/[^\p{L}\p{N}]+/u);
  return [words.join(''), words.sort().join('')];
}

/** A function from a name to the positions of those most like it, the likeliest first. */
export function nearestNames(names: readonly string[]): (name: string) => number[] {
  const known = names.map(formsOf);
  return (name) => {
    const forms = formsOf(name);
    return known
      .map((theirs, index) => ({
        index,
        difference: Math.min(...forms.map((form, k) => differenceOf(form, theirs[k]))),
      }))
      .filter(({ difference }) => difference <= MOST_DIFFERENT)
      .sort((a, b) => a.difference - b.difference)
      .slice(0, SUGGESTED)
      .map(({ index }) => index);
  };
}

function differenceOf(a: string, b: string): number {
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
  const share = distance(a, b) / Math.max(1, longer.length);
  return shorter.length >= CONTAINED.shortest && longer.includes(shorter)
    ? Math.min(share, CONTAINED.difference)
    : share;
}
