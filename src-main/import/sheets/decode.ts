/** Bytes to text: a byte-order mark, else UTF-16 by its zeros, else strict UTF-8, else the likeliest code page. */
import { Refusal } from '@shared/errors';
import type { Encoding } from '@shared/import/overrides';
import { LABELS, LANGUAGES } from '@shared/values/vocabulary';

export interface Decoded {
  readonly text: string;
  readonly encoding: Encoding;
  readonly guessed: boolean;
}

const SAMPLE_BYTES = 1 << 18;

export async function decode(bytes: Uint8Array, chosen?: Encoding): Promise<Decoded> {
  const unicode = chosen ?? markedEncoding(bytes) ?? utf16ByZeros(bytes.subarray(0, 4096));
  const decoded = unicode
    ? { text: await decodeAs(bytes, unicode), encoding: unicode, guessed: false }
    : await decodeUnmarked(bytes);
  // DOS programs end a file with Ctrl+Z.
  const text = decoded.text.endsWith('\x1a') ? decoded.text.slice(0, -1) : decoded.text;
  const control = Math.max(
    text.indexOf('\0'),
    text.slice(0, SAMPLE_BYTES).search(/[^\P{Cc}\t\n\v\f\r\x80-\x9f]/u),
  );
  if (control >= 0) {
    throw new Refusal(
      `it holds binary data on line ${count(text.slice(0, control), /\n/g) + 1}, and is no plain table. Save it as CSV, XLSX or ODS.`,
    );
  }
  return { ...decoded, text };
}

function markedEncoding([a, b, c]: Uint8Array): Encoding | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if (a === 0xff && b === 0xfe) return 'utf-16le';
  return a === 0xfe && b === 0xff ? 'utf-16be' : undefined;
}

/** Digits and separators have a zero for one of their two bytes, in any language. */
function utf16ByZeros(sample: Uint8Array): Encoding | undefined {
  const zeros = [0, 0];
  sample.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  if (Math.max(...zeros) < sample.length / 40 || Math.min(...zeros) * 8 >= Math.max(...zeros))
    return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

async function decodeAs(bytes: Uint8Array, encoding: Encoding): Promise<string> {
  if (encoding.startsWith('windows')) {
    // Some Node versions decode Windows-1252 as Latin-1, which loses € and the dashes.
    const { default: iconv } = await import('iconv-lite');
    return iconv.decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), encoding);
  }
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Refusal(
      `it is not valid ${encoding.toUpperCase()}: it is binary, cut short, or in another encoding.`,
    );
  }
}

async function decodeUnmarked(bytes: Uint8Array): Promise<Decoded> {
  const text = new TextDecoder().decode(bytes);
  const broken = text.indexOf('\ufffd');
  if (broken < 0 || Buffer.from(text).equals(bytes)) return { text, encoding: 'utf-8', guessed: false };
  const around = text.slice(Math.max(0, broken - SAMPLE_BYTES), broken + SAMPLE_BYTES);
  if (count(around, /[^\p{ASCII}\ufffd]/gu) > 2 * count(around, /\ufffd/g)) {
    const line = count(text.slice(0, broken), /\n/g) + 1;
    throw new Refusal(
      `it is UTF-8 with a broken character on line ${line}: it is cut short, or mixes encodings.`,
    );
  }
  const encoding = await likeliestCodePage(bytes.subarray(Math.max(0, broken - 1024), broken + SAMPLE_BYTES));
  return { text: await decodeAs(bytes, encoding), encoding, guessed: true };
}

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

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

async function likeliestCodePage(sample: Uint8Array): Promise<Encoding> {
  // A Cyrillic word is all high bytes. A Latin one has plain letters beside its accents.
  const cyrillic = await decodeAs(sample, 'windows-1251');
  let lean = 0;
  for (const [word] of cyrillic.matchAll(/\p{L}{2,}/gu))
    lean += count(word, /\P{ASCII}/gu) * (/[a-z]/i.test(word) ? -1 : 1);
  if (lean > 0 || (lean === 0 && /[хХ]|[А-Я]\d/.test(cyrillic))) return 'windows-1251';

  let best = { encoding: ALPHABETS[0].encoding, score: -1 };
  for (const { encoding, language, letters } of ALPHABETS) {
    const text = (await decodeAs(sample, encoding)).toLowerCase();
    const words = new Set(text.match(/\p{L}{3,}/gu));
    const line = (LANGUAGES as readonly string[]).indexOf(language);
    const labels = [LABELS.supply, LABELS.demand, LABELS.suppliers, LABELS.consumers, LABELS.time];
    const score =
      count(text, letters) +
      labels.flatMap((lines) => lines[line] ?? []).filter((word) => words.has(word)).length;
    if (score > best.score) best = { encoding, score };
  }
  return best.encoding;
}
