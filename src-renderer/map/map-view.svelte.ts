/** What the Map tab shows, where it looks, and the place that is being moved. */
import { layOut, type Layout, type Shift } from '@shared/map/picture';
import { fitted, isInView, movedPosition, panned, toScreen, zoomed } from '@shared/map/projection';
import type { Camera, Point, Position, Size } from '@shared/map/projection';
import { isSamePlace, sceneOf, type Link, type Mark, type PlaceRef, type Scene } from '@shared/map/scene';
import { say } from '@shared/messages/say';
import { selection } from '../sheets/selection.svelte';
import { app } from '../state/app.svelte';
import { doc } from '../state/document.svelte';
import { planning } from '../state/planning.svelte';
import { view } from '../state/view.svelte';
import { moveEdit } from './move-edit';
import { shownPosition } from './wording';

const MARGIN = 48;
export const ZOOM_STEP = 1.5;

class MapView {
  size = $state.raw<Size>({ width: 0, height: 0 });
  /** Null until the user pans, zooms or moves a place. Till then the map fits itself. */
  private held = $state.raw<Camera | null>(null);
  private heldMeridian = $state<number>();
  /** Only a place that was chosen here can be moved, so that a pan never moves one. */
  private picked = $state.raw<PlaceRef | null>(null);
  shift = $state.raw<Shift | null>(null);

  readonly scene: Scene = $derived(
    sceneOf(doc.problem, planning.answer?.plan ?? null, view.goods, this.heldMeridian),
  );
  private readonly whole = $derived(
    fitted(
      this.scene.marks.map(({ point }) => point),
      this.size,
      MARGIN,
    ),
  );
  readonly camera: Camera = $derived(this.held ? { ...this.held, ...this.size } : this.whole);
  readonly layout: Layout = $derived(layOut(this.scene, this.camera, this.shift));

  /** The other tabs know no hubs, so a chosen hub is the map's alone. */
  readonly selected: readonly Mark[] = $derived.by(() => {
    const [{ picked }, { places }] = [this, selection];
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
  readonly movable: Mark | undefined = $derived(
    this.selected.find((mark) => this.selected.length === 1 && this.picked && isSamePlace(mark, this.picked)),
  );

  constructor() {
    doc.watch((extent) => {
      this.shift = null;
      if (extent !== 'values') this.picked = null;
      if (extent === 'all') this.fit();
    });
  }

  private hold(camera: Camera): void {
    this.heldMeridian = this.scene.meridian;
    this.held = camera;
  }

  fit(): void {
    [this.held, this.heldMeridian, this.shift] = [null, undefined, null];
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

  pick(mark: Mark): void {
    [this.picked, this.shift] = [{ kind: mark.kind, index: mark.index }, null];
    selection.choose(mark.kind === 'hubs' ? {} : { [mark.kind]: mark.index });
  }

  /** With no link, nothing is selected. */
  pickLink(link?: Link): void {
    this.release();
    selection.choose(
      link ? { suppliers: link.from, consumers: link.to, goods: link.shipments[0].goods } : {},
    );
  }

  release(): void {
    this.picked = this.shift = null;
  }

  /** Nothing changes in the document until `drop`. */
  carry(by: Point): void {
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
    // The place must stay where it was dropped, and not slide as the map fits itself anew.
    this.hold(this.camera);
    doc.change([moveEdit(doc.problem, movable, destination)]);
    app.say(say('map.moved', { name: movable.name, ...shownPosition(destination) }));
  }
}

export const map = new MapView();
