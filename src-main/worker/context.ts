import type { Notification } from '@shared/bridge/requests';

/** What a service can do while it works on a call. */
export interface CallContext {
  /** These two are dropped if they come too often. */
  notify(make: () => Notification): void;
  progress(stage: string, share?: number): void;
  /** Progress that is always passed on, ahead of a long stretch with none. */
  announce(stage: string): void;
  /** Throws if a newer call is waiting. */
  throwIfCancelled(): void;
}
