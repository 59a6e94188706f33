/** The open map, and the work of keeping the document's driving times true to it. */
import { messageOf } from '@shared/errors';
import { hasFleet } from '@shared/fleet/fleet';
import { hasTours, tooLargeForTours } from '@shared/fleet/tours';
import { say } from '@shared/messages/say';
import type { Answer } from '@shared/plan/schedule';
import type { Edit } from '@shared/problem/edits';
import type { Roads } from '@shared/problem/roads';
import type { MapFacts } from '@shared/roads/drawing';
import { needsRoadMatrix } from '@shared/roads/faults';
import { lacksWaysBack, needsOnwardPaths, roadRequest } from '@shared/roads/onward';
import { roadPicture, type RoadPicture } from '@shared/roads/picture';
import { roadsOf } from '@shared/roads/matrix';
import { withRoadMatrix } from '@shared/roads/matrix-edits';
import { app } from './app.svelte';
import { desktop, failedAs, listen, router } from './bridge';
import { doc } from './document.svelte';

/**
 * Why work on the map has stopped. The work then waits for the user, so that a failure is not retried in a
 * loop.
 */
export type Halt =
  { readonly kind: 'missing' | 'stopped' } | { readonly kind: 'failed'; readonly message: string };

class OpenMap {
  /** The facts of the map that the router has open, which may be another document's map. */
  private opened = $state.raw<MapFacts | null>(null);
  /** The document's road settings. Null unless the times come from roads. */
  readonly roads: Roads | null = $derived(doc.isOpen ? roadsOf(doc.problem) : null);
  /** The document's map, once it is open. Only then may the router be asked about it. */
  readonly facts: MapFacts | null = $derived(this.opened?.name === this.roads?.map ? this.opened : null);
  /** Whether the times wait for the map. Till then there is no plan. */
  readonly isLacking: boolean = $derived(
    doc.isOpen && (needsRoadMatrix(doc.problem) || (hasFleet(doc.problem) && needsOnwardPaths(doc.problem))),
  );
  halt = $state.raw<Halt | null>(null);
  isWorking = $state(false);
  /** The router's progress, which is set once the work has run long enough to report. */
  progress = $state.raw<{ readonly stage: string; readonly share?: number } | null>(null);
  private queue: Promise<unknown> = Promise.resolve();
  private isWanted = false;
  private hadFleet = false;
  /**
   * Set once the user adds a fleet, whose ways back are then searched if the map is at hand. An older document that
   * was saved without them must not change by being opened.
   */
  private wantsWaysBack = false;
  /** Goes up whenever another table is opened, so that a result for an earlier table is dropped. */
  private tableId = 0;

  constructor() {
    doc.watch((scope, edits) => {
      if (scope === 'all') {
        this.tableId++;
        this.halt = null;
      }
      // Another document's map of the same name may be another file, or the file may have been replaced.
      if (scope === 'all' && edits.length === 0 && doc.path !== null) this.opened = null;
      const hasFleetNow = doc.isOpen && hasFleet(doc.problem);
      const isOpening = scope === 'all' && edits.length === 0;
      this.wantsWaysBack = hasFleetNow && !isOpening && (this.wantsWaysBack || !this.hadFleet);
      this.hadFleet = hasFleetNow;
      void this.keepUp();
    });
    listen('progress', ({ thread, stage, share }) => {
      if (thread === 'router' && this.isWorking) this.progress = { stage, share };
    });
    listen('routerLost', () => (this.opened = null));
  }

  /**
   * Says whether the map is on screen. If so, the extract is opened even when the saved times are up to date.
   */
  want(isWanted: boolean): void {
    this.isWanted = isWanted;
    void this.keepUp();
  }

  /**
   * Opens an extract that the user chose. `adopt` makes it the document's map, and is not called if the file
   * is refused.
   */
  async choose(path: string, adopt: (facts: MapFacts) => void): Promise<void> {
    if (this.isWorking) this.stop();
    this.halt = null;
    const { tableId } = this;
    try {
      await this.enqueue(async () => {
        const facts = await this.open(path);
        // The map was not meant for any other document that was opened meanwhile.
        if (tableId === this.tableId) adopt(facts);
      });
    } catch (error) {
      // Cancelling the new extract must not halt work on the map that the document already has.
      this.halt = null;
      throw error;
    } finally {
      void this.keepUp();
    }
  }

