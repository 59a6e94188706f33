/**
 * The most that can be delivered over the routes that arrive by a limit: Dinic's algorithm
 * (1970) on the bipartite network, with bitsets for the routes and lists for the few loaded ones.
 *
 * The flow is kept when the limit rises or a demand grows. A phase takes O(rows × columns / 32)
 * plus the length of its paths.
 */
import type { Loads, Network, Pulse } from './network';
import { lowestBit, OpenRoutes, WORD_BITS } from './open-routes';

/** The places on the supply's side of a minimum cut are marked 1. */
export interface Partition {
  readonly rows: Uint8Array;
  readonly columns: Uint8Array;
}

const UNREACHED = -1;
const NONE = -1;

export class MaxFlow {
  delivered = 0;
  readonly spare: Float64Array;
  readonly wanted: Float64Array;
  private readonly open: OpenRoutes;

  // Routes that have carried a load, called links.
  private readonly linkOfCell = new Map<number, number>();
  private readonly linkRow: number[] = [];
  private readonly linkLoad: number[] = [];
  private readonly linksInto: number[][];

  // One phase: each row's distance from spare stock, and the columns at each distance.
  private readonly rowLevel: Int32Array;
  private readonly columnsAtLevel: Int32Array[] = [];
  private readonly unseenColumns: Int32Array;
  private readonly nextWord: Int32Array;
  private readonly nextLink: Int32Array;

  // The path in hand: row, column, back along a link to the next row, and so on.
  private readonly pathRow: Int32Array;
  private readonly pathColumn: Int32Array;

  constructor(
    private readonly network: Network,
    private readonly pulse: Pulse,
  ) {
    const { rows, columns } = network;
    this.spare = network.supply.slice();
    this.wanted = network.demand.slice();
    this.open = new OpenRoutes(network);
    this.linksInto = Array.from({ length: columns }, () => []);
    this.rowLevel = new Int32Array(rows);
    this.unseenColumns = new Int32Array(this.open.wordsPerRow);
    this.nextWord = new Int32Array(rows);
    this.nextLink = new Int32Array(columns);
    this.pathRow = new Int32Array(rows);
    this.pathColumn = new Int32Array(rows);
  }

  /** Delivers all it can over the routes that arrive by `limit`, which may not go down. */
  fill(limit: number): this {
    this.open.limit = limit;
    while (this.findLevels()) {
      this.pulse('Finding the fastest time');
      this.nextWord.fill(0);
      this.nextLink.fill(0);
      for (let row = 0; row < this.network.rows; row++) if (this.spare[row] > 0) this.sendFrom(row);
    }
    return this;
  }

  loads(): Loads {
    const loads: Loads = new Map();
    for (const [cell, link] of this.linkOfCell)
      if (this.linkLoad[link] > 0) loads.set(cell, this.linkLoad[link]);
    return loads;
  }

  /** After `fill`: the minimum cut closest to the spare stock. */
  cutNearSupply(): Partition {
    const rows = new Uint8Array(this.network.rows);
    const columns = new Uint8Array(this.network.columns);
    for (let row = 0; row < rows.length; row++) rows[row] = Number(this.rowLevel[row] !== UNREACHED);
    for (let column = 0; column < columns.length; column++) {
      columns[column] = ~(this.unseenColumns[column >>> 5] >>> column) & 1;
    }
    return { rows, columns };
  }

  /** After `fill`: the minimum cut closest to the unmet demand. */
  cutNearDemand(): Partition {
    const { network, open } = this;
    const rows = new Uint8Array(network.rows).fill(1);
    const columns = new Uint8Array(network.columns).fill(1);
    const served: number[][] = Array.from(rows, () => []);
    for (const cell of this.loads().keys())
      served[Math.floor(cell / network.columns)].push(cell % network.columns);

    const starved = new Int32Array(open.wordsPerRow);
    const starve = (column: number): void => {
      columns[column] = 0;
      starved[column >>> 5] |= 1 << column;
    };
    this.wanted.forEach((quantity, column) => quantity > 0 && starve(column));
    for (let grew = true; grew;) {
      grew = false;
      for (let row = 0; row < network.rows; row++) {
        if (!rows[row] || this.rowLevel[row] !== UNREACHED || this.firstOpenColumn(row, starved, 0) === NONE)
          continue;
        rows[row] = 0;
        served[row].forEach(starve);
        grew = true;
      }
    }
    return { rows, columns };
  }

