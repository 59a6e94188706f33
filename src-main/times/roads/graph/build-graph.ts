/** Cuts ways into edges at their junctions, and numbers edges and junctions so that neighbours have close numbers. */
import { EDGE_COLUMNS, stepMetres, TIER, TIERS, type Columns, type Graph } from './graph';
import { IntList } from './int-list';

/** Stands for the x of a node that the extract lacks, as where a road leaves the extract's area. */
export const ABSENT = -(2 ** 31);
const NONE = -1;
/** The ground is cut into 2^10 by 2^10 squares. */
const GRID_BITS = 10;

export interface OsmWays extends Pick<Graph, 'rules' | 'names' | 'towns'> {
  /** The ways' nodes, one way after another. */
  readonly nodes: Int32Array;
  /** For each way: where its nodes end, its rule and its name. */
  readonly ends: Int32Array;
  readonly rule: Int32Array;
  readonly name: Int32Array;
  /** The coordinates of each node. */
  readonly x: Int32Array;
  readonly y: Int32Array;
  /** The rule of each node that blocks or delays vehicles. */
  readonly barriers: ReadonlyMap<number, number>;
}

export function buildGraph(ways: OsmWays, id: string): Graph {
  const { nodes, rules, names, towns } = ways;
  const points = { x: new Int32Array(nodes.length), y: new Int32Array(nodes.length) };
  for (let point = 0; point < nodes.length; point++) {
    points.x[point] = ways.x[nodes[point]];
    points.y[point] = ways.y[nodes[point]];
  }
  const { edges, junctionPoints } = cutWays(ways, points);
  const columns = { ...points, ...edges };
  renumberJunctions(columns, junctionPoints);
  const junctions = junctionPoints.length;
  const tierOfRule = rules.map(({ kind }) => TIER[kind]);
  const byTail = sortedBy(columns.tail, junctions).order;
  const byTier = sortedBy(
    byTail.map((edge) => tierOfRule[columns.rule[edge]]),
    TIERS,
  );
  const order = byTier.order.map((at) => byTail[at]);
  for (const name of EDGE_COLUMNS) columns[name] = picked(columns[name], order);
  return { ...columns, id, junctions, tierStarts: [...byTier.starts], rules, names, towns };
}

const USE = { once: 1, junction: 2, barrier: 3 };

function usesOf({ nodes, x, barriers }: OsmWays): Uint8Array {
  const uses = new Uint8Array(x.length);
  for (let point = 0; point < nodes.length; point++)
    uses[nodes[point]] = uses[nodes[point]] ? USE.junction : USE.once;
  for (const node of barriers.keys()) uses[node] = USE.barrier;
  return uses;
}

type Points = Pick<Columns, 'x' | 'y'>;

function cutWays(
  ways: OsmWays,
  points: Points,
): { edges: Omit<Columns, keyof Points>; junctionPoints: Int32Array } {
  const { nodes, ends, barriers, rules } = ways;
  const uses = usesOf(ways);
  const junctionOfNode = new Int32Array(ways.x.length).fill(NONE);
  const junctionPoints = new IntList();
  const lists = EDGE_COLUMNS.map(() => new IntList());
  const [tail, head, firstPoint, lastPoint, metres, rule, name] = lists;

  function addEdge(
    from: number,
    to: number,
    first: number,
    last: number,
    length: number,
    ruleNumber: number,
    nameNumber: number,
  ): void {
    tail.push(from);
    head.push(to);
    firstPoint.push(first);
    lastPoint.push(last);
    metres.push(Math.round(length));
    rule.push(ruleNumber);
    name.push(nameNumber);
  }

  function newJunction(point: number): number {
    junctionPoints.push(point);
    return junctionPoints.length - 1;
  }

  /** A road ends short of a barrier, and an edge with the barrier's rule leads on. So only edges have rules. */
  function junctionAt(point: number): number {
    const node = nodes[point];
    if (junctionOfNode[node] === NONE) junctionOfNode[node] = newJunction(point);
    if (uses[node] !== USE.barrier) return junctionOfNode[node];
    const before = newJunction(point);
    addEdge(before, junctionOfNode[node], point, point, 0, barriers.get(node) ?? NONE, 0);
    return before;
  }

  for (let way = 0; way < ends.length; way++) {
    const { crossing } = rules[ways.rule[way]];
    let first = way > 0 ? ends[way - 1] : 0;
    let length = 0;
    for (let point = first + 1; point < ends[way]; point++) {
      if (points.x[point - 1] === ABSENT || points.x[point] === ABSENT) {
        first = point;
        continue;
      }
      length += stepMetres(points, point - 1);
      if (uses[nodes[point]] === USE.once && point + 1 < ends[way] && points.x[point + 1] !== ABSENT)
        continue;
      addEdge(junctionAt(first), junctionAt(point), first, point, length, ways.rule[way], ways.name[way]);
      if (crossing) crossing.metres += Math.round(length);
      first = point;
      length = 0;
    }
  }
  const edges = Object.fromEntries(EDGE_COLUMNS.map((column, k) => [column, lists[k].values]));
  return { edges: edges as Omit<Columns, keyof Points>, junctionPoints: junctionPoints.values };
}

/** Numbers the junctions along a Z-order curve through the grid's squares. */
function renumberJunctions({ x, y, tail, head }: Columns, junctionPoints: Int32Array): void {
  const columns = spreadBits(picked(x, junctionPoints));
  const rows = spreadBits(picked(y, junctionPoints));
  const squares = columns.map((column, junction) => column | (rows[junction] << 1));
  const { order } = sortedBy(squares, 1 << (2 * GRID_BITS));
  const numbers = new Int32Array(order.length);
  for (let at = 0; at < order.length; at++) numbers[order[at]] = at;
  for (let edge = 0; edge < tail.length; edge++) {
    tail[edge] = numbers[tail[edge]];
    head[edge] = numbers[head[edge]];
  }
}

const SPREAD = Int32Array.from({ length: 1 << GRID_BITS }, (_, line) => parseInt(line.toString(2), 4));

/** Turns each coordinate into its line of the grid, with a zero between every two bits. */
function spreadBits(values: Int32Array): Int32Array {
  let least = Infinity;
  let most = -Infinity;
  for (let k = 0; k < values.length; k++) {
    least = Math.min(least, values[k]);
    most = Math.max(most, values[k]);
  }
  const scale = SPREAD.length / (most - least + 1);
  for (let k = 0; k < values.length; k++) values[k] = SPREAD[Math.floor((values[k] - least) * scale)];
  return values;
}

function picked(values: Int32Array, positions: Int32Array): Int32Array {
  const result = new Int32Array(positions.length);
  for (let k = 0; k < positions.length; k++) result[k] = values[positions[k]];
  return result;
}

/** A counting sort: the positions in the order of their keys, and where each key starts among them. */
export function sortedBy(keys: Int32Array, keyCount: number): { order: Int32Array; starts: Int32Array } {
  const starts = new Int32Array(keyCount + 1);
  for (let k = 0; k < keys.length; k++) starts[keys[k] + 1]++;
  for (let key = 0; key < keyCount; key++) starts[key + 1] += starts[key];
  const order = new Int32Array(keys.length);
  const next = starts.slice();
  for (let k = 0; k < keys.length; k++) order[next[keys[k]]++] = k;
  return { order, starts };
}
