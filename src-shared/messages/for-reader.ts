import type { DecimalMark } from '../values/numbers';
import { withMarks } from '../values/shown-numbers';
import type { Language } from './languages';
import { currentLanguage, inLanguage } from './say';

/** Whom a report is for. By default it has the language in use, and a decimal point. */
export interface Reader {
  readonly language?: Language;
  readonly reportMark?: DecimalMark;
}

/** `write` must not wait for anything, as the same thread also writes for others. */
export const forReader = <Written>({ language, reportMark }: Reader, write: () => Written): Written =>
  inLanguage(language ?? currentLanguage(), () => withMarks(reportMark ?? '.', true, write));
