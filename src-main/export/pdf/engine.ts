/**
 * pdfmake, in its self-contained build, which also runs on Node 18. That build was made for browsers, and two of
 * its stand-ins for Node take a third of the time on thousands of pages. Both are passed by here.
 */
import { deflateSync } from 'node:zlib';
import pdfMake, { type PdfKitDocument, type PdfStream } from 'pdfmake/build/pdfmake.js';
import type { TDocumentDefinitions, TFontDictionary } from 'pdfmake/interfaces';

pdfMake.setUrlAccessPolicy(() => false);

let usesOwnDeflate: Promise<void> | undefined;

/** Its streams can be reached only through a document. */
async function useOwnDeflate(defaultStyle: TDocumentDefinitions['defaultStyle']): Promise<void> {
  const document = await pdfMake.createPdf({ content: [], defaultStyle }).getStream();
  const streams: PdfStream = Object.getPrototypeOf(document.ref({}));
  const { finalize } = streams;
  streams.finalize = function (this: PdfStream): void {
    if (this.compress && this.buffer.length > 0) {
      this.buffer = [deflateSync(Buffer.concat(this.buffer))];
      this.compress = false;
    }
    finalize.call(this);
  };
}

export interface Typeset {
  readonly document: PdfKitDocument;
  finish(): Promise<Uint8Array>;
}

export async function typeset(definition: TDocumentDefinitions, fonts: TFontDictionary): Promise<Typeset> {
  pdfMake.setFonts(fonts);
  await (usesOwnDeflate ??= useOwnDeflate(definition.defaultStyle));
  const pdf = pdfMake.createPdf(definition);
  const document = await pdf.getStream();
  return {
    document,
    async finish() {
      // It would hand these over one by one from the front of the list, in quadratic time.
      const written = document._buffer.splice(0);
      return Buffer.concat([...written, await pdf.getBuffer()]);
    },
  };
}

export const addFontFile = (name: string, base64: string): void =>
  pdfMake.addVirtualFileSystem({ [name]: base64 });