  /** Breadth-first from all spare stock. Returns whether any unmet demand was reached. */
  private findLevels(): boolean {
    const { rowLevel, unseenColumns, linkLoad, linkRow, open, spare, wanted } = this;
    let frontier: number[] = [];
    rowLevel.fill(UNREACHED);
    unseenColumns.fill(-1);
    for (let row = 0; row < spare.length; row++) {
      if (spare[row] === 0) continue;
      rowLevel[row] = 0;
      frontier.push(row);
    }
    let reachedDemand = false;
    let unseenCount = wanted.length;
    for (let level = 0; frontier.length > 0; level++) {
      const found = (this.columnsAtLevel[level] ??= new Int32Array(open.wordsPerRow)).fill(0);
      const next: number[] = [];
      for (let k = 0; k < frontier.length && unseenCount > 0; k++) {
        const start = open.rowStart(frontier[k]);
        for (let at = 0; at < found.length; at++) {
          let word = open.words[start + at] & unseenColumns[at];
          if (word === 0) continue;
          found[at] |= word;
          unseenColumns[at] &= ~word;
          for (; word !== 0; word &= word - 1) {
            const column = at * WORD_BITS + lowestBit(word);
            unseenCount--;
            if (wanted[column] > 0) reachedDemand = true;
            for (const link of this.linksInto[column]) {
              if (linkLoad[link] === 0 || rowLevel[linkRow[link]] !== UNREACHED) continue;
              rowLevel[linkRow[link]] = level + 1;
              next.push(linkRow[link]);
            }
          }
        }
      }
      frontier = next;
    }
    return reachedDemand;
  }

  /** Depth-first through the levels. Dead ends are struck out, so the phase meets each only once. */
  private sendFrom(source: number): void {
    const { pathRow, pathColumn } = this;
    pathRow[0] = source;
    for (let depth = 0; depth >= 0 && this.spare[source] > 0;) {
      const row = pathRow[depth];
      const column = this.firstOpenColumn(row, this.columnsAtLevel[depth], this.nextWord[row]);
      if (column === NONE) {
        this.rowLevel[row] = UNREACHED;
        depth--;
        continue;
      }
      this.nextWord[row] = column >>> 5;
      pathColumn[depth] = column;
      if (this.wanted[column] > 0) {
        this.sendAlongPath(depth);
        depth = 0;
        continue;
      }
      const link = this.firstLinkBack(column, depth + 1);
      if (link === NONE) this.columnsAtLevel[depth][column >>> 5] &= ~(1 << column);
      else pathRow[++depth] = this.linkRow[link];
    }
  }

  private firstOpenColumn(row: number, among: Int32Array, fromWord: number): number {
    const start = this.open.rowStart(row);
    const { words } = this.open;
    for (let at = fromWord; at < among.length; at++) {
      const word = words[start + at] & among[at];
      if (word !== 0) return at * WORD_BITS + lowestBit(word);
    }
    return NONE;
  }

  private firstLinkBack(column: number, level: number): number {
    const links = this.linksInto[column];
    for (; this.nextLink[column] < links.length; this.nextLink[column]++) {
      const link = links[this.nextLink[column]];
      if (this.linkLoad[link] > 0 && this.rowLevel[this.linkRow[link]] === level) return link;
    }
    return NONE;
  }

  private sendAlongPath(last: number): void {
    const { pathRow, pathColumn, linkLoad } = this;
    const { capacity, columns } = this.network;
    const linkBackFrom = (column: number): number => this.linksInto[column][this.nextLink[column]];
    let amount = Math.min(this.spare[pathRow[0]], this.wanted[pathColumn[last]]);
    for (let depth = 0; depth <= last; depth++) {
      if (depth < last) amount = Math.min(amount, linkLoad[linkBackFrom(pathColumn[depth])]);
      if (!capacity) continue;
      const link = this.linkAt(pathRow[depth], pathColumn[depth]);
      amount = Math.min(amount, capacity[pathRow[depth] * columns + pathColumn[depth]] - linkLoad[link]);
    }
    for (let depth = 0; depth <= last; depth++) {
      const column = pathColumn[depth];
      if (depth < last) this.addLoad(linkBackFrom(column), column, -amount);
      this.addLoad(this.linkAt(pathRow[depth], column), column, amount);
    }
    this.spare[pathRow[0]] -= amount;
    this.wanted[pathColumn[last]] -= amount;
    this.delivered += amount;
  }

  private linkAt(row: number, column: number): number {
    const cell = row * this.network.columns + column;
    let link = this.linkOfCell.get(cell);
    if (link === undefined) {
      link = this.linkRow.push(row) - 1;
      this.linkLoad.push(0);
      this.linkOfCell.set(cell, link);
      this.linksInto[column].push(link);
    }
    return link;
  }

  private addLoad(link: number, column: number, amount: number): void {
    const { capacity, columns } = this.network;
    const row = this.linkRow[link];
    this.linkLoad[link] += amount;
    if (capacity) this.open.setFull(row, column, this.linkLoad[link] === capacity[row * columns + column]);
  }
}
