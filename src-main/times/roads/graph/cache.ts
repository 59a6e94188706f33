/**
 * Keeps graphs on disk. A file is a checksum, the length of a header, the header in JSON, and the columns.
 * The cache is only ever a shortcut: if anything goes wrong, the extract is read again.
 */
import { createHash, randomUUID } from 'node:crypto';
import { mkdir, open, readdir, rename, rm, stat, utimes, writeFile, type FileHandle } from 'node:fs/promises';
import { join } from 'node:path';
import { EDGE_COLUMNS, POINT_COLUMNS, type Columns, type Graph } from './graph';

const COLUMNS = [...POINT_COLUMNS, ...EDGE_COLUMNS];
const AT = { headerLength: 20, header: 24 };
const KEPT_FILES = 6;
/**
 * Only files with such names are ever deleted. A name with the suffix is being written, or was when its writer was
 * killed.
 */
const OWN_FILE = /^[0-9a-f]{40}\.roads(\.[0-9a-f-]{36})?$/;

interface Header {
  readonly stamp: string;
  readonly lengths: readonly number[];
  readonly rest: Omit<Graph, keyof Columns>;
}

const bytesOf = (values: Int32Array): Uint8Array =>
  new Uint8Array(values.buffer, values.byteOffset, values.byteLength);

const checksumOf = (parts: readonly (Uint8Array | string)[]): Buffer =>
  parts.reduce((hash, part) => hash.update(part), createHash('sha1')).digest();

export class GraphCache {
  private readonly path: string;

  /** `stamp` must change whenever the extract or the way of reading it does. */
  constructor(
    private readonly folder: string,
    extractPath: string,
    private readonly stamp: string,
  ) {
    this.path = join(folder, `${checksumOf([extractPath]).toString('hex')}.roads`);
  }

  async read(): Promise<Graph | null> {
    const file = await open(this.path).catch(() => null);
    const graph = (await (file && this.graphIn(file).catch(() => null))) ?? null;
    await file?.close();
    // Touching the file makes the graphs in use the last to be deleted.
    if (graph) await utimes(this.path, new Date(), new Date()).catch(() => undefined);
    return graph;
  }

  private async graphIn(file: FileHandle): Promise<Graph | null> {
    let left = (await file.stat()).size;
    const next = async (length: number): Promise<Buffer> => {
      left -= length;
      if (left < 0) throw new Error('The cache is cut short.');
      return (await file.read(Buffer.allocUnsafeSlow(length), 0, length, null)).buffer;
    };
    const start = await next(AT.header);
    const header = await next(start.readUInt32LE(AT.headerLength));
    const { stamp, lengths, rest }: Header = JSON.parse(header.toString());
    if (stamp !== this.stamp) return null;
    const parts: Buffer[] = [];
    for (const length of lengths) parts.push(await next(length));
    if (!checksumOf([header, ...parts]).equals(start.subarray(0, AT.headerLength))) return null;
    const columns = Object.fromEntries(COLUMNS.map((name, k) => [name, new Int32Array(parts[k].buffer)]));
    return { ...rest, ...(columns as Columns) };
  }

  async write(graph: Graph): Promise<void> {
    const temporary = `${this.path}.${randomUUID()}`;
    try {
      const parts = COLUMNS.map((name) => bytesOf(graph[name]));
      const { id, junctions, tierStarts, rules, names, towns } = graph;
      const rest = { id, junctions, tierStarts, rules, names, towns };
      const header = Buffer.from(
        JSON.stringify({
          stamp: this.stamp,
          lengths: parts.map(({ length }) => length),
          rest,
        } satisfies Header),
      );
      const start = Buffer.concat([checksumOf([header, ...parts])], AT.header);
      start.writeUInt32LE(header.length, AT.headerLength);
      await mkdir(this.folder, { recursive: true });
      await this.dropOldest();
      await writeFile(temporary, [start, header, ...parts]);
      await rename(temporary, this.path);
    } catch {
      await rm(temporary, { force: true }).catch(() => undefined);
    }
  }

  private async dropOldest(): Promise<void> {
    const paths = (await readdir(this.folder))
      .filter((name) => OWN_FILE.test(name))
      .map((name) => join(this.folder, name));
    const files = await Promise.all(paths.map(async (path) => ({ path, time: (await stat(path)).mtimeMs })));
    for (const { path } of files.sort((a, b) => b.time - a.time).slice(KEPT_FILES - 1))
      await rm(path, { force: true });
  }
}
