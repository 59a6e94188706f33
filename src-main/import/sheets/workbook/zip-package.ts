/** XLSX and ODS files are zip archives of XML. They are unpacked here, under a cap, and mended for the reader. */
import { parseRange } from '@shared/import/addresses';
import { LIMITS } from '@shared/limits';
import { zipSync } from 'fflate';
import { say } from '@shared/messages/say';
import { FileRefusal } from '../file-refusal';
import { mayLoseFormats, withLostFormats } from './lost-formats';
import type { Sheet } from '../sheet';
import type { FilledSize } from '../size-limits';
import { extentOf, refuseLargeSheets, refuseManyTexts } from './workbook-size';
import { entriesOf, peek, unpack, type ZipEntry } from './zip-archive';

export interface Package {
  readonly bytes: Uint8Array;
  /** What is hidden in each sheet of an ODS file, which the library does not report. */
  readonly hidden: NonNullable<Sheet['hidden']>[];
}

export const NO_STORED_VALUE = 'formula-without-a-stored-value';
/** Pictures, embedded files and copies of the data, which the reader never opens. */
const UNREAD_PART = /\/$|(?:^|\/)(?:media|embeddings|pivotCache|Pictures|Thumbnails)\//;
const WORKSHEET = /worksheets\/[^/]+\.xml$/i;
/** Text of more bytes is too long for a cell however it is written: an entity takes up to ten. */
const LONGEST_TEXT_BYTES = 10 * (LIMITS.cellCharacters + 1);
const SLICE_CHARACTERS = 1 << 20;

export function openPackage(bytes: Uint8Array): Package {
  const parts = unpackAll(entriesOf(bytes).filter(({ name }) => !UNREAD_PART.test(name)));
  if (parts['META-INF/manifest.xml']?.includes('encryption-data')) throw new Error('It is encrypted.');
  // Latin-1 maps bytes to characters one to one, so the XML's own encoding survives.
  const xmlOf = (name: string): string => parts[name].toString('latin1');
  const names = Object.keys(parts);
  const worksheets = names.filter((name) => WORKSHEET.test(name));
  const strings = names.filter((name) => /sharedStrings\.xml$/i.test(name));
  const content = names.filter((name) => name === 'content.xml');
  for (const name of [...worksheets, ...strings, ...content]) parts[name] = withLongTextsCut(parts[name]);
  refuseLargeSheets(worksheets.map((name) => extentOf(xmlOf(name))));
  for (const name of strings) refuseManyTexts(xmlOf(name));

  const hidden: Package['hidden'] = [];
  for (const name of worksheets) parts[name] = mendWorksheet(xmlOf(name));
  for (const name of names.filter(mayLoseFormats))
    parts[name] = Buffer.from(withLostFormats(name, xmlOf(name)), 'latin1');
  for (const name of content) {
    hidden.push(...inspectOpenDocument(xmlOf(name)));
    parts[name] = mendInSlices(xmlOf(name), /<\/table:table-row>/g, mendOpenDocument);
  }
  return { bytes: zipSync(parts, { level: 0 }), hidden };
}

function unpackAll(entries: readonly ZipEntry[]): Record<string, Buffer> {
  let room: number = LIMITS.workbookUnpackedBytes;
  if (entries.reduce((sum, { size }) => sum + size, 0) > room) throw tooLargeUnpacked(entries);
  const parts: Record<string, Buffer> = {};
  for (const entry of entries) {
    const part = unpack(entry, room);
    if (!part) throw tooLargeUnpacked([entry]);
    room -= part.length;
    parts[entry.name] = part;
  }
  return parts;
}

function tooLargeUnpacked(entries: readonly ZipEntry[]): FileRefusal {
  const largest = entries.reduce((a, b) => (b.size > a.size ? b : a));
  const range = parseRange(/dimension ref="([^"]+)"/.exec(peek(largest))?.[1] ?? '');
  const extent = range && { rows: range.bottom - range.top + 1, columns: range.right - range.left + 1 };
  const megabytes = LIMITS.workbookUnpackedBytes / 1e6;
  return new FileRefusal((file) =>
    extent
      ? say('import.file.largeSheetUnpacked', { file, megabytes, ...extent })
      : say('import.file.largeUnpacked', { file, megabytes }),
  );
}

/**
 * Shortens huge texts to save memory. A shortened text is still too long for a cell, so the cell is refused by its
 * address once it is read.
 */
function withLongTextsCut(xml: Buffer): Buffer {
  const kept: Buffer[] = [];
  let from = 0;
  for (let at = 0; at < xml.length; at += LONGEST_TEXT_BYTES) {
    const nextTag = xml.indexOf('<', at);
    if (nextTag < 0) break;
    if (nextTag - at > LONGEST_TEXT_BYTES) {
      kept.push(xml.subarray(from, at + LONGEST_TEXT_BYTES));
      from = nextTag;
    }
    at = nextTag;
  }
  return kept.length === 0 ? xml : Buffer.concat([...kept, xml.subarray(from)]);
}

