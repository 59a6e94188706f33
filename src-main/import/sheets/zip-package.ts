/** XLSX and ODS files are zip archives of XML. They are unpacked here, under a cap, and mended for the reader. */
import { Refusal } from '@shared/errors';
import { grouped, LIMITS } from '@shared/limits';
import { Unzip, UnzipInflate, unzipSync, zipSync } from 'fflate';
import { mayLoseFormats, withLostFormats } from './lost-formats';
import type { Sheet } from './sheet';

export interface Package {
  readonly bytes: Uint8Array;
  /** By sheet, for ODS, whose reader drops this. */
  readonly hidden: NonNullable<Sheet['hidden']>[];
}

export const NO_STORED_VALUE = 'formula-without-a-stored-value';
/** Deflate expands at most a thousandfold, so one slice cannot overshoot the cap by much. */
const SLICE_BYTES = 16_384;

export function refuseLargeRange(cells: number): void {
  if (cells <= LIMITS.workbookCells) return;
  throw new Refusal(
    `its used range has ${grouped(cells)} cells. The limit for a workbook is ${grouped(LIMITS.workbookCells)}.`,
  );
}

export function openPackage(bytes: Uint8Array): Package {
  const parts = unpack(bytes);
  const hidden: Package['hidden'] = [];
  const rewrite = (name: string, mend: (xml: string) => string): void => {
    // Latin-1 maps bytes to characters one to one, so the XML's own encoding survives.
    parts[name] = Buffer.from(mend(Buffer.from(parts[name]).toString('latin1')), 'latin1');
  };
  if (Buffer.from(parts['META-INF/manifest.xml'] ?? []).includes('encryption-data'))
    throw new Error('It is encrypted.');
  for (const name of Object.keys(parts)) {
    if (/worksheets\/[^/]+\.xml$/i.test(name)) rewrite(name, mendWorksheet);
    if (mayLoseFormats(name)) rewrite(name, (xml) => withLostFormats(name, xml));
    if (name === 'content.xml') rewrite(name, (xml) => mendOpenDocument(xml, hidden));
  }
  return { bytes: zipSync(parts, { level: 0 }), hidden };
}

function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  const refuseAbove = (size: number): void => {
    if (size <= LIMITS.workbookUnpackedBytes) return;
    throw new Refusal(
      `it unpacks to over ${LIMITS.workbookUnpackedBytes / 1e6} MB, the limit for a workbook. Save the table as CSV.`,
    );
  };
  let declared = 0;
  unzipSync(bytes, { filter: ({ originalSize }) => (refuseAbove((declared += originalSize)), false) });

  // The declared sizes may lie, so the bytes are counted as well.
  const parts: Record<string, Uint8Array> = {};
  let unpacked = 0;
  const unzip = new Unzip((file) => {
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, final) => {
      if (error) throw error;
      unpacked += chunk.length;
      chunks.push(chunk);
      if (final && !file.name.endsWith('/')) parts[file.name] = Buffer.concat(chunks);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += SLICE_BYTES) {
    unzip.push(bytes.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= bytes.length);
    refuseAbove(unpacked);
  }
  return parts;
}

const FORMULA_CELL =
  /<((?:\w+:)?c)(\s[^<>]*)?>\s*(<(?:\w+:)?f\b(?:[^<>]*\/>|[^<>]*>[^<]*<\/[\w:]+>))\s*(<(?:\w+:)?v\s*\/>|<(?:\w+:)?v>\s*<\/[\w:]+>)?\s*<\/\1>/g;

/** The reader takes a formula that was never calculated for 0, or for an empty cell. */
function mendWorksheet(xml: string): string {
  let cells = 0;
  for (const pattern = /<\/(?:\w+:)?c>/g; pattern.test(xml);) cells++;
  refuseLargeRange(cells);
  return xml.replace(
    FORMULA_CELL,
    (whole, tag: string, attributes: string = '', formula: string, emptyValue?: string) => {
      if (emptyValue && /\st="str"/.test(attributes)) return whole;
      return `<${tag}${attributes.replace(/\st="\w+"/, '')} t="str">${formula}<v>${NO_STORED_VALUE}</v></${tag}>`;
    },
  );
}

/** The reader skips cells that have a value or formula and no text, and expands repeats without limit. */
function mendOpenDocument(xml: string, hidden: Package['hidden']): string {
  const hiddenStyles = [
    ...xml.matchAll(/style:name="([^"]+)"[^<>]*>\s*<style:table-properties[^<>]*table:display="false"/g),
  ];
  let sheet = { sheet: false, rows: [] as number[], columns: [] as number[] };
  let next = { row: 0, column: 0 };
  let rowRepeats = 1;
  let cells = 0;
  return xml.replace(
    /<table:table(-row|-column|-cell)?(\s[^<>]*?)?(\/?)>/g,
    (whole, part = '', attributes: string = '', closed: string) => {
      const repeats = Number(/-repeated="(\d+)"/.exec(attributes)?.[1] ?? 1);
      if (part === '') {
        sheet = {
          sheet: hiddenStyles.some(([, style]) => attributes.includes(`style-name="${style}"`)),
          rows: [],
          columns: [],
        };
        if (!closed) hidden.push(sheet);
        next = { row: 0, column: 0 };
      } else if (part !== '-cell') {
        const axis = part === '-row' ? 'row' : 'column';
        const isHidden = /visibility="(?:collapse|filter)"/.test(attributes);
        for (let k = 0; isHidden && k < Math.min(repeats, 1000); k++) sheet[`${axis}s`].push(next[axis] + k);
        next[axis] += repeats;
        if (axis === 'row') rowRepeats = repeats;
      } else if (!closed || /value-type=|:formula=/.test(attributes)) {
        refuseLargeRange((cells += repeats * rowRepeats));
        if (!closed) return whole;
        const text = attributes.includes('value-type=') ? '' : `<text:p>${NO_STORED_VALUE}</text:p>`;
        return `<table:table-cell${attributes}>${text}</table:table-cell>`;
      }
      return whole;
    },
  );
}
