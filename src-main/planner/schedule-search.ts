/** What every way of getting a schedule has in common: a schedule at once, and work that can be paused. */
import type { Schedule } from '@shared/plan/schedule';

export interface ImproveOptions {
  readonly onShare?: (share: number) => void;
  /** Asks for a pause at once. This can interrupt a proof, which must then solve its last program again. */
  readonly mustPause?: () => boolean;
  /** Asks for a pause, but is called only between steps, where a pause loses no work. */
  readonly isEnough?: () => boolean;
}

export abstract class ScheduleSearch {
  isFinal = false;
  /** The share of the work that is done, from 0 to 1. */
  share = 0;
  private working?: AsyncGenerator<number>;
  private mustPause = (): boolean => false;

  /** The best schedule so far. The same object is returned until the search has something new. */
  abstract get best(): Schedule;

  /** Yields often, with the share of the work that is done. */
  protected abstract work(mustPause: () => boolean): AsyncGenerator<number>;

  /**
   * Searches until the schedule is final, or until a pause is asked for. A later call resumes the search, and
   * pauses do not change its result.
   */
  async improve({ onShare, mustPause = () => false, isEnough }: ImproveOptions = {}): Promise<void> {
    this.mustPause = mustPause;
    this.working ??= this.work(() => this.mustPause());
    while (!this.isFinal && !mustPause()) {
      const { done, value } = await this.working.next();
      this.isFinal = done === true;
      this.share = done ? 1 : value;
      onShare?.(this.share);
      if (isEnough?.()) return;
    }
  }

  /** Ends the search's second thread and frees the memory that HiGHS holds, if the search was left part-way. */
  drop(): void {
    void this.working?.return(undefined);
  }
}
