/**
 * The bytes of the log: a line that names its version, and then a frame for each record. A frame is two
 * lengths, a checksum, JSON, and the large arrays that the JSON points to. Numbers are little-endian.
 */
import { createHash } from 'node:crypto';

/** A log with no first line counts as version 1. */
export const LOG_VERSION = 3;
export const FIRST_LINE = Buffer.from(`soonest-log ${LOG_VERSION}\n`);

const ANY_FIRST_LINE = /^soonest-log (\d+)\n/;
const LONGEST_FIRST_LINE = 32;
/** The byte offsets of a frame's parts. The JSON's length is at offset 0. */
const AT = { arraysLength: 4, checksum: 8, json: 28 };
const ARRAY_TYPES = { float64: Float64Array, int32: Int32Array };

interface Pointer {
  readonly array: keyof typeof ARRAY_TYPES;
  readonly start: number;
  readonly end: number;
}

/** Frames need a checksum because, after a power cut, a frame may have its full length but hold zeros. */
const checksumOf = (body: Uint8Array): Buffer => createHash('sha1').update(body).digest();

export const versionOf = (log: Buffer): number =>
  Number(ANY_FIRST_LINE.exec(log.toString('latin1', 0, LONGEST_FIRST_LINE))?.[1] ?? 1);

export function frame(record: object): Buffer {
  const arrays: Uint8Array[] = [];
  let end = 0;
  const pointerTo = (values: Float64Array | Int32Array): Pointer => {
    const start = end;
    end += values.byteLength;
    arrays.push(new Uint8Array(values.buffer, values.byteOffset, values.byteLength));
    return { array: values instanceof Float64Array ? 'float64' : 'int32', start, end };
  };
  const json = Buffer.from(
    JSON.stringify(record, (_, value) =>
      value instanceof Float64Array || value instanceof Int32Array ? pointerTo(value) : value,
    ),
  );
  const bytes = Buffer.concat([Buffer.alloc(AT.json), json, ...arrays]);
  bytes.writeUInt32LE(json.length);
  bytes.writeUInt32LE(end, AT.arraysLength);
  checksumOf(bytes.subarray(AT.json)).copy(bytes, AT.checksum);
  return bytes;
}

/** Yields the log's records, and throws on reaching a frame that is cut short or damaged. */
export function* framedRecords(log: Buffer): Generator<unknown> {
  for (let rest = log.subarray(FIRST_LINE.length); rest.length > 0;) {
    const jsonEnd = AT.json + rest.readUInt32LE();
    const end = jsonEnd + rest.readUInt32LE(AT.arraysLength);
    if (!checksumOf(rest.subarray(AT.json, end)).equals(rest.subarray(AT.checksum, AT.json)))
      throw new Error('A record does not match its checksum.');
    const arrays = rest.subarray(jsonEnd, end);
    yield JSON.parse(rest.toString('utf8', AT.json, jsonEnd), (_, value) =>
      value?.array ? arrayAt(arrays, value) : value,
    );
    rest = rest.subarray(end);
  }
}

/** Copies an array out of a frame, so that the array is aligned and does not keep the whole file in memory. */
const arrayAt = (arrays: Buffer, { array, start, end }: Pointer): Float64Array | Int32Array =>
  new ARRAY_TYPES[array](new Uint8Array(arrays.subarray(start, end)).buffer);
