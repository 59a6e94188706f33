/**
 * pdfmake, in its self-contained build, which also runs on Node 18. That build was made for browsers, and its
 * stand-ins for Node take a third of the time on thousands of pages. They are passed by here.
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
const blankDocument = (): Promise<PdfKitDocument> => (blank ??= setUp());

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

/** A page's stream is a few kilobytes, and zlib's usual tables take longer to clear than that takes to pack. */
const SMALL = { bytes: 4096, options: { windowBits: 12, memLevel: 5, chunkSize: 1024 } };

function useNodeForStreams(streams: PdfStream): void {
  const { write, finalize } = streams;
  const flush = (stream: PdfStream): void => {
    if (stream.lines) write.call(stream, Buffer.from(stream.lines, 'latin1'));
    stream.lines = '';
  };
  // The library would make an array of bytes for each of a page's hundreds of lines.
  streams.write = function (this: PdfStream, chunk): void {
    if (typeof chunk === 'string') return void (this.lines = `${this.lines ?? ''}${chunk}\n`);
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

/** The document that opens them holds on to the fonts, so it is one to throw away. */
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
  // It would hand these over one by one from the front of the list, in quadratic time.
  const written = (await pdf.getStream())._buffer.splice(0);
  return Buffer.concat([...written, await pdf.getBuffer()]);
}
