/** What is typed into a dialog, read as a cell would be. */
import type { Field } from '@shared/problem/fields';
import type { TimeFormat } from '@shared/problem/problem';
import { markOfTyped } from '@shared/values/arithmetic';
import { readText, entryIn } from '@shared/values/cell-values';
import { sayBadValue } from '@shared/values/reasons';
import { app } from '../state/app.svelte';

/** NaN for nothing, and a sentence for what is wrong. */
export function typedValue(text: string, field: Field, format: TimeFormat = 'plain'): number | string {
  const entry = entryIn(format, readText(text, field, markOfTyped(text, app.decimalMark)), field, text);
  return typeof entry === 'number' ? entry : sayBadValue(entry);
}
