/** Bytes to text: a byte-order mark, else UTF-16 by its zeros, else strict UTF-8, else the likeliest code page. */
import type { Encoding } from '@shared/import/overrides';
import { say } from '@shared/messages/say';
import { FileRefusal } from '../file-refusal';
import { lineBreaksIn } from './text-lines';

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
    throw new FileRefusal((file) => say('import.file.binary', { file, line: lineAt(text, control) }));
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

/** Their tables take a while to load, and most files are UTF-8. */
const codePages = (): Promise<typeof import('./code-page')> => import('./code-page');

async function decodeAs(bytes: Uint8Array, encoding: Encoding): Promise<string> {
  if (!encoding.startsWith('utf')) {
    const text = (await codePages()).decodeCodePage(bytes, encoding);
    // Where a character has two bytes, a broken one may take a digit or a separator with it.
    const broken = encoding.startsWith('windows') ? -1 : text.indexOf('\ufffd');
    if (broken < 0) return text;
    throw new FileRefusal((file) =>
      say('import.file.invalidOnLine', {
        file,
        encoding: encoding.toUpperCase(),
        line: lineAt(text, broken),
      }),
    );
  }
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new FileRefusal((file) => say('import.file.invalid', { file, encoding: encoding.toUpperCase() }));
  }
}

async function decodeUnmarked(bytes: Uint8Array): Promise<Decoded> {
  const text = new TextDecoder().decode(bytes);
  const broken = text.indexOf('\ufffd');
  if (broken < 0 || Buffer.from(text).equals(bytes)) return { text, encoding: 'utf-8', guessed: false };
  const around = text.slice(Math.max(0, broken - SAMPLE_BYTES), broken + SAMPLE_BYTES);
  if (count(around, /[^\p{ASCII}\ufffd]/gu) > 2 * count(around, /\ufffd/g)) {
    throw new FileRefusal((file) => say('import.file.brokenCharacter', { file, line: lineAt(text, broken) }));
  }
  const sample = bytes.subarray(Math.max(0, broken - 1024), broken + SAMPLE_BYTES);
  const encoding = (await codePages()).likeliestCodePage(sample);
  return { text: await decodeAs(bytes, encoding), encoding, guessed: true };
}

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

const lineAt = (text: string, position: number): number => lineBreaksIn(text, 0, position) + 1;
