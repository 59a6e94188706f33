/** The state of the Map tab: the scene, the camera, the selection, and the place that is being moved. */
import { isSameVehicle, type DayStop } from '@shared/fleet/numbered-stops';
import { layOut, type MapLayout, type Shift } from '@shared/map/picture';
import { fitted, isInView, movedPosition, panned, project, toScreen, zoomed } from '@shared/map/projection';
import type { Camera, Point, Position, Size } from '@shared/map/projection';
import {
  isSamePlace,
  pointsOf,
  sceneOf,
  type Link,
  type Mark,
  type MarkedPlace,
  type Scene,
} from '@shared/map/scene';
import { say } from '@shared/messages/say';
import type { ScheduledVehicle } from '@shared/plan/schedule';
import { ROAD_KINDS, type RoadKind } from '@shared/problem/roads';
import type { Polylines, TownName } from '@shared/roads/drawing';
import type { DrivenPaths } from '@shared/roads/picture';
import { selection } from '../sheets/selection.svelte';
import { stopSelection } from '../sheets/stop-selection.svelte';
import { app } from '../state/app.svelte';
import { doc } from '../state/document.svelte';
import { openMap } from '../state/roads.svelte';
import { pictured } from '../state/their-tours.svelte';
import { view } from '../state/view.svelte';
import { moveEdit } from './move-edit';
import { shownPosition } from './wording';

const MARGIN = 48;
const CARD_WIDTH = 260;
export const ZOOM_STEP = 1.5;

class MapView {
  size = $state.raw<Size>({ width: 0, height: 0 });
  /**
   * The camera that the user has set by panning, zooming or moving a place. While it is null, the map fits
   * itself to the scene.
   */
  private heldCamera = $state.raw<Camera | null>(null);
  private heldMeridian = $state<number>();
  /**
   * The place that was selected on the map itself. No other place can be dragged, so that a pan never moves a
   * place by accident.
   */
  private picked = $state.raw<MarkedPlace | null>(null);
  shift = $state.raw<Shift | null>(null);
  /** RoadLayer.svelte sets `ways`, `towns`, `drawnKinds` and `changedLines`. */
  ways = $state.raw<DrivenPaths | null>(null);
  towns = $state.raw<readonly TownName[]>([]);
  drawnKinds: readonly RoadKind[] = ROAD_KINDS;
  changedLines = $state.raw<readonly Polylines[]>([]);

  /** The vehicle that the user asked to see alone, which may be of an earlier schedule. */
  private wantedAlone = $state.raw<ScheduledVehicle | null>(null);
  readonly alone: ScheduledVehicle | undefined = $derived.by(() => {
    const { wantedAlone } = this;
    const { schedule } = pictured;
    return wantedAlone && schedule?.tours
      ? schedule.vehicles.find((vehicle) => isSameVehicle(vehicle, wantedAlone))
      : undefined;
  });

  readonly scene: Scene = $derived(
    sceneOf(doc.problem, pictured.answer, {
      product: view.product,
      meridian: this.heldMeridian,
      ways: openMap.facts && this.ways,
      alone: this.alone && { vehicle: this.alone },
    }),
  );
  /** The points that the camera is fitted to. With fewer than two places, they are the corners of the extract. */
  private readonly points = $derived.by(() => {
    const box = this.scene.marks.length < 2 && openMap.facts?.box;
    if (!box) return pointsOf(this.scene);
    const corners = [
      { latitude: box.north, longitude: box.west },
      { latitude: box.south, longitude: box.east },
    ];
    return corners.map((corner) => project(corner, (box.west + box.east) / 2));
  });
  private readonly fittedCamera = $derived(fitted(this.points, this.size, MARGIN));
  readonly camera: Camera = $derived(
    this.heldCamera ? { ...this.heldCamera, ...this.size } : this.fittedCamera,
  );
  readonly layout: MapLayout = $derived(layOut(this.scene, this.camera, this.shift));

