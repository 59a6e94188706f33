/** A graph, with all that follows from it whatever the vehicle. */
import { arcsOf, type RoadArcs } from './arcs';
import { joinedParts } from './components';
import { EdgeIndex } from './edge-index';
import type { Graph } from './graph';

/** Less road than this, joined to no other, is a slip in the map or a bit left at its edge. */
const SCRAP_METRES = 1000;

export class Atlas {
  readonly arcs: RoadArcs;
  readonly index: EdgeIndex;
  /** Junctions with different labels are joined by no road or ferry at all. */
  readonly island: Int32Array;
  private readonly islandMetres: Float32Array;

  constructor(readonly graph: Graph) {
    this.arcs = arcsOf(graph);
    this.index = new EdgeIndex(graph);
    this.island = joinedParts(graph, new Uint8Array(graph.rules.length).fill(1));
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