/** Mends a few rows at a time, as millions of replacements in one string exhaust the heap. */
function mendInSlices(xml: string, rowEnd: RegExp, mend: (rows: string) => string): Buffer {
  const slices: Buffer[] = [];
  for (let start = 0; start < xml.length;) {
    rowEnd.lastIndex = start + SLICE_CHARACTERS;
    const end = rowEnd.test(xml) ? rowEnd.lastIndex : xml.length;
    slices.push(Buffer.from(mend(xml.slice(start, end)), 'latin1'));
    start = end;
  }
  return Buffer.concat(slices);
}

const FORMULA_CELL =
  /<((?:\w+:)?c)(\s[^<>]*)?>\s*(<(?:\w+:)?f\b(?:[^<>]*\/>|[^<>]*>[^<]*<\/[\w:]+>))\s*(<(?:\w+:)?v\s*\/>|<(?:\w+:)?v>\s*<\/[\w:]+>)?\s*<\/\1>/g;

/** Empty cells that keep only a style, when the next cell does not count on them for its column. */
const EMPTY_CELL = /<c r="\w+"(?: s="\d+")?\/>(?=<c r=|<\/row>)/g;
/** Links are removed because the reader creates a cell for every position that a link covers. */
const HYPERLINK = /<(?:\w+:)?hyperlink\s[^<>]*>/g;

const mendWorksheet = (xml: string): Buffer =>
  mendInSlices(xml, /<\/(?:\w+:)?row>/g, (rows) =>
    markUncalculated(rows.replace(EMPTY_CELL, '').replace(HYPERLINK, '')),
  );

/** The reader takes a formula that was never calculated for 0, or for an empty cell. */
function markUncalculated(xml: string): string {
  return xml.replace(
    FORMULA_CELL,
    (whole, tag: string, attributes: string = '', formula: string, emptyValue?: string) => {
      if (emptyValue && /\st="str"/.test(attributes)) return whole;
      return `<${tag}${attributes.replace(/\st="\w+"/, '')} t="str">${formula}<v>${NO_STORED_VALUE}</v></${tag}>`;
    },
  );
}

const HAS_VALUE = /value-type=|:formula=/;

/** The reader skips cells that have a value or formula and no text, and writes out a run of spaces of any length. */
function mendOpenDocument(xml: string): string {
  return xml
    .replace(/text:c="\d{6,}"/g, `text:c="${LIMITS.cellCharacters}"`)
    .replace(/<table:table-cell(\s[^<>]*)\/>/g, (whole, attributes: string) => {
      if (!HAS_VALUE.test(attributes)) return whole;
      const text = attributes.includes('value-type=') ? '' : `<text:p>${NO_STORED_VALUE}</text:p>`;
      return `<table:table-cell${attributes}>${text}</table:table-cell>`;
    });
}

/** Finds what is hidden, and counts the cells, as the reader expands repeats without limit. */
function inspectOpenDocument(xml: string): Package['hidden'] {
  const hiddenStyles = [
    ...xml.matchAll(/style:name="([^"]+)"[^<>]*>\s*<style:table-properties[^<>]*table:display="false"/g),
  ];
  const hidden: Package['hidden'] = [];
  const extents: FilledSize[] = [];
  let sheet = { sheet: false, rows: [] as number[], columns: [] as number[] };
  let extent = { rows: 0, columns: 0, cells: 0 };
  let next = { row: 0, column: 0 };
  let rowRepeats = 1;
  let inRow = 0;
  for (const [, part, attributes = ''] of xml.matchAll(/<table:table(-row|-column|-cell)?(\s[^<>]*|\/)?>/g)) {
    const isClosed = attributes.endsWith('/');
    const repeats = Number(/-repeated="(\d+)"/.exec(attributes)?.[1] ?? 1);
    if (part === undefined) {
      const isHidden = hiddenStyles.some(([, style]) => attributes.includes(`style-name="${style}"`));
      sheet = { sheet: isHidden, rows: [], columns: [] };
      if (!isClosed) hidden.push(sheet);
      extent = { rows: 0, columns: 0, cells: 0 };
      extents.push(extent);
      next = { row: 0, column: 0 };
    } else if (part !== '-cell') {
      const axis = part === '-row' ? 'row' : 'column';
      const isHidden = /visibility="(?:collapse|filter)"/.test(attributes);
      for (let k = 0; isHidden && k < Math.min(repeats, 1000); k++) sheet[`${axis}s`].push(next[axis] + k);
      next[axis] += repeats;
      if (axis === 'row') {
        rowRepeats = repeats;
        inRow = 0;
      }
    } else if (!isClosed || HAS_VALUE.test(attributes)) {
      if (inRow === 0) extent.rows += rowRepeats;
      inRow += repeats;
      extent.columns = Math.max(extent.columns, inRow);
      extent.cells += repeats * rowRepeats;
    }
  }
  refuseLargeSheets(extents);
  return hidden;
}
