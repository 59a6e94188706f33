/** Types for pdfmake's self-contained build. Only the parts that Soonest calls are declared. */
declare module 'pdfmake/build/pdfmake.js' {
  import type { TDocumentDefinitions, TFontDictionary } from 'pdfmake/interfaces';

  export interface PdfStream {
    compress: boolean;
    buffer: Uint8Array[];
    /** Added by engine.ts: the text that is not in the buffer yet. */
    lines?: string;
    write(chunk: string | Uint8Array): void;
    finalize(): void;
  }

  /** A font as fontkit has opened it. */
  export interface Face {
    readonly directory: { readonly tables: Record<string, unknown> };
    readonly 'OS/2'?: { readonly fsType: { readonly noEmbedding: boolean } };
    hasGlyphForCodePoint(point: number): boolean;
    layout(text: string): unknown;
  }

  export interface PdfKitDocument {
    font(bytes: Uint8Array): { readonly _font: { readonly font: Face } };
    /** The chunks that have been written and not yet read. */
    readonly _buffer: Uint8Array[];
    ref(data: object): PdfStream;
    provideFont(family: string, bold: boolean, italics: boolean): { font: Face };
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
