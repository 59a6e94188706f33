/**
 * Reads a zip archive by its central directory. An archive written as a stream has no sizes anywhere else, and
 * searching for the end of a part goes wrong when that part is itself an archive.
 */
import { constants, inflateRawSync } from 'node:zlib';

export interface ZipEntry {
  readonly name: string;
  /** The unpacked size, as the archive declares it. */
  readonly size: number;
  readonly packed: Buffer;
  readonly isDeflated: boolean;
}

const SIGNATURES = { entry: 0x02014b50, part: 0x04034b50, end: 'PK\x05\x06', zip64Locator: 0x07064b50 };
const STORED = 0;
const DEFLATED = 8;
/** The value that stands in for a size or an offset that is in the Zip64 field. */
const IN_ZIP64 = 0xffffffff;
const PEEKED_BYTES = 2048;

/** Throws if the archive is damaged. */
export function entriesOf(bytes: Uint8Array): ZipEntry[] {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const end = zip.lastIndexOf(SIGNATURES.end);
  if (end < 0) throw new Error('It has no directory.');
  const zip64 = zip.readUInt32LE(end - 20) === SIGNATURES.zip64Locator ? long(zip, end - 12) : null;
  const count = zip64 === null ? zip.readUInt16LE(end + 10) : long(zip, zip64 + 32);
  let at = zip64 === null ? zip.readUInt32LE(end + 16) : long(zip, zip64 + 48);
  const entries: ZipEntry[] = [];
  while (entries.length < count) {
    if (zip.readUInt32LE(at) !== SIGNATURES.entry) throw new Error('Its directory is damaged.');
    if (zip.readUInt16LE(at + 8) & 1) throw new Error('It is encrypted.');
    const method = zip.readUInt16LE(at + 10);
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
    const longs = zip64Field(zip.subarray(nameEnd, extraEnd));
    const [size, packedSize, header] = [24, 20, 42]
      .map((offset) => zip.readUInt32LE(at + offset))
      .map((value) => (value === IN_ZIP64 ? (longs.shift() ?? value) : value));
    if (zip.readUInt32LE(header) !== SIGNATURES.part || (method !== STORED && method !== DEFLATED))
      throw new Error('A part is damaged.');
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    const packed = zip.subarray(start, start + packedSize);
    entries.push({
      name: zip.toString('utf8', at + 46, nameEnd),
      size,
      packed,
      isDeflated: method === DEFLATED,
    });
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
  return entries;
}

const long = (bytes: Buffer, at: number): number => Number(bytes.readBigUInt64LE(at));

function zip64Field(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) === 1)
      return Array.from({ length: extra.readUInt16LE(at + 2) >> 3 }, (_, k) => long(extra, at + 4 + 8 * k));
  }
  return [];
}

/** Returns null if the entry unpacks to more than `most` bytes, as its declared size may be false. */
export function unpack({ packed, isDeflated, size }: ZipEntry, most: number): Buffer | null {
  if (!isDeflated || packed.length === 0) return packed.length > most ? null : packed;
  try {
    const chunkSize = Math.max(constants.Z_DEFAULT_CHUNK, size + 1);
    return inflateRawSync(packed, { maxOutputLength: Math.max(1, most), chunkSize });
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
}

/** The start of a part that is too large to unpack. */
export function peek({ packed, isDeflated }: ZipEntry): string {
  const start = packed.subarray(0, PEEKED_BYTES);
  return (isDeflated ? inflateRawSync(start, { finishFlush: constants.Z_SYNC_FLUSH }) : start).toString();
}
