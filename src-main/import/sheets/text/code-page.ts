/** The encodings from before Unicode, and which of them a text is in. */
import type { Encoding } from '@shared/import/overrides';
import { LABELS, HEADING_LANGUAGES } from '@shared/values/vocabulary';
import iconv from 'iconv-lite';
import { matchCount } from '@shared/values/words';
import { likeliestEastAsian } from './east-asian';

/** TextDecoder is avoided because some Node versions decode Windows-1252 as Latin-1, which loses € and the dashes. */
export const decodeCodePage = (bytes: Uint8Array, encoding: Encoding): string =>
  iconv.decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), encoding);

export const likeliestCodePage = (sample: Uint8Array): Encoding =>
  likeliestEastAsian(sample) ?? likeliestAlphabet(sample);

/** Each language's accented letters. In Spanish, ñ comes before a vowel; in Polish, ń never does. */
const ALPHABETS: readonly { encoding: Encoding; language: string; letters: RegExp }[] = [
  { encoding: 'windows-1252', language: 'de', letters: /[äöüß]/giu },
  { encoding: 'windows-1252', language: 'fr', letters: /[àâçéèêëîïôœùûü]/giu },
  { encoding: 'windows-1252', language: 'es', letters: /[áéíóúü]|ñ(?=[aeiouáéíóú])/giu },
  { encoding: 'windows-1252', language: 'pt', letters: /[áàâãçéêíóôõú]/giu },
  { encoding: 'windows-1252', language: 'da', letters: /[åäæøö]/giu },
  { encoding: 'windows-1250', language: 'pl', letters: /[ąćęłóśźż]|ń(?![aeiou])/giu },
  { encoding: 'windows-1250', language: 'cs', letters: /[áčďéěíňóřšťúůýž]/giu },
  { encoding: 'windows-1250', language: 'hu', letters: /[áéíóöőúüű]/giu },
];

function likeliestAlphabet(sample: Uint8Array): Encoding {
  // A Cyrillic word is all high bytes. A Latin one has plain letters beside its accents.
  const cyrillic = decodeCodePage(sample, 'windows-1251');
  let lean = 0;
  for (const [word] of cyrillic.matchAll(/\p{L}{2,}/gu))
    lean += matchCount(word, /\P{ASCII}/gu) * (/[a-z]/i.test(word) ? -1 : 1);
  if (lean > 0 || (lean === 0 && /[хХ]|[А-Я]\d/.test(cyrillic))) return 'windows-1251';

  let best = { encoding: ALPHABETS[0].encoding, score: -1 };
  for (const { encoding, language, letters } of ALPHABETS) {
    const text = decodeCodePage(sample, encoding).toLowerCase();
    const words = new Set(text.match(/\p{L}{3,}/gu));
    const line = (HEADING_LANGUAGES as readonly string[]).indexOf(language);
    const labels = [LABELS.supply, LABELS.demand, LABELS.suppliers, LABELS.consumers, LABELS.time];
    const score =
      matchCount(text, letters) +
      labels.flatMap((lines) => lines[line] ?? []).filter((word) => words.has(word)).length;
    if (score > best.score) best = { encoding, score };
  }
  return best.encoding;
}
