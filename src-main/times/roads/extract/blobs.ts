/**
 * The outer layer of an .osm.pbf file: a row of blobs, each a length, a header and a compressed block.
 * Source: https://wiki.openstreetmap.org/wiki/PBF_Format, which also sets the two limits below.
 */
import type { FileHandle } from 'node:fs/promises';
import { promisify } from 'node:util';
import { constants, inflate } from 'node:zlib';
import { Refusal } from '@shared/errors';
import { quoted, say } from '@shared/messages/say';
import { PbfReader } from 'pbf';
import { bytesOfField, ensure, nextField, textOf } from './wire';

const MOST_BYTES = { header: 1 << 16, blob: 1 << 25 };
const LENGTH_BYTES = 4;
/** The number of blocks that are unpacked on other cores while a block is being read. */
const AHEAD = 4;
const KNOWN_FEATURES = ['OsmSchema-V0.6', 'DenseNodes'];

const HEADER = { type: 1, size: 3 };
const BLOB = { raw: 1, rawSize: 2, zlib: 3 };
const OTHER_COMPRESSIONS: Record<number, string> = { 4: 'LZMA', 5: 'bzip2', 6: 'LZ4', 7: 'Zstandard' };
const REQUIRED_FEATURE = 4;

export interface Extract {
  readonly file: FileHandle;
  readonly name: string;
  readonly size: number;
}

export interface Blob {
  readonly type: string;
  readonly start: number;
  readonly size: number;
}

async function bytesAt({ file, name, size }: Extract, start: number, length: number): Promise<Buffer> {
  const bytes = Buffer.allocUnsafe(length);
  if (start + length > size || (await file.read(bytes, 0, length, start)).bytesRead < length)
    throw new Refusal(say('roads.file.cutShort', { name }));
  return bytes;
}

async function blobAt(extract: Extract, at: number): Promise<Blob> {
  const length = (await bytesAt(extract, at, LENGTH_BYTES)).readUInt32BE();
  ensure(length <= MOST_BYTES.header);
  const pbf = new PbfReader(await bytesAt(extract, at + LENGTH_BYTES, length));
  let type = '';
  let size = 0;
  for (let field; (field = nextField(pbf, length));) {
    if (field === HEADER.type) type = textOf(bytesOfField(pbf, length));
    else if (field === HEADER.size) size = pbf.readVarint();
  }
  ensure(size > 0 && size <= MOST_BYTES.blob);
  return { type, start: at + LENGTH_BYTES + length, size };
}

/** The blobs that hold map data. The whole file is walked first, so that a truncated file is refused at once. */
export async function dataBlobs(extract: Extract): Promise<Blob[]> {
  const { name } = extract;
  const first = await blobAt(extract, 0).catch(() => null);
  if (first?.type !== 'OSMHeader') throw new Refusal(say('roads.file.foreign', { name }));
  const blobs: Blob[] = [];
  for (let blob = first; ; blob = await blobAt(extract, blob.start + blob.size)) {
    ensure(blob.type === 'OSMHeader' || blob.type === 'OSMData');
    if (blob.type === 'OSMData') blobs.push(blob);
    else refuseUnknownFeatures(name, (await unpack(extract, blob)).block);
    if (blob.start + blob.size === extract.size) return blobs;
  }
}

function refuseUnknownFeatures(name: string, header: Uint8Array): void {
  const pbf = new PbfReader(header);
  for (let field; (field = nextField(pbf, header.length));) {
    if (field !== REQUIRED_FEATURE) continue;
    const feature = textOf(bytesOfField(pbf, header.length));
    if (!KNOWN_FEATURES.includes(feature))
      throw new Refusal(say('roads.file.unsupported', { name, feature: quoted(feature) }));
  }
}

export interface Unpacked {
  readonly blob: Blob;
  readonly packed: Uint8Array;
  readonly block: Uint8Array;
}

async function unpack(extract: Extract, blob: Blob): Promise<Unpacked> {
  const packed = await bytesAt(extract, blob.start, blob.size);
  const pbf = new PbfReader(packed);
  let rawSize = MOST_BYTES.blob;
  let deflated: Uint8Array | null = null;
  for (let field; (field = nextField(pbf, blob.size));) {
    if (field === BLOB.raw) return { blob, packed, block: bytesOfField(pbf, blob.size) };
    if (field === BLOB.rawSize) rawSize = pbf.readVarint();
    else if (field === BLOB.zlib) deflated = bytesOfField(pbf, blob.size);
    else if (field in OTHER_COMPRESSIONS)
      throw new Refusal(
        say('roads.file.unsupported', { name: extract.name, feature: OTHER_COMPRESSIONS[field] }),
      );
  }
  ensure(deflated !== null && rawSize <= MOST_BYTES.blob);
  // A chunk has room for the whole block, so that zlib unpacks it in one go without coming back to this thread.
  const chunkSize = Math.max(rawSize + 1, constants.Z_MIN_CHUNK);
  return {
    blob,
    packed,
    block: await promisify(inflate)(deflated, { chunkSize, maxOutputLength: chunkSize }),
  };
}

export async function* unpacked(extract: Extract, blobs: readonly Blob[]): AsyncGenerator<Unpacked> {
  const pending: Promise<Unpacked>[] = [];
  for (let next = 0; next < blobs.length || pending.length > 0;) {
    while (next < blobs.length && pending.length < AHEAD) {
      const unpacking = unpack(extract, blobs[next++]);
      // A failure is thrown when its block's turn comes, or never if an earlier failure ends the reading.
      unpacking.catch(() => undefined);
      pending.push(unpacking);
    }
    yield await pending.splice(0, 1)[0];
  }
}
