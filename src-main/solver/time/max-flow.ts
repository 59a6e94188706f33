/**
 * The most that can be delivered over the routes that arrive by a limit: Dinic's algorithm (1970) on the
 * bipartite network, with bitsets for the routes and lists for the few loaded ones.
 *
 * Notation: `spare` is a row's stock not yet sent, and `wanted` a column's demand not yet met. A link is a
 * route with a load. A path goes from a row to a column by an open route, and back to a row by a link. A
 * row's level is the fewest links on a path to it from spare stock.
 *
 * Complexity: with m rows and n columns, a phase takes O(mn / 32) plus the length of its paths, once the
 * bitsets are built. Each phase lengthens the shortest path, so a fill has at most min(m, n). The flow is
 * kept when the limit rises or a demand grows.
 */
import { Links, NO_LINK } from './links';
import type { Loads, Network, OnProgress } from '../network';
import { lowestBit, NO_COLUMN, OpenRoutes, WORD_BITS } from './open-routes';

/** The places on the supply's side of a cut are marked 1. */
export interface Partition {
  readonly rows: Uint8Array;
  readonly columns: Uint8Array;
}

const UNREACHED = -1;
const DEAD_END = -2;

export class MaxFlow {
  delivered = 0;
  readonly spare: Float64Array;
  readonly wanted: Float64Array;
  readonly open: OpenRoutes;
  private readonly links: Links;

  // One phase: each row's distance from spare stock, and the columns at each distance.
  private readonly rowLevel: Int32Array;
  private readonly columnsAtLevel: Int32Array[] = [];
  private readonly unseenColumns: Int32Array;
  private readonly queue: Int32Array;
  private queued = 0;
  private unseenCount = 0;
  /** The unmet demand that the phase has reached. */
  private reached = 0;
  private readonly nextLink: Int32Array;

  // The path in hand: row, column, back along a link to the next row, and so on.
  private readonly pathRow: Int32Array;
  private readonly pathColumn: Int32Array;

  constructor(
    private readonly network: Network,
    private readonly onProgress: OnProgress,
  ) {
    const { rows, columns } = network;
    this.spare = network.supply.slice();
    this.wanted = network.demand.slice();
    this.open = new OpenRoutes(network);
    this.links = new Links(rows, columns);
    this.rowLevel = new Int32Array(rows);
    this.unseenColumns = new Int32Array(this.open.wordsPerRow);
    this.queue = new Int32Array(rows);
    this.nextLink = new Int32Array(columns);
    this.pathRow = new Int32Array(rows);
    this.pathColumn = new Int32Array(rows);
  }

  /**
   * Delivers all it can over the routes that arrive by `limit`, which may not go down. Given a `target`,
   * it gives up once it has made some headway and has a cut that rules the target out.
   */
  fill(limit: number, target = 0): this {
    this.open.raiseLimit(limit);
    for (let phase = 0; this.findLevels() > 0; phase++) {
      if (phase > 0 && this.delivered + this.reached < target) break;
      this.onProgress('solver.findingTime');
      this.nextLink.set(this.links.first);
      for (let k = 0; k < this.queued && this.spare[this.queue[k]] > 0; k++) this.sendFrom(this.queue[k]);
    }
    return this;
  }

  /** Takes back all that a column has received, and its demand. The other columns keep what they have. */
  withdraw(column: number): void {
    const { row, load, next, first } = this.links;
    for (let link = first[column]; link !== NO_LINK; link = next[link]) {
      this.spare[row[link]] += load[link];
      this.delivered -= load[link];
      this.addLoad(link, column, -load[link]);
    }
    this.wanted[column] = 0;
  }

  loads(): Loads {
    return this.links.loads();
  }

  /** After `fill`: all that the spare stock can reach. If it ran to the end, that is a minimum cut. */
  cutNearSupply(): Partition {
    const rows = new Uint8Array(this.network.rows);
    const columns = new Uint8Array(this.network.columns);
    for (let k = 0; k < this.queued; k++) rows[this.queue[k]] = 1;
    for (let column = 0; column < columns.length; column++)
      columns[column] = ~(this.unseenColumns[column >>> 5] >>> column) & 1;
    return { rows, columns };
  }

  /** After a whole `fill`: the minimum cut closest to the unmet demand. */
  cutNearDemand(): Partition {
    const { network, open } = this;
    const rows = new Uint8Array(network.rows).fill(1);
    const columns = new Uint8Array(network.columns).fill(1);
    const served: number[][] = Array.from(rows, () => []);
    this.loads().forEach((_, cell) =>
      served[Math.floor(cell / network.columns)].push(cell % network.columns),
    );

    const starved = new Int32Array(open.wordsPerRow);
    const starve = (column: number): void => {
      columns[column] = 0;
      starved[column >>> 5] |= 1 << column;
    };
    this.wanted.forEach((quantity, column) => quantity > 0 && starve(column));
    for (let grew = true; grew;) {
      grew = false;
      for (let row = 0; row < network.rows; row++) {
        if (!rows[row] || this.rowLevel[row] !== UNREACHED) continue;
        open.visit(row);
        if (open.nextAmong(starved, row) === NO_COLUMN) continue;
        rows[row] = 0;
        served[row].forEach(starve);
        grew = true;
      }
    }
    return { rows, columns };
  }

