/** Reads protocol buffers with every stated length checked, which the library leaves to its caller. */
import type { PbfReader } from 'pbf';

const LENGTH_DELIMITED = 2;

export class Damaged extends Error {}

export function ensure(holds: boolean): asserts holds {
  if (!holds) throw new Damaged();
}

/** Reads the length of the current field, and returns where the field ends. */
export function endOfField(pbf: PbfReader, limit: number): number {
  ensure(pbf.type === LENGTH_DELIMITED);
  const end = pbf.readVarint() + pbf.pos;
  ensure(end <= limit);
  return end;
}

export function bytesOfField(pbf: PbfReader, limit: number): Uint8Array {
  const end = endOfField(pbf, limit);
  const start = pbf.pos;
  pbf.pos = end;
  return pbf.buf.subarray(start, end);
}

/** The next field's number, or 0 at the message's end. A field that was not read is skipped. */
export function nextField(pbf: PbfReader, end: number): number {
  const field = pbf.nextField(end);
  ensure(field > 0 || pbf.pos === end);
  return field;
}

const decoder = new TextDecoder();

export const textOf = (bytes: Uint8Array): string => decoder.decode(bytes);
