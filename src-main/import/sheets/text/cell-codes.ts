import { refuseLongCell } from '../size-limits';
import type { FieldScanner } from './field-scanner';
import { NOT_PLAIN } from './number-codes';
import { EMPTY_CODE, type PackedRows } from './packed-rows';
import { toCell } from './text-cell';

/** Room for every place's name and many times' texts. A power of two. */
const MOST_SLOTS = 2 ** 18;
/** A character takes at most this many bytes, and within quotes a quote or a line break takes two. */
const MOST_BYTES_A_CHARACTER = 3;
const FIELDS_IN_SLOT = 3;

/**
 * Gives each field the code that `PackedRows` stores. A list repeats its names row after row, so equal bytes are
 * decoded only once.
 */
export class CellCodes {
  /** A hash table, at most half full. A slot has a field's start, its end and its code. */
  private readonly slots: Int32Array;
  private readonly mask: number;
  private filled = 0;

  constructor(
    private readonly bytes: Buffer,
    private readonly rows: PackedRows,
  ) {
    const slots = Math.min(MOST_SLOTS, 2 ** Math.ceil(Math.log2(bytes.length + 2)));
    this.slots = new Int32Array(FIELDS_IN_SLOT * slots);
    this.mask = slots - 1;
  }

  of(field: FieldScanner): number {
    const { start, end } = field;
    const number = field.numberCode();
    if (number !== NOT_PLAIN) return number;
    const { slots } = this;
    const slot = this.slotOf(start, end);
    if (slots[slot + 1] > 0) return slots[slot + 2];
    const text = this.textOf(field);
    const code = this.codeOf(text);
    // Bytes with a doubled quote mean one thing within quotes and another outside.
    if (2 * this.filled < this.mask && !text.includes('"')) {
      slots[slot] = start;
      slots[slot + 1] = end;
      slots[slot + 2] = code;
      this.filled++;
    }
    return code;
  }

  private slotOf(start: number, end: number): number {
    const { bytes, slots, mask } = this;
    let hash = 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x9e3779b1);
    for (let probe = hash >>> 14; ; probe++) {
      const slot = FIELDS_IN_SLOT * (probe & mask);
      if (slots[slot + 1] === 0) return slot;
      if (slots[slot + 1] - slots[slot] !== end - start) continue;
      let at = start;
      for (let other = slots[slot]; at < end && bytes[at] === bytes[other]; other++) at++;
      if (at === end) return slot;
    }
  }

  private textOf({ start, end, isQuoted, row, column }: FieldScanner): string {
    refuseLongCell((end - start) / MOST_BYTES_A_CHARACTER, row, column);
    const raw = this.bytes.toString('utf8', start, end);
    const written = isQuoted ? raw.replaceAll('""', '"').replace(/\r\n?/g, '\n') : raw;
    refuseLongCell(written.length, row, column);
    return written;
  }

  private codeOf(text: string): number {
    const cell = toCell(text);
    if (typeof cell === 'number') return cell;
    if (cell === '') return EMPTY_CODE;
    const { texts } = this.rows;
    texts.push(cell);
    return ~(texts.length - 1);
  }
}
