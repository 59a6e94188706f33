/**
 * Test files share a process, so each puts back what it has set: environment variables, such as the time zone, and
 * the language and decimal mark that a run of the command line sets for good.
 */
import { setLanguageInUse } from '@shared/messages/say';
import { markSentencesWith } from '@shared/values/shown-numbers';
import { afterAll, vi } from 'vitest';

afterAll(() => {
  vi.unstubAllEnvs();
  setLanguageInUse(() => 'en');
  markSentencesWith(undefined);
});
