/** Reads the text of a field in a dialog by the same rules as a cell. */
import type { Field } from '@shared/problem/fields';
import type { TimeFormat } from '@shared/problem/problem';
import { markOfTyped } from '@shared/values/arithmetic';
import { readText, entryIn } from '@shared/values/cell-values';
import { sayBadValue } from '@shared/values/reasons';
import { app } from '../state/app.svelte';

/** Returns the number, NaN for empty text, or a sentence that says why the text is a bad value. */
export function typedValue(text: string, field: Field, format: TimeFormat = 'plain'): number | string {
  const entry = entryIn(format, readText(text, field, markOfTyped(text, app.decimalMark)), field, text);
  return typeof entry === 'number' ? entry : sayBadValue(entry);
}