  stop(): void {
    this.halt = { kind: 'stopped' };
    this.opened = null;
    void desktop.stopRouter();
  }

  retry(): void {
    this.halt = null;
    void this.keepUp();
  }

  /** A picture of the answer's routes, for a report. Undefined if the map is not available. */
  async pictureOf(answer: Answer): Promise<RoadPicture | undefined> {
    const { roads } = this;
    if (!roads) return undefined;
    if (!this.facts && !this.halt)
      await this.enqueue(() => this.catchUp(this.tableId)).catch(() => undefined);
    return this.facts?.id === doc.problem.roadMatrix?.mapId
      ? roadPicture(doc.problem, roads, answer, router)
      : undefined;
  }

  /**
   * The edits that give the document the ways between its consumers, so that tours can be tried or switched on. There
   * are none if nothing is lacking. Null if the ways cannot be had, or if the document has changed meanwhile.
   */
  async waysForTours(): Promise<Edit[] | null> {
    const { roads } = this;
    const { version } = doc;
    const touring = { ...doc.problem, settings: { ...doc.problem.settings, tours: true } };
    if (!hasTours(touring) || tooLargeForTours(touring) || this.isLacking) return null;
    if (!roads || !needsOnwardPaths(touring)) return [];
    let edits: Edit[] | null = null;
    await this.enqueue(async () => {
      const path = this.facts || this.halt ? null : await desktop.findMap(roads.map);
      if (path !== null) await this.open(path);
      if (this.halt || doc.version !== version || this.facts?.id !== touring.roadMatrix?.mapId) return;
      const roadMatrix = await router.roadMatrix(roads, roadRequest(touring, true));
      if (doc.version === version) edits = withRoadMatrix(doc.problem, roadMatrix);
    }).catch(() => undefined);
    // An edit that came meanwhile found the router busy. Without one, a newer map must not renew the document unasked.
    if (doc.version !== version) void this.keepUp();
    return edits;
  }

  private async open(path: string): Promise<MapFacts> {
    this.opened = null;
    const facts = await router.openMap(path);
    this.opened = facts;
    return facts;
  }

  private enqueue(work: () => Promise<void>): Promise<void> {
    this.isWorking = true;
    const done: Promise<void> = this.queue.then(work).finally(() => {
      if (this.queue !== settled) return;
      this.isWorking = false;
      this.progress = null;
    });
    const settled: Promise<unknown> = done.catch(() => undefined);
    this.queue = settled;
    return done;
  }

  /**
   * Whether the map must be opened or the road matrix renewed. Times from two maps must not be mixed, so a
   * newer extract renews them all.
   */
  private get isBehind(): boolean {
    if (this.isLacking || (this.wantsWaysBack && lacksWaysBack(doc.problem))) return true;
    return this.facts ? this.facts.id !== doc.problem.roadMatrix?.mapId : this.isWanted;
  }

  private async keepUp(): Promise<void> {
    if (this.isWorking || this.halt || !this.roads || !this.isBehind) return;
    const { tableId } = this;
    await this.enqueue(() => this.catchUp(tableId)).catch((error: unknown) => {
      if (tableId === this.tableId && !failedAs(error, 'interrupted'))
        this.halt = { kind: 'failed', message: messageOf(error) };
    });
    void this.keepUp();
  }

  private async catchUp(tableId: number): Promise<void> {
    const { roads } = this;
    if (!roads) return;
    if (!this.facts) {
      const path = await desktop.findMap(roads.map);
      if (path !== null) await this.open(path);
      else if (this.wantsWaysBack) this.wantsWaysBack = false;
      else if (tableId === this.tableId) this.halt = { kind: 'missing' };
      return;
    }
    const earlier = doc.problem.roadMatrix;
    const roadMatrix = await router.roadMatrix(roads, roadRequest(doc.problem));
    if (tableId !== this.tableId || !this.roads) return;
    doc.amend(withRoadMatrix(doc.problem, roadMatrix));
    if (earlier && earlier.mapId !== roadMatrix.mapId) app.say(say('roads.renewed'));
  }
}

export const openMap = new OpenMap();
