/**
 * The most that can be delivered over the routes that arrive by a limit: Dinic's algorithm (1970) on the
 * bipartite network, with bitsets for the routes and lists for the few loaded ones.
 *
 * Notation: `spare` is a row's stock not yet sent, and `wanted` a column's demand not yet met. A link is a
 * route with a load. A path goes from a row to a column by an open route, and back to a row by a link. A
 * row's level is the fewest links on a path to it from spare stock.
 *
 * Complexity: with m rows and n columns, a phase takes O(mn / 128) plus the length of its paths. Each phase
 * lengthens the shortest path, so a fill has at most min(m, n). The flow is kept when the limit rises or a
 * demand grows.
 */
import { copyInto, unfilled } from '../arrays';
import {
  addAll,
  BitRows,
  Bits,
  emptySet,
  firstInBoth,
  has,
  NO_COLUMN,
  remove,
  removeAll,
  sizeOf,
} from '../bits';
import { progress } from '../host';
import { KernelNetwork } from '../network';
import { Links, NO_LINK } from './links';
import { OpenRoutes } from './open-routes';

const UNREACHED = -1;
const DEAD_END = -2;

export class KernelMaxFlow {
  delivered: f64 = 0;
  readonly spare: StaticArray<f64>;
  readonly wanted: StaticArray<f64>;
  readonly routes: OpenRoutes;
  readonly links: Links;

  // The state of one phase: each row's distance from spare stock, and the columns at each distance.
  private readonly rowLevel: StaticArray<i32>;
  private readonly columnsAtLevel: BitRows;
  private readonly seenColumns: Bits;
  private readonly queue: StaticArray<i32>;
  private queued: i32 = 0;
  private unseenCount: i32 = 0;
  /** The unmet demand that the phase has reached. */
  private reached: f64 = 0;
  /** How far the phase has got in each row's routes, and in each column's links. */
  private readonly nextColumn: StaticArray<i32>;
  private readonly nextLink: StaticArray<i32>;

  // The current path: a row, a link to a column, back along that column's next link to a row, and so on.
  private readonly pathRow: StaticArray<i32>;
  private readonly pathLink: StaticArray<i32>;

  constructor(readonly network: KernelNetwork) {
    const rows = network.rows;
    const columns = network.columns;
    const levels = min(rows, columns) + 2;
    this.spare = copyInto(unfilled<f64>(rows), network.supply);
    this.wanted = copyInto(unfilled<f64>(columns), network.demand);
    this.routes = new OpenRoutes(network);
    this.links = new Links(network);
    this.rowLevel = unfilled<i32>(rows);
    this.columnsAtLevel = new BitRows(levels, columns);
    this.seenColumns = emptySet(columns);
    this.queue = unfilled<i32>(rows);
    this.nextColumn = unfilled<i32>(rows);
    this.nextLink = unfilled<i32>(columns);
    this.pathRow = unfilled<i32>(levels);
    this.pathLink = unfilled<i32>(levels);
  }

  /**
   * Delivers all it can over the routes that arrive by `limit`, which may not go down. Given a `target`,
   * it gives up once it has made some headway and has a cut that rules the target out.
   */
  fill(limit: f64, target: f64): void {
    this.routes.raiseLimit(limit);
    for (let phase = 0; this.findLevels() > 0; phase++) {
      if (phase > 0 && this.delivered + this.reached < target) break;
      progress();
      if (this.delivered === 0) this.putFewestRoutesFirst();
      copyInto(this.nextLink, this.links.first);
      for (let k = 0; k < this.queued && this.spare[this.queue[k]] > 0; k++) this.sendFrom(this.queue[k]);
    }
  }

  /** Takes back all that a column has received, and its demand. The other columns keep what they have. */
  withdraw(column: i32): void {
    const links = this.links;
    for (let link = links.first[column]; link !== NO_LINK; link = links.next[link]) {
      this.spare[links.row[link]] += links.load[link];
      this.delivered -= links.load[link];
      this.addLoad(link, -links.load[link]);
    }
    this.wanted[column] = 0;
  }

  /**
   * Whether spare stock can reach a row, after `fill`. If the fill ran to the end, the places that are
   * reached make a minimum cut.
   */
  reachesRow(row: i32): bool {
    return this.rowLevel[row] !== UNREACHED;
  }

  reachesColumn(column: i32): bool {
    return has(this.seenColumns, column);
  }

