/**
 * A road graph with all that is derived from it for any vehicle: its adjacency list, its spatial index and its islands.
 */
import { adjacencyOf, type Adjacency } from './arcs';
import { connectedComponents } from './components';
import { EdgeIndex } from './edge-index';
import type { Graph } from './graph';

/** An island with less road than this is a scrap: a mistake in the map, or a piece cut off at the map's border. */
const SCRAP_METRES = 1000;

export class IndexedGraph {
  readonly adjacency: Adjacency;
  readonly index: EdgeIndex;
  /** Each junction's island. No road or ferry joins two different islands. */
  readonly island: Int32Array;
  private readonly islandMetres: Float32Array;

  constructor(readonly graph: Graph) {
    this.adjacency = adjacencyOf(graph);
    this.index = new EdgeIndex(graph);
    this.island = connectedComponents(graph, new Uint8Array(graph.rules.length).fill(1));
    this.islandMetres = new Float32Array(graph.junctions);
    for (let edge = 0; edge < graph.tail.length; edge++)
      this.islandMetres[this.islandOf(edge)] += graph.metres[edge];
  }

  islandOf(edge: number): number {
    return this.island[this.graph.tail[edge]];
  }

  isScrap(edge: number): boolean {
    return this.islandMetres[this.islandOf(edge)] < SCRAP_METRES;
  }
}
