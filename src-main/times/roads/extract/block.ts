/** One block of an extract: a table of texts, and groups of nodes or ways that point into it. */
import { PbfReader } from 'pbf';
import { bytesOfField, endOfField, ensure, nextField, textOf } from './wire';

const BLOCK = { texts: 1, group: 2, granularity: 17, latitudeOffset: 19, longitudeOffset: 20 };
const GROUP = { node: 1, denseNodes: 2, way: 3 };
const ELEMENT = { id: 1, keys: 2, values: 3, wayNodes: 8, latitude: 8, longitude: 9, denseTags: 10 };
const NANODEGREES_IN_UNIT = 100;
const NO_BYTES = new Uint8Array();

export type Tags = ReadonlyMap<string, string>;

/** Coordinates are in ten-millionths of a degree. `tags` is reused, and holds keys and values by turns. */
export type NodeVisitor = (id: number, x: number, y: number, tags: readonly number[]) => void;
/** A visitor may call `eachNode` to be given the way's node ids in order. */
export type WayVisitor = (tags: readonly number[], eachNode: (visit: (id: number) => void) => void) => void;

export class PbfBlock {
  private readonly groups: Uint8Array[] = [];
  /** The start and the end of each text. Few texts are ever needed, so each is decoded when asked for. */
  private readonly spans: number[] = [];
  private readonly texts: (string | undefined)[];
  private readonly scale = { step: 1, x: 0, y: 0 };

  constructor(private readonly bytes: Uint8Array) {
    const pbf = new PbfReader(bytes);
    const units = (): number => pbf.readVarint(true) / NANODEGREES_IN_UNIT;
    for (let field; (field = nextField(pbf, bytes.length));) {
      if (field === BLOCK.texts) this.findTexts(pbf, endOfField(pbf, bytes.length));
      else if (field === BLOCK.group) this.groups.push(bytesOfField(pbf, bytes.length));
      else if (field === BLOCK.granularity) this.scale.step = units();
      else if (field === BLOCK.latitudeOffset) this.scale.y = units();
      else if (field === BLOCK.longitudeOffset) this.scale.x = units();
    }
    this.texts = new Array(this.spans.length / 2);
  }

  private findTexts(pbf: PbfReader, end: number): void {
    while (nextField(pbf, end)) {
      const textEnd = endOfField(pbf, end);
      this.spans.push(pbf.pos, textEnd);
      pbf.pos = textEnd;
    }
  }

  text(index: number): string {
    ensure(index < this.texts.length);
    const known = this.texts[index];
    if (known !== undefined) return known;
    const text = textOf(this.bytes.subarray(this.spans[2 * index], this.spans[2 * index + 1]));
    this.texts[index] = text;
    return text;
  }

  tagsOf(tags: readonly number[]): Tags {
    const texts = new Map<string, string>();
    for (let k = 0; k < tags.length; k += 2) texts.set(this.text(tags[k]), this.text(tags[k + 1]));
    return texts;
  }

  /** Returns whether the block has nodes too. */
  eachWay(visit: WayVisitor): boolean {
    let hasNodes = false;
    for (const group of this.groups) {
      const pbf = new PbfReader(group);
      let nodesStart = 0;
      let nodesEnd = 0;
      const eachNode = (visitNode: (id: number) => void): void => {
        let id = 0;
        pbf.pos = nodesStart;
        while (pbf.pos < nodesEnd) {
          id += pbf.readSVarint();
          visitNode(id);
        }
        ensure(pbf.pos === nodesEnd);
      };
      for (let kind; (kind = nextField(pbf, group.length));) {
        hasNodes ||= kind === GROUP.node || kind === GROUP.denseNodes;
        if (kind !== GROUP.way) continue;
        const end = endOfField(pbf, group.length);
        const tags: number[] = [];
        nodesStart = 0;
        nodesEnd = 0;
        for (let field; (field = nextField(pbf, end));) {
          if (field !== ELEMENT.wayNodes) readTags(pbf, field, end, tags);
          else {
            nodesEnd = endOfField(pbf, end);
            nodesStart = pbf.pos;
            pbf.pos = nodesEnd;
          }
        }
        visit(tags, eachNode);
        pbf.pos = end;
      }
    }
    return hasNodes;
  }

  eachNode(visit: NodeVisitor): void {
    for (const group of this.groups) {
      const pbf = new PbfReader(group);
      for (let kind; (kind = nextField(pbf, group.length));) {
        if (kind === GROUP.node) this.readNode(pbf, endOfField(pbf, group.length), visit);
        else if (kind === GROUP.denseNodes) this.readDenseNodes(pbf, endOfField(pbf, group.length), visit);
      }
    }
  }

  private readNode(pbf: PbfReader, end: number, visit: NodeVisitor): void {
    const { step, x, y } = this.scale;
    const tags: number[] = [];
    let id = NaN;
    let latitude = NaN;
    let longitude = NaN;
    for (let field; (field = nextField(pbf, end));) {
      if (field === ELEMENT.id) id = pbf.readSVarint();
      else if (field === ELEMENT.latitude) latitude = pbf.readSVarint();
      else if (field === ELEMENT.longitude) longitude = pbf.readSVarint();
      else readTags(pbf, field, end, tags);
    }
    visit(id, x + step * longitude, y + step * latitude, tags);
  }

  /**
   * Dense nodes are four parallel columns. Each id and coordinate is a difference from the last, and a zero ends a
   * node's tags.
   */
  private readDenseNodes(pbf: PbfReader, end: number, visit: NodeVisitor): void {
    const wanted = [ELEMENT.id, ELEMENT.latitude, ELEMENT.longitude, ELEMENT.denseTags];
    const columns = wanted.map(() => new PbfReader(NO_BYTES));
    for (let field; (field = nextField(pbf, end));)
      if (wanted.includes(field)) columns[wanted.indexOf(field)] = new PbfReader(bytesOfField(pbf, end));
    const [ids, latitudes, longitudes, texts] = columns;
    const { step, x, y } = this.scale;
    const tags: number[] = [];
    let id = 0;
    let latitude = 0;
    let longitude = 0;
    while (ids.pos < ids.length) {
      id += ids.readSVarint();
      latitude += latitudes.readSVarint();
      longitude += longitudes.readSVarint();
      if (tags.length > 0) tags.length = 0;
      while (texts.pos < texts.length) {
        const key = texts.readVarint();
        if (!key) break;
        tags.push(key, texts.readVarint());
      }
      visit(id, x + step * longitude, y + step * latitude, tags);
    }
    ensure(columns.every(({ pos, length }) => pos === length));
  }
}

/** Keys and values come as two lists, and are interleaved in `tags`. */
function readTags(pbf: PbfReader, field: number, limit: number, tags: number[]): void {
  if (field !== ELEMENT.keys && field !== ELEMENT.values) return;
  const end = endOfField(pbf, limit);
  for (let at = field === ELEMENT.keys ? 0 : 1; pbf.pos < end; at += 2) {
    if (at >= tags.length) tags.push(Infinity, Infinity);
    tags[at] = pbf.readVarint();
  }
  ensure(pbf.pos === end);
}