  /**
   * The selected places. The selection that the tabs share cannot hold a hub, so a selected hub comes from
   * `picked`.
   */
  readonly selected: readonly Mark[] = $derived.by(() => {
    const { picked } = this;
    const { places } = selection;
    return this.scene.marks.filter((mark) =>
      picked?.kind === 'hubs' && (places.suppliers ?? places.consumers) === undefined
        ? isSamePlace(mark, picked)
        : mark.kind !== 'hubs' && places[mark.kind] === mark.index,
    );
  });
  readonly selectedLinks: readonly Link[] = $derived(
    this.selected.length === 0
      ? []
      : this.scene.links.filter(({ stops }) => this.selected.every((mark) => stops.includes(mark))),
  );
  /** The stop at the selected consumer, where tours are shown. */
  readonly selectedStop: DayStop | undefined = $derived(
    this.scene.tours.length > 0 && selection.places.consumers !== undefined
      ? stopSelection.chosen
      : undefined,
  );
  readonly movable: Mark | undefined = $derived(
    this.selected.find((mark) => this.selected.length === 1 && this.picked && isSamePlace(mark, this.picked)),
  );

  constructor() {
    doc.watch((extent) => {
      this.shift = null;
      if (extent === 'values') return;
      this.picked = null;
      this.wantedAlone = null;
      if (extent !== 'all') return;
      this.ways = null;
      this.towns = [];
      this.fit();
    });
  }

  private hold(camera: Camera): void {
    this.heldMeridian = this.scene.meridian;
    this.heldCamera = camera;
  }

  /** Fixes the camera, so that the map does not slide by fitting itself to the next edit. */
  keepStill(): void {
    this.hold(this.camera);
  }

  /** Centres the map on a single position, or fits several positions into the part that the card does not cover. */
  lookAt(positions: readonly Position[]): void {
    const points = positions.map((position) => project(position, this.camera.x));
    if (points.length === 1) return this.hold({ ...this.camera, ...points[0] });
    const room = { ...this.size, width: Math.max(this.size.width / 2, this.size.width - CARD_WIDTH) };
    const camera = fitted([...points, ...this.points], room, MARGIN);
    this.hold(panned({ ...camera, ...this.size }, { x: (this.size.width - room.width) / 2, y: 0 }));
  }

  fit(): void {
    this.heldCamera = null;
    this.heldMeridian = undefined;
    this.shift = null;
  }

  pan(by: Point): void {
    this.hold(panned(this.camera, by));
  }

  zoom(factor: number, pixel: Point = { x: this.size.width / 2, y: this.size.height / 2 }): void {
    if (!this.shift) this.hold(zoomed(this.camera, factor, pixel));
  }

  reveal({ point }: Mark): void {
    if (!isInView(this.size, toScreen(this.camera, point))) this.hold({ ...this.camera, ...point });
  }

  /** Shows one vehicle's tours, or with null all of them. */
  showAlone(vehicle: ScheduledVehicle | null): void {
    this.wantedAlone = vehicle;
    if (vehicle) stopSelection.chooseVehicle(vehicle);
    this.fit();
  }

  /** While a vehicle is shown alone, selecting another vehicle's stop shows that vehicle instead. */
  followSelection(): void {
    const { alone, selectedStop } = this;
    if (alone && selectedStop && selectedStop.vehicle !== alone) this.showAlone(selectedStop.vehicle);
  }

  pick(mark: Mark, stop?: DayStop): void {
    stopSelection.prefer(stop);
    this.picked = { kind: mark.kind, index: mark.index };
    this.shift = null;
    selection.choose(mark.kind === 'hubs' ? {} : { [mark.kind]: mark.index });
  }

  /** Selects the route of a link. Without a link, clears the selection. */
  pickLink(link?: Link): void {
    this.release();
    selection.choose(
      link ? { suppliers: link.from, consumers: link.to, product: link.shipments[0].product } : {},
    );
  }

  pickStop(stop: DayStop): void {
    this.release();
    stopSelection.choose(stop);
  }

  release(): void {
    this.picked = null;
    this.shift = null;
  }

  /** Shows the movable place at an offset, in pixels. The document does not change until `drop`. */
  dragBy(by: Point): void {
    if (this.movable) this.shift = { place: this.movable, by };
  }

  get destination(): Position | null {
    const { shift, movable } = this;
    return shift && movable ? movedPosition(this.camera, movable.point, shift.by) : null;
  }

  drop(): void {
    const { destination, movable, shift } = this;
    this.shift = null;
    if (!destination || !movable || (shift?.by.x === 0 && shift.by.y === 0)) return;
    this.keepStill();
    doc.change([moveEdit(doc.problem, movable, destination)]);
    app.say(say('map.moved', { name: movable.name, ...shownPosition(destination) }));
  }
}

export const map = new MapView();
