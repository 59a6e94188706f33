import type { PlainKey } from '@shared/messages/say';

/** It is called often, and may throw to stop the work. A map that was stopped so can be used again. */
export type MapProgress = (stage: PlainKey, share?: number) => void;