  /** Breadth-first from all spare stock. Returns the unmet demand that it reaches. */
  private findLevels(): number {
    const { rowLevel, queue, open, spare } = this;
    rowLevel.fill(UNREACHED);
    this.unseenColumns.fill(-1);
    this.unseenCount = this.network.columns;
    this.reached = this.queued = 0;
    for (let row = 0; row < spare.length; row++) if (spare[row] > 0) this.enqueue(row, 0);
    for (let level = 0, done = 0; done < this.queued; level++) {
      const found = (this.columnsAtLevel[level] ??= new Int32Array(open.wordsPerRow)).fill(0);
      for (const end = this.queued; done < end; done++) {
        // Once every column is seen, the rows that are left lead nowhere.
        if (this.unseenCount === 0) rowLevel[queue[done]] = DEAD_END;
        else this.reachFrom(queue[done], found);
      }
      this.visitColumns(found, level);
    }
    return this.reached;
  }

  private reachFrom(row: number, found: Int32Array): void {
    this.open.visit(row);
    this.open.addTo(found, row);
  }

  private enqueue(row: number, level: number): void {
    this.rowLevel[row] = level;
    this.queue[this.queued++] = row;
  }

  /** Keeps in `found` only the columns not seen before, and queues the rows that serve them. */
  private visitColumns(found: Int32Array, level: number): void {
    const { unseenColumns } = this;
    for (let at = 0; at < found.length; at++) {
      found[at] &= unseenColumns[at];
      unseenColumns[at] &= ~found[at];
      for (let word = found[at]; word !== 0; word &= word - 1)
        this.visitColumn(at * WORD_BITS + lowestBit(word), level);
    }
  }

  private visitColumn(column: number, level: number): void {
    const { row, load, next, first } = this.links;
    this.unseenCount--;
    this.reached += this.wanted[column];
    let hasEmpty = false;
    for (let link = first[column]; link !== NO_LINK; link = next[link]) {
      if (load[link] === 0) hasEmpty = true;
      else if (this.rowLevel[row[link]] === UNREACHED) this.enqueue(row[link], level + 1);
    }
    if (hasEmpty) this.links.dropEmpty(column);
  }

  /** Depth-first through the levels. Dead ends are struck out, so the phase meets each only once. */
  private sendFrom(source: number): void {
    const { pathRow, pathColumn, open } = this;
    pathRow[0] = source;
    for (let depth = 0; depth >= 0 && this.spare[source] > 0;) {
      const row = pathRow[depth];
      const columns = this.columnsAtLevel[depth];
      const column = open.nextAmong(columns, row);
      if (column === NO_COLUMN) {
        this.rowLevel[row] = DEAD_END;
        depth--;
        continue;
      }
      pathColumn[depth] = column;
      if (this.wanted[column] > 0) {
        this.sendAlongPath(depth);
        depth = 0;
        continue;
      }
      const link = this.firstLinkBack(column, depth + 1);
      if (link === NO_LINK) columns[column >>> 5] &= ~(1 << column);
      else pathRow[++depth] = this.links.row[link];
    }
  }

  private firstLinkBack(column: number, level: number): number {
    const { row, load, next } = this.links;
    let link = this.nextLink[column];
    while (link !== NO_LINK && (load[link] === 0 || this.rowLevel[row[link]] !== level)) link = next[link];
    return (this.nextLink[column] = link);
  }

  private sendAlongPath(last: number): void {
    const { pathRow, pathColumn, nextLink, links } = this;
    let amount = Math.min(this.spare[pathRow[0]], this.wanted[pathColumn[last]]);
    for (let depth = 0; depth < last; depth++)
      amount = Math.min(amount, links.load[nextLink[pathColumn[depth]]]);
    if (this.network.capacity) amount = Math.min(amount, this.roomOnPath(this.network.capacity, last));
    for (let depth = 0; depth <= last; depth++) {
      const column = pathColumn[depth];
      if (depth < last) this.addLoad(nextLink[column], column, -amount);
      this.addLoad(links.at(pathRow[depth], column), column, amount);
    }
    this.spare[pathRow[0]] -= amount;
    this.wanted[pathColumn[last]] -= amount;
    this.delivered += amount;
  }

  private roomOnPath(capacity: Float64Array, last: number): number {
    const { pathRow, pathColumn, links } = this;
    let room = Infinity;
    for (let depth = 0; depth <= last; depth++) {
      const link = links.at(pathRow[depth], pathColumn[depth]);
      room = Math.min(
        room,
        capacity[pathRow[depth] * this.network.columns + pathColumn[depth]] - links.load[link],
      );
    }
    return room;
  }

  private addLoad(link: number, column: number, amount: number): void {
    const { capacity, columns } = this.network;
    const { row, load } = this.links;
    load[link] += amount;
    if (capacity) this.open.setFull(row[link], column, load[link] === capacity[row[link] * columns + column]);
  }
}
