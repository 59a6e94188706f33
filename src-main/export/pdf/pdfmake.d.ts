/** Only what we call is declared. */
declare module 'pdfmake/build/pdfmake.js' {
  import type { TDocumentDefinitions, TFontDictionary } from 'pdfmake/interfaces';

  export interface PdfStream {
    compress: boolean;
    buffer: Uint8Array[];
    finalize(): void;
  }

  export interface PdfKitDocument {
    /** What has been written and not yet read. */
    readonly _buffer: Uint8Array[];
    ref(data: object): PdfStream;
    provideFont(
      family: string,
      bold: boolean,
      italics: boolean,
    ): { font: { hasGlyphForCodePoint(point: number): boolean } };
  }

  const pdfMake: {
    addVirtualFileSystem(files: Record<string, string>): void;
    setFonts(fonts: TFontDictionary): void;
    setUrlAccessPolicy(allows: (url: string) => boolean): void;
    createPdf(definition: TDocumentDefinitions): {
      getStream(): Promise<PdfKitDocument>;
      getBuffer(): Promise<Uint8Array>;
    };
  };
  export default pdfMake;
}