  /** Searches breadth-first from all spare stock. Returns the unmet demand that the search reaches. */
  private findLevels(): f64 {
    const open = this.routes.open;
    const bytes = open.bytesPerRow;
    this.rowLevel.fill(UNREACHED);
    memory.fill(this.seenColumns, 0, bytes);
    this.unseenCount = this.network.columns;
    this.reached = 0;
    this.queued = 0;
    for (let row = 0; row < this.network.rows; row++) if (this.spare[row] > 0) this.enqueue(row, 0);
    for (let level = 0, done = 0; done < this.queued; level++) {
      const found = this.columnsAtLevel.of(level);
      memory.fill(found, 0, bytes);
      for (const end = this.queued; done < end; done++) {
        // Once every column is seen, the rows that are left lead nowhere.
        if (this.unseenCount === 0) this.rowLevel[this.queue[done]] = DEAD_END;
        else addAll(found, open.of(this.queue[done]), bytes);
      }
      removeAll(found, this.seenColumns, bytes);
      addAll(this.seenColumns, found, bytes);
      for (let at: usize = 0; at < bytes; at += 8) {
        for (let word = load<i64>(found + at); word !== 0; word &= word - 1)
          this.visitColumn(i32(at << 3) + i32(ctz(word)), level);
      }
    }
    return this.reached;
  }

  /**
   * Sorts the queue before anything is sent. The rows with the fewest routes choose first, so that less has
   * to be undone.
   */
  private putFewestRoutesFirst(): void {
    const open = this.routes.open;
    const keys = unfilled<i32>(this.queued);
    for (let k = 0; k < keys.length; k++)
      keys[k] = (sizeOf(open.of(this.queue[k]), open.bytesPerRow) << 16) | this.queue[k];
    keys.sort();
    for (let k = 0; k < keys.length; k++) this.queue[k] = keys[k] & 0xffff;
  }

  private enqueue(row: i32, level: i32): void {
    this.rowLevel[row] = level;
    this.nextColumn[row] = 0;
    this.queue[this.queued] = row;
    this.queued++;
  }

  /** Queues the rows that serve a column. */
  private visitColumn(column: i32, level: i32): void {
    const links = this.links;
    this.unseenCount--;
    this.reached += this.wanted[column];
    for (let link = links.first[column], before = NO_LINK; link !== NO_LINK;) {
      if (links.load[link] === 0) {
        link = links.drop(link, before);
        continue;
      }
      if (this.rowLevel[links.row[link]] === UNREACHED) this.enqueue(links.row[link], level + 1);
      before = link;
      link = links.next[link];
    }
  }

  /**
   * Sends a row's stock depth-first through the levels. Dead ends are struck out, so the phase meets each
   * only once.
   */
  private sendFrom(source: i32): void {
    const pathRow = this.pathRow;
    const open = this.routes.open;
    pathRow[0] = source;
    for (let depth = 0; depth >= 0 && this.spare[source] > 0;) {
      const row = pathRow[depth];
      const columns = this.columnsAtLevel.of(depth);
      const column = firstInBoth(open.of(row), columns, this.nextColumn[row], open.bytesPerRow);
      if (column === NO_COLUMN) {
        this.rowLevel[row] = DEAD_END;
        depth--;
        continue;
      }
      this.nextColumn[row] = column;
      if (this.wanted[column] > 0) {
        this.sendAlongPath(depth);
        depth = 0;
        continue;
      }
      const link = this.firstLinkBack(column, depth + 1);
      if (link === NO_LINK) {
        remove(columns, column);
      } else {
        depth++;
        pathRow[depth] = this.links.row[link];
      }
    }
  }

  private firstLinkBack(column: i32, level: i32): i32 {
    const links = this.links;
    let link = this.nextLink[column];
    while (link !== NO_LINK && (links.load[link] === 0 || this.rowLevel[links.row[link]] !== level))
      link = links.next[link];
    this.nextLink[column] = link;
    return link;
  }

  private sendAlongPath(last: i32): void {
    const links = this.links;
    const source = this.pathRow[0];
    const sink = this.nextColumn[this.pathRow[last]];
    let amount = min(this.spare[source], this.wanted[sink]);
    for (let depth = 0; depth <= last; depth++) {
      const row = this.pathRow[depth];
      const link = links.at(row, this.nextColumn[row]);
      this.pathLink[depth] = link;
      const room = links.capacity[link] - links.load[link];
      if (room < amount) amount = room;
      if (depth === last) break;
      const back = links.load[this.nextLink[this.nextColumn[row]]];
      if (back < amount) amount = back;
    }
    for (let depth = 0; depth <= last; depth++) {
      const link = this.pathLink[depth];
      if (depth < last) this.addLoad(this.nextLink[links.column[link]], -amount);
      this.addLoad(link, amount);
    }
    this.spare[source] -= amount;
    this.wanted[sink] -= amount;
    this.delivered += amount;
  }

  private addLoad(link: i32, amount: f64): void {
    const links = this.links;
    links.load[link] += amount;
    if (links.capacity[link] === Infinity) return;
    this.routes.setFull(links.row[link], links.column[link], links.load[link] === links.capacity[link]);
  }
}
