/** Bytes to UTF-8: a byte-order mark, else UTF-16 by its zeros, else strict UTF-8, else the likeliest code page. */
import { isUtf8 } from 'node:buffer';
import type { Encoding } from '@shared/import/overrides';
import { say } from '@shared/messages/say';
import { matchCount } from '@shared/values/words';
import { FileRefusal } from '../file-refusal';
import { lineBreaksIn } from './text-lines';

export interface Decoded {
  /** The text without its byte-order mark. A large file is never made one string, which would double its memory. */
  readonly utf8: Buffer;
  readonly encoding: Encoding;
  readonly guessed: boolean;
}

const SAMPLE_BYTES = 1 << 18;

const END_OF_FILE = 0x1a;

export async function decode(bytes: Uint8Array, chosen?: Encoding): Promise<Decoded> {
  const decoded = await toUtf8(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), chosen);
  // DOS programs end a file with Ctrl+Z.
  const utf8 = decoded.utf8.at(-1) === END_OF_FILE ? decoded.utf8.subarray(0, -1) : decoded.utf8;
  // In Latin-1, a position in the text is a position in the bytes. No byte of a longer UTF-8 character matches
  // these control codes.
  const control = Math.max(
    utf8.indexOf(0),
    utf8.toString('latin1', 0, SAMPLE_BYTES).search(/[^\P{Cc}\t\n\v\f\r\x80-\x9f]/u),
  );
  if (control >= 0) {
    const line = lineAt(utf8.toString('latin1', 0, control), control);
    throw new FileRefusal((file) => say('import.file.binary', { file, line }));
  }
  return { ...decoded, utf8 };
}

async function toUtf8(bytes: Buffer, chosen?: Encoding): Promise<Decoded> {
  const marked = markedEncoding(bytes);
  const known = chosen ?? marked ?? utf16ByZeros(bytes.subarray(0, 4096));
  if ((known ?? 'utf-8') === 'utf-8' && isUtf8(bytes))
    return { utf8: bytes.subarray(marked === 'utf-8' ? 3 : 0), encoding: 'utf-8', guessed: false };
  const encoding = known ?? (await guessCodePage(bytes));
  return { utf8: Buffer.from(await decodeAs(bytes, encoding)), encoding, guessed: !known };
}

function markedEncoding([a, b, c]: Uint8Array): Encoding | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if (a === 0xff && b === 0xfe) return 'utf-16le';
  return a === 0xfe && b === 0xff ? 'utf-16be' : undefined;
}

/** Digits and separators have a zero for one of their two bytes, in any language. */
function utf16ByZeros(sample: Uint8Array): Encoding | undefined {
  const zeros = [0, 0];
  sample.forEach((byte, at) => {
    if (byte === 0) zeros[at % 2]++;
  });
  if (Math.max(...zeros) < sample.length / 40 || Math.min(...zeros) * 8 >= Math.max(...zeros))
    return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** The code pages' tables take a while to load, and most files are UTF-8. */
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

async function guessCodePage(bytes: Uint8Array): Promise<Encoding> {
  const text = new TextDecoder().decode(bytes);
  const broken = text.indexOf('\ufffd');
  const around = text.slice(Math.max(0, broken - SAMPLE_BYTES), broken + SAMPLE_BYTES);
  if (matchCount(around, /[^\p{ASCII}\ufffd]/gu) > 2 * matchCount(around, /\ufffd/g)) {
    throw new FileRefusal((file) => say('import.file.brokenCharacter', { file, line: lineAt(text, broken) }));
  }
  const sample = bytes.subarray(Math.max(0, broken - 1024), broken + SAMPLE_BYTES);
  return (await codePages()).likeliestCodePage(sample);
}

const lineAt = (text: string, position: number): number => lineBreaksIn(text, 0, position) + 1;
