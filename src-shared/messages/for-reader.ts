import type { DecimalMark } from '../values/numbers';
import { withMarks } from '../values/shown-numbers';
import type { Language } from './languages';
import { currentLanguage, inLanguage } from './say';

/** The language and decimal mark of a report's reader. The defaults are the language in use and a point. */
export interface Reader {
  readonly language?: Language;
  readonly reportMark?: DecimalMark;
}

/**
 * Calls `write` with the reader's language and marks. `write` must be synchronous, as the thread has other work
 * too.
 */
export const forReader = <Written>({ language, reportMark }: Reader, write: () => Written): Written =>
  inLanguage(language ?? currentLanguage(), () => withMarks(reportMark ?? '.', true, write));
