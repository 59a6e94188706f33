/** What is typed into a dialog, read as a cell would be. */
import type { Field, TimeFormat } from '@shared/problem/problem';
import { markOfTyped } from '@shared/values/arithmetic';
import { readText, valueIn } from '@shared/values/cell-values';
import { app } from '../state/app.svelte';

/** NaN for nothing, and a sentence for what is wrong. */
export const typedValue = (text: string, field: Field, format: TimeFormat = 'plain'): number | string =>
  valueIn(format, readText(text, field, markOfTyped(text, app.decimalMark)), field, text);
