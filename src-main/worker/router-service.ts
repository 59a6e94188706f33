/**
 * Holds the open road map, and answers queries about it. The thread keeps none of the user's work, so it can
 * be stopped at any time.
 */
import { say } from '@shared/messages/say';
import type { Position, RoadKind, Roads, StretchMark, RoadMatrix } from '@shared/problem/roads';
import type { Journey, Polylines, MapFacts, RoadDrawing, Sight, Stretch } from '@shared/roads/drawing';
import type { PlacesAndMatrix } from '@shared/roads/matrix';
import { roadMatrixSchema } from '../documents/roads-format';
import { openMap, type MapProgress, type RoadMap } from '../times/roads';
import type { CallContext } from './context';
import type { RouterCalls, Served } from './protocol';

export class RouterService implements Served<RouterCalls> {
  private open: RoadMap | null = null;

  constructor(
    private readonly context: CallContext,
    private readonly cacheFolder: string,
  ) {}

  private get map(): RoadMap {
    if (!this.open) throw new Error('No map is open.');
    return this.open;
  }

  /** A stage with no share is reported only once, so that report must not be dropped. */
  private readonly progress: MapProgress = (stage, share) =>
    share === undefined ? this.context.announce(say(stage)) : this.context.progress(say(stage), share);

  async openMap(path: string): Promise<MapFacts> {
    this.open = null;
    this.open = await openMap(path, this.cacheFolder, this.progress);
    return this.open.facts;
  }

  roadMatrix(roads: Roads, problem: PlacesAndMatrix): RoadMatrix {
    return this.map.roadMatrix(
      roads,
      { ...problem, roadMatrix: roadMatrixSchema.optional().parse(problem.roadMatrix) },
      this.progress,
    );
  }

  stretchAt(roads: Roads, position: Position, metres: number, kinds?: readonly RoadKind[]): Stretch | null {
    return this.map.stretchAt(roads, position, metres, kinds);
  }

  linesAt(marks: readonly StretchMark[]): Polylines[] {
    return this.map.linesAt(marks);
  }

  ways(roads: Roads, journeys: readonly Journey[]): Polylines {
    return this.map.ways(roads, journeys);
  }

  drawRoads(sight: Sight): RoadDrawing {
    return this.map.drawRoads(sight);
  }
}
