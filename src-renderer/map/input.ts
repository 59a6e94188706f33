/** Handles the mouse and the keyboard on the map. */
import type { DayStop } from '@shared/fleet/numbered-stops';
import { driveAt, linkAt, markAt, stopAt } from '@shared/map/pointing';
import type { Point } from '@shared/map/projection';
import { chosenStop, sharesTrip } from '../commands/by-hand';
import { app } from '../state/app.svelte';
import { pictured } from '../state/their-tours.svelte';
import { DRAG_THRESHOLD, dragging, type Landing } from '../trucks/dragging.svelte';
import { targetBeside, type MovedPart } from '../trucks/moving';
import { runPaneKey, showStopMenu } from '../trucks/pane-keys';
import { map, ZOOM_STEP } from './map-view.svelte';
import { roadPicking } from './road-picking.svelte';

/**
 * The pixels that an arrow key pans by. The step is finer with roads, so that the cross can be brought onto a
 * road.
 */
const PAN_STEP = { plain: 60, roads: 15 };
const MOVE_STEP = 5;
/** The wheel's travel that doubles the scale. */
const WHEEL_DOUBLING = 300;
const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const KIND_ORDER = ['suppliers', 'hubs', 'consumers'];

let press: { readonly start: Point; readonly movesPlace: boolean; last: Point; isDrag: boolean } | null =
  null;

function pixelOf({ currentTarget, clientX, clientY }: MouseEvent): Point {
  const { left, top } = (currentTarget as Element).getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

const isOnMovable = (pixel: Point): boolean =>
  map.movable !== undefined && markAt(map.layout, pixel) === map.movable;

/** Only the selected stop can be dragged, so that a pan never changes a tour by accident. */
function draggableStop(pixel: Point): DayStop | undefined {
  const mark = markAt(map.layout, pixel);
  return mark?.kind === 'consumers' && mark.index === map.selectedStop?.to ? map.selectedStop : undefined;
}

/** A stop that is dropped on another goes after it, and one that is dropped on a drive goes into that drive. */
export function landingOnMap(
  { clientX, clientY }: PointerEvent,
  box: DOMRect,
  part: MovedPart,
): Landing | null {
  const pixel = { x: clientX - box.x, y: clientY - box.y };
  const mark = markAt(map.layout, pixel);
  const stop =
    stopAt(map.layout, pixel) ??
    map.scene.tours
      .flatMap(({ stops }) => stops)
      .find(({ to }) => mark?.kind === 'consumers' && to === mark.index);
  if (!stop || stop === map.selectedStop) return null;
  const isAfter = mark !== undefined || driveAt(map.layout, pixel)?.to.side === 'suppliers';
  return {
    to: targetBeside(stop, isAfter, sharesTrip(part)),
    marker: new DOMRect(clientX - 8, clientY - 8, 16, 16),
  };
}

export function oncontextmenu(event: MouseEvent): void {
  const pixel = pixelOf(event);
  const mark = markAt(map.layout, pixel);
  // The menu key gives no place to point at, and means the stop that is selected.
  if (mark && event.button === 2) map.pick(mark, stopAt(map.layout, pixel));
  if (chosenStop()) showStopMenu(event);
}

export function cancel(): void {
  press = null;
  map.shift = null;
}

export function onpointerdown(event: PointerEvent): void {
  cancel();
  if (event.button !== 0 || !event.isPrimary) return;
  const start = pixelOf(event);
  const stop = event.shiftKey ? undefined : draggableStop(start);
  if (stop) return dragging.begin(event, stop, 'stop');
  press = { start, last: start, movesPlace: isOnMovable(start), isDrag: false };
  (event.currentTarget as Element).setPointerCapture(event.pointerId);
}

export function onpointermove(event: PointerEvent): void {
  const pixel = pixelOf(event);
  if (!press) {
    const surface = event.currentTarget as HTMLElement;
    const mark = markAt(map.layout, pixel);
    surface.style.cursor = isOnMovable(pixel) || draggableStop(pixel) ? 'move' : mark ? 'pointer' : '';
    // In a crowd a place has no label.
    surface.title = mark?.name ?? '';
    return;
  }
  const by = { x: pixel.x - press.start.x, y: pixel.y - press.start.y };
  press.isDrag ||= Math.hypot(by.x, by.y) >= DRAG_THRESHOLD;
  if (!press.isDrag) return;
  if (press.movesPlace) map.dragBy(by);
  else map.pan({ x: pixel.x - press.last.x, y: pixel.y - press.last.y });
  press.last = pixel;
}

export function onpointerup(): void {
  if (!press) return;
  const { start, isDrag } = press;
  press = null;
  if (isDrag) return map.drop();
  if (roadPicking.placeAt(start)) return;
  const mark = markAt(map.layout, start);
  roadPicking.clear();
  const stop = stopAt(map.layout, start);
  if (mark) return map.pick(mark, stop);
  if (stop) map.pickStop(stop);
  else map.pickLink(linkAt(map.layout, start));
  roadPicking.pick(start).catch(app.report);
}

/** The keyboard's equivalent of a click, at the cross in the middle of the map. */
function clickMiddle(): void {
  const middle = { x: map.size.width / 2, y: map.size.height / 2 };
  if (!roadPicking.placeAt(middle)) roadPicking.pick(middle).catch(app.report);
}

function selectNothing(): void {
  if (map.alone) map.showAlone(null);
  map.pickLink();
  roadPicking.clear();
  roadPicking.isPostponed = true;
}

export function onwheel(event: WheelEvent): void {
  event.preventDefault();
  if (!press) map.zoom(2 ** (-event.deltaY / WHEEL_DOUBLING), pixelOf(event));
}

/** The item after or before the one at `at`, going round. With -1 for none, the first or the last. */
const inTurn = <Item>(items: readonly Item[], at: number, step: 1 | -1): Item | undefined =>
  items.at((at < 0 ? Math.min(step, 0) : at + step) % items.length);

/** Selects the next or the previous place: suppliers, then hubs, then consumers, each in the order of its list. */
function pickNextPlace(step: 1 | -1): void {
  const marks = [...map.scene.marks].sort(
    (a, b) => KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind) || a.index - b.index,
  );
  const next = inTurn(marks, marks.indexOf(map.selected[0]), step);
  if (!next) return;
  map.pick(next);
  map.reveal(next);
}

