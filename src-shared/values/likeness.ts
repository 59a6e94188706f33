/** Finds the names that resemble a given name. Likeness only suggests: it never decides. */
import { distance } from 'fastest-levenshtein';
import { fold } from './words';

const SUGGESTED = 3;
/** A name is near another if no more than this share of its letters differs. */
const MOST_DIFFERENT = 0.45;
/** A name of at least `shortest` letters that is contained in another differs from it by at most `difference`. */
const CONTAINED = { difference: 0.3, shortest: 4 };

/** Two forms of a name to compare: its letters as written, and its letters with the words sorted. */
function formsOf(name: string): string[] {
  const words = fold(name).split(/[^\p{L}\p{N}]+/u);
  return [words.join(''), words.sort().join('')];
}

/** Returns a function from a name to the positions of the most similar `names`, the likeliest first. */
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
