import type { Notification } from '@shared/bridge/requests';

/** What a service can do while it works on a call. */
export interface CallContext {
  /** `notify` and `progress` drop a report that comes too soon after the previous report. */
  notify(make: () => Notification): void;
  progress(stage: string, share?: number): void;
  /** Reports a stage that is never dropped. Use it before long work that makes no reports. */
  announce(stage: string): void;
  /** Throws if a newer call is waiting. */
  throwIfCancelled(): void;
}