/** Selects the next or the previous stop of the vehicle that is shown alone. */
function pickNextStop(step: 1 | -1): void {
  const { marks, tours } = map.scene;
  const stops = tours.flatMap((tour) => tour.stops);
  const next = inTurn(stops, map.selectedStop ? stops.indexOf(map.selectedStop) : -1, step);
  const mark = marks.find(({ kind, index }) => kind === 'consumers' && index === next?.to);
  if (mark) map.pick(mark, next);
  else if (next) map.pickStop(next);
}

/** Shows each vehicle alone in turn, and after the last, all of them. */
function showNextVehicle(step: 1 | -1): void {
  const choices = [null, ...(pictured.schedule?.vehicles ?? [])];
  map.showAlone(inTurn(choices, choices.indexOf(map.alone ?? null), step) ?? null);
}

function arrow({ x, y }: Point, isShifted: boolean): void {
  const step = PAN_STEP[map.scene.hasRoads ? 'roads' : 'plain'];
  if (!isShifted && !map.shift) return map.pan({ x: -x * step, y: -y * step });
  if (!map.movable && map.selected.length === 1) map.pick(map.selected[0]);
  const { by } = map.shift ?? { by: { x: 0, y: 0 } };
  map.dragBy({ x: by.x + x * MOVE_STEP, y: by.y + y * MOVE_STEP });
}

function actionOf({ key, code, shiftKey }: KeyboardEvent): (() => void) | null {
  const direction = ARROWS[key];
  if (direction) return () => arrow(direction, shiftKey);
  if (key === '+' || key === '=') return () => map.zoom(ZOOM_STEP);
  if (key === '-') return () => map.zoom(1 / ZOOM_STEP);
  if (key === '0' || key === 'Home') return () => map.fit();
  // On a keyboard layout without Latin letters, the key's position gives the letter.
  const letter = /^[a-z]$/i.test(key) ? key.toUpperCase() : code.replace('Key', '');
  const pickNext = map.alone ? pickNextStop : pickNextPlace;
  if (letter === 'N' || letter === 'P') return () => pickNext(letter === 'N' ? 1 : -1);
  if (letter === 'V' && map.scene.tours.length > 0) return () => showNextVehicle(shiftKey ? -1 : 1);
  if (key === 'Enter' && map.shift) return () => map.drop();
  if (key === 'Enter' && map.scene.hasRoads) return clickMiddle;
  if (key === 'Escape') return map.shift || press ? cancel : selectNothing;
  return null;
}

export function onkeydown(event: KeyboardEvent): void {
  if (pictured.schedule && !map.shift && runPaneKey(event)) return;
  const isOurs = !(event.ctrlKey || event.metaKey || event.altKey) && (!press || event.key === 'Escape');
  const action = isOurs && actionOf(event);
  if (!action) return;
  event.preventDefault();
  action();
}
