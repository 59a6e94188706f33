/** Handles a click on a map with roads, which either positions a place or selects a stretch. */
import {
  fromScreen,
  kmInPixel,
  movedPosition,
  project,
  toScreen,
  unproject,
  type Point,
} from '@shared/map/projection';
import { footOn, linkAt, markAt } from '@shared/map/pointing';
import { signOf } from '@shared/map/road-figures';
import { say } from '@shared/messages/say';
import type { Fault } from '@shared/problem/faults';
import { isSide, type Side } from '@shared/problem/fields';
import { placeName } from '@shared/problem/names';
import type { RoadChange, Town } from '@shared/problem/roads';
import type { Stretch } from '@shared/roads/drawing';
import { placeAtTown } from '../commands/maps';
import { selection } from '../sheets/selection.svelte';
import { app } from '../state/app.svelte';
import { router } from '../state/bridge';
import { doc } from '../state/document.svelte';
import { planning } from '../state/planning.svelte';
import { openMap } from '../state/roads.svelte';
import { map } from './map-view.svelte';
import { moveEdit } from './move-edit';
import { shownPosition } from './wording';

const REACH = { pixels: 10, metres: 20_000 };
const ON_WAY_METRES = 3;
/** The second click of a double click must not put the next place on the same spot. */
const DOUBLE_CLICK_MS = 500;

interface Unplaced {
  readonly side: Side;
  readonly index: number;
  readonly name: string;
  readonly fault: Fault;
  readonly towns: readonly Town[];
}

const isNear = (a: Point, b: Point): boolean => Math.hypot(a.x - b.x, a.y - b.y) <= REACH.pixels;

class RoadPicking {
  stretch = $state.raw<Stretch | null>(null);
  /** The selected road change, which the user picked by clicking its sign or its stretch. */
  change = $state.raw<RoadChange | null>(null);
  private clicks = 0;
  private lastPlaced = { at: -Infinity, pixel: { x: 0, y: 0 } };
  /** Whether the user has postponed positioning places, to look around the map first. */
  isPostponed = $state(false);

  /**
   * The place that the next click positions: the selected place if it needs a position, or else the first
   * place that does.
   */
  readonly unplaced: Unplaced | undefined = $derived.by(() => {
    const all = (
      openMap.roads && planning.isCurrent && !this.isPostponed ? (planning.faults?.list ?? []) : []
    ).flatMap((fault): Unplaced[] => {
      const { cell, coordinate, lookup } = fault;
      if (!coordinate || !cell || !isSide(cell.field)) return [];
      const { field: side, index } = cell;
      return [{ side, index, name: placeName(doc.problem, side, index), fault, towns: lookup?.towns ?? [] }];
    });
    return all.find(({ side, index }) => selection.places[side] === index) ?? all[0];
  });

  constructor() {
    doc.watch(() => {
      this.clear();
      this.isPostponed = false;
    });
  }

  clear(): void {
    this.clicks++;
    this.stretch = null;
    this.change = null;
  }

  townAt = (town: Town): Point => toScreen(map.camera, project(town, map.camera.x));

  /** Positions the unplaced place at the pixel. Returns whether the click was used up. */
  placeAt(pixel: Point): boolean {
    if (performance.now() - this.lastPlaced.at < DOUBLE_CLICK_MS && isNear(pixel, this.lastPlaced.pixel))
      return true;
    if (!this.unplaced) return false;
    const { side, index, name, towns } = this.unplaced;
    const town = towns.find((each) => isNear(this.townAt(each), pixel));
    // A click on another place is left to select that place.
    if (!town && markAt(map.layout, pixel)) return false;
    this.lastPlaced = { at: performance.now(), pixel };
    const position =
      town ?? movedPosition(map.camera, project(fromScreen(map.camera, pixel), map.camera.x), { x: 0, y: 0 });
    doc.change([
      town ? placeAtTown(side, index, town) : moveEdit(doc.problem, { kind: side, index }, position),
    ]);
    app.say(say('map.moved', { name, ...shownPosition(position) }));
    return true;
  }

  async pick(pixel: Point): Promise<void> {
    this.clear();
    const { roads, facts } = openMap;
    const { camera } = map;
    const { clicks } = this;
    this.change = roads?.changes.find((change) => isNear(signOf(change, camera), pixel)) ?? null;
    if (!roads || !facts) return;
    const metres = Math.min(REACH.metres, REACH.pixels * kmInPixel(camera) * 1000);
    // Only a visible road can be picked: the path of a shipment, or else a road that is drawn at this scale.
    const onWay = footOn(
      linkAt(map.layout, pixel)?.way.points ?? [],
      project(fromScreen(camera, pixel), map.scene.meridian),
    );
    const exact = this.change ?? (onWay && unproject(onWay));
    const stretch = await (exact
      ? router.stretchAt(roads, exact, ON_WAY_METRES)
      : router.stretchAt(roads, fromScreen(camera, pixel), metres, map.drawnKinds));
    if (clicks !== this.clicks) return;
    const isSame = (points: Float64Array): boolean => points.join() === stretch?.lines.points.join();
    this.change ??= roads.changes[map.changedLines.findIndex(({ points }) => isSame(points))] ?? null;
    this.stretch = stretch;
  }
}

export const roadPicking = new RoadPicking();
