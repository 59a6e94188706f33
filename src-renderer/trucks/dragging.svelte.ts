/** A stop or a trip on its way under the pointer, in the chart, the list of stops or the map. */
import type { DayStop } from '@shared/fleet/numbered-stops';
import { say } from '@shared/messages/say';
import type { StopTarget } from '@shared/own-schedule/moves';
import type { Attachment } from 'svelte/attachments';
import { changeableDays, hasLeft, move, sharesTrip } from '../commands/by-hand';
import { app } from '../state/app.svelte';
import { doc } from '../state/document.svelte';
import { planning } from '../state/planning.svelte';
import { targetBeside, type MovedPart } from './moving';

/** A press that moves fewer pixels than this is a click, not a drag. */
export const DRAG_THRESHOLD = 5;

export interface Landing {
  readonly to: StopTarget;
  /** The line or the box that marks the place on screen. */
  readonly marker: DOMRect;
}

type LandingFinder = (event: PointerEvent, box: DOMRect, part: MovedPart) => Landing | null;

const finders = new WeakMap<Element, LandingFinder>();

/** Lets an element take what is dropped on it. With null, the element around it is asked. */
export const takesDrops =
  (find: LandingFinder): Attachment =>
  (element) => {
    finders.set(element, find);
  };

/** Lands ahead of or after a stop, by the half of its element that the pointer is in. */
export const besideStop =
  (stop: DayStop, along: 'row' | 'column'): LandingFinder =>
  ({ clientX, clientY }, { x, y, width, height }, part) => {
    const isAfter = along === 'row' ? clientX > x + width / 2 : clientY > y + height / 2;
    const marker =
      along === 'row'
        ? new DOMRect(isAfter ? x + width : x, y - 2, 0, height + 4)
        : new DOMRect(x, isAfter ? y + height : y, width, 0);
    return { to: targetBeside(stop, isAfter, sharesTrip(part)), marker };
  };

function landingAt(event: PointerEvent, part: MovedPart): Landing | null {
  for (let at = document.elementFromPoint(event.clientX, event.clientY); at; at = at.parentElement) {
    const landing = finders.get(at)?.(event, at.getBoundingClientRect(), part);
    if (landing) return landing;
  }
  return null;
}

class Dragging {
  held = $state.raw<{ readonly stop: DayStop; readonly part: MovedPart } | null>(null);
  pointer = $state.raw({ x: 0, y: 0 });
  landing = $state.raw<Landing | null>(null);
  private hasPausedSearch = false;
  private listening?: AbortController;

  constructor() {
    doc.watch(() => this.end());
  }

  /** Call this on a press. Nothing moves unless the pointer does. */
  begin(press: PointerEvent, stop: DayStop, part: MovedPart): void {
    this.end();
    const days = changeableDays();
    if (press.button !== 0 || !days) return;
    this.listening = new AbortController();
    const options = { signal: this.listening.signal, capture: true };
    const follow = (event: PointerEvent): void => {
      const { clientX: x, clientY: y } = event;
      if (!this.held && Math.hypot(x - press.clientX, y - press.clientY) < DRAG_THRESHOLD) return;
      if (hasLeft(stop) || changeableDays() !== days) {
        if (hasLeft(stop)) app.say(say('day.hasLeft'));
        return this.end();
      }
      if (!this.held) this.pauseSearch();
      this.held ??= { stop, part };
      this.pointer = { x, y };
      const landing = landingAt(event, part);
      this.landing =
        landing && this.landing && isSameTarget(landing.to, this.landing.to)
          ? { ...landing, to: this.landing.to }
          : landing;
    };
    const drop = (): void => {
      const { landing } = this;
      this.end();
      if (landing && changeableDays() === days) move(days, stop, part, [landing.to]);
    };
    addEventListener('pointermove', follow, options);
    addEventListener('pointerup', drop, options);
    addEventListener('pointercancel', () => this.end(), options);
    addEventListener('keydown', ({ key }) => key === 'Escape' && this.end(), options);
  }

  /** A better schedule would take the stop from under the pointer. */
  private pauseSearch(): void {
    this.hasPausedSearch =
      planning.current?.schedule?.isFinal === false && !planning.halted.includes('improve');
    if (this.hasPausedSearch) planning.halt('improve');
  }

  private end(): void {
    if (this.hasPausedSearch) planning.retry();
    this.hasPausedSearch = false;
    this.listening?.abort();
    this.held = null;
    this.landing = null;
  }
}

const isSameTarget = ({ vehicle: a, ...inA }: StopTarget, { vehicle: b, ...inB }: StopTarget): boolean =>
  a === b && JSON.stringify(inA) === JSON.stringify(inB);

export const dragging = new Dragging();
