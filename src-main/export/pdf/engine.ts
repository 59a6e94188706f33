/**
 * Wraps pdfmake's self-contained build, which also runs on Node 18. That build is made for browsers, and its
 * polyfills for Node take a third of the time on thousands of pages, so this file bypasses them.
 */
import { deflateSync } from 'node:zlib';
import bold from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf?inline';
import regular from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf?inline';
import pdfMake, { type Face, type PdfKitDocument, type PdfStream } from 'pdfmake/build/pdfmake.js';
import type { TDocumentDefinitions, TFontDictionary } from 'pdfmake/interfaces';

export const BUNDLED_FONT = 'DejaVu';
const BUNDLED = { [BUNDLED_FONT]: { normal: 'regular.ttf', bold: 'bold.ttf' } };

export const addFontFile = (name: string, base64: string): void =>
  pdfMake.addVirtualFileSystem({ [name]: base64 });

let blank: Promise<PdfKitDocument> | undefined;

/** The library's streams and fonts can be reached only through a document. */
function blankDocument(): Promise<PdfKitDocument> {
  blank ??= setUp();
  return blank;
}

const newDocument = (): Promise<PdfKitDocument> =>
  pdfMake.createPdf({ content: [], defaultStyle: { font: BUNDLED_FONT } }).getStream();

async function setUp(): Promise<PdfKitDocument> {
  addFontFile('regular.ttf', regular.slice(regular.indexOf(',') + 1));
  addFontFile('bold.ttf', bold.slice(bold.indexOf(',') + 1));
  pdfMake.setFonts(BUNDLED);
  pdfMake.setUrlAccessPolicy(() => false);
  const document = await newDocument();
  useNodeForStreams(Object.getPrototypeOf(document.ref({})));
  return document;
}

/**
 * Smaller zlib settings for short streams. A page is a few kilobytes, and clearing zlib's default tables
 * takes longer than compressing it.
 */
const SMALL = { bytes: 4096, options: { windowBits: 12, memLevel: 5, chunkSize: 1024 } };

function useNodeForStreams(streams: PdfStream): void {
  const { write, finalize } = streams;
  const flush = (stream: PdfStream): void => {
    if (stream.lines) write.call(stream, Buffer.from(stream.lines, 'latin1'));
    stream.lines = '';
  };
  // Text is gathered into one string, because the library would make a byte array for each of a page's
  // hundreds of lines.
  streams.write = function (this: PdfStream, chunk): void {
    if (typeof chunk === 'string') {
      this.lines = `${this.lines ?? ''}${chunk}\n`;
      return;
    }
    flush(this);
    write.call(this, chunk);
  };
  streams.finalize = function (this: PdfStream): void {
    flush(this);
    if (this.compress && this.buffer.length > 0) {
      const bytes = Buffer.concat(this.buffer);
      this.buffer = [deflateSync(bytes, bytes.length <= SMALL.bytes ? SMALL.options : {})];
      this.compress = false;
    }
    finalize.call(this);
  };
}

export async function lettersNotBundled(texts: readonly string[]): Promise<Set<string>> {
  const document = await blankDocument();
  const isBundled = (letter: string): boolean =>
    [false, true].every((isBold) =>
      document.provideFont(BUNDLED_FONT, isBold, false).font.hasGlyphForCodePoint(letter.codePointAt(0) ?? 0),
    );
  return new Set(
    [...new Set(texts.join('').replace(/[\t\n\r -~]/g, ''))].filter((letter) => !isBundled(letter)),
  );
}

/**
 * Returns a function that opens font files. A pdfmake document keeps every font that it opens, so a throwaway
 * document is used.
 */
export async function fontOpener(): Promise<(bytes: Uint8Array) => Face> {
  await blankDocument();
  const document = await newDocument();
  return (bytes) => document.font(bytes)._font.font;
}

export async function typeset(
  definition: TDocumentDefinitions,
  otherFonts?: TFontDictionary,
): Promise<Uint8Array> {
  await blankDocument();
  pdfMake.setFonts({ ...BUNDLED, ...otherFonts });
  const pdf = pdfMake.createPdf(definition);
  // The written chunks are taken all at once. The stream would shift them off its list one by one, in
  // quadratic time.
  const written = (await pdf.getStream())._buffer.splice(0);
  return Buffer.concat([...written, await pdf.getBuffer()]);
}
