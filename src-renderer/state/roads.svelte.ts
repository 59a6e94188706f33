/** The open map, and the work of keeping the document's driving times true to it. */
import { messageOf } from '@shared/errors';
import { say } from '@shared/messages/say';
import type { Answer } from '@shared/plan/schedule';
import type { Roads } from '@shared/problem/roads';
import type { MapFacts } from '@shared/roads/drawing';
import { needsRoadMatrix } from '@shared/roads/faults';
import { roadPicture, type RoadPicture } from '@shared/roads/picture';
import { roadsOf } from '@shared/roads/matrix';
import { withRoadMatrix } from '@shared/roads/matrix-edits';
import { app } from './app.svelte';
import { desktop, failedAs, listen, router } from './bridge';
import { doc } from './document.svelte';

/** Why the map is not being worked on. It waits for the user, so that a failure is not tried in a loop. */
export type Halt =
  { readonly kind: 'missing' | 'stopped' } | { readonly kind: 'failed'; readonly message: string };

class OpenMap {
  /** Of the map that the router has open, which may be another document's. */
  private opened = $state.raw<MapFacts | null>(null);
  /** Null unless the times come from roads. */
  readonly roads: Roads | null = $derived(doc.isOpen ? roadsOf(doc.problem) : null);
  /** The document's map, once it is open. Only then may the router be asked about it. */
  readonly facts: MapFacts | null = $derived(this.opened?.name === this.roads?.map ? this.opened : null);
  /** Whether the times wait for the map. Till then there is no plan. */
  readonly isLacking: boolean = $derived(doc.isOpen && needsRoadMatrix(doc.problem));
  halt = $state.raw<Halt | null>(null);
  isWorking = $state(false);
  /** Set once the work has run long enough to report. */
  progress = $state.raw<{ readonly stage: string; readonly share?: number } | null>(null);
  private turn: Promise<unknown> = Promise.resolve();
  private isWanted = false;
  /** Counts the tables, so that a result for the last one is dropped. */
  private table = 0;

  constructor() {
    doc.watch((extent, edits) => {
      if (extent === 'all') [this.table, this.halt] = [this.table + 1, null];
      // Another document's map of the same name may be another file, or the file may have been replaced.
      if (extent === 'all' && edits.length === 0 && doc.path !== null) this.opened = null;
      void this.keepUp();
    });
    listen('progress', ({ thread, stage, share }) => {
      if (thread === 'router' && this.isWorking) this.progress = { stage, share };
    });
    listen('routerLost', () => (this.opened = null));
  }

  /** While the map is on screen it is opened, though the saved times would do. */
  want(isWanted: boolean): void {
    this.isWanted = isWanted;
    void this.keepUp();
  }

  /** Opens an extract that the user chose. `adopt` makes it the document's, and is not called if it is refused. */
  async choose(path: string, adopt: (facts: MapFacts) => void): Promise<void> {
    if (this.isWorking) this.stop();
    this.halt = null;
    const { table } = this;
    try {
      await this.working(async () => {
        const facts = await this.open(path);
        // Another document may have come meanwhile, which the map was not meant for.
        if (table === this.table) adopt(facts);
      });
    } catch (error) {
      // Stopping it is no reason to hold up the map that the document has.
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

  /** For a report. Undefined if the map is not at hand. */
  async pictureOf(answer: Answer): Promise<RoadPicture | undefined> {
    const { roads } = this;
    if (!roads) return undefined;
    if (!this.facts && !this.halt) await this.working(() => this.catchUp(this.table)).catch(() => undefined);
    return this.facts?.id === doc.problem.roadMatrix?.mapId
      ? roadPicture(doc.problem, roads, answer, router)
      : undefined;
  }

  private async open(path: string): Promise<MapFacts> {
    this.opened = null;
    return (this.opened = await router.openMap(path));
  }

  private working(work: () => Promise<void>): Promise<void> {
    this.isWorking = true;
    const turn: Promise<void> = this.turn.then(work).finally(() => {
      if (this.turn === settled) [this.isWorking, this.progress] = [false, null];
    });
    const settled: Promise<unknown> = (this.turn = turn.catch(() => undefined));
    return turn;
  }

  /** Times from two maps must not be mixed, so a newer extract renews them all. */
  private get isBehind(): boolean {
    return this.isLacking || (this.facts ? this.facts.id !== doc.problem.roadMatrix?.mapId : this.isWanted);
  }

  private async keepUp(): Promise<void> {
    if (this.isWorking || this.halt || !this.roads || !this.isBehind) return;
    const { table } = this;
    await this.working(() => this.catchUp(table)).catch((error: unknown) => {
      if (table === this.table && !failedAs(error, 'interrupted'))
        this.halt = { kind: 'failed', message: messageOf(error) };
    });
    void this.keepUp();
  }

  private async catchUp(table: number): Promise<void> {
    const { roads } = this;
    if (!roads) return;
    if (!this.facts) {
      const path = await desktop.findMap(roads.map);
      if (path !== null) await this.open(path);
      else if (table === this.table) this.halt = { kind: 'missing' };
      return;
    }
    const { suppliers, consumers, roadMatrix: earlier } = doc.problem;
    const roadMatrix = await router.roadMatrix(roads, { suppliers, consumers, roadMatrix: earlier });
    if (table !== this.table || !this.roads) return;
    doc.amend(withRoadMatrix(doc.problem, roadMatrix));
    if (earlier && earlier.mapId !== roadMatrix.mapId) app.say(say('roads.renewed'));
  }
}

export const openMap = new OpenMap();
