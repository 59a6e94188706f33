import type { PlainKey } from '@shared/messages/say';

/** The callback is called often, and may throw to cancel the work. The map can still be used after that. */
export type MapProgress = (stage: PlainKey, share?: number) => void;
