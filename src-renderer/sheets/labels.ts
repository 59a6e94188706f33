/** The fields' labels. The labels of the time and cost fields depend on what the table measures. */
import { say } from '@shared/messages/say';
import { isByClock } from '@shared/problem/by-clock';
import { isClockField, type Field, type Layer } from '@shared/problem/fields';
import type { Problem } from '@shared/problem/problem';

export const fieldLabel = ({ settings }: Problem, field: Field): string =>
  field === 'time' || field === 'cost' ? say(`sheet.field.${field}`, settings) : say(`sheet.field.${field}`);

/**
 * The heading of a field that holds times of day, such as "Ready at" in place of "Ready after". Otherwise
 * null.
 */
export const clockHeading = (problem: Problem, field: Field): string | null =>
  isClockField(field) && isByClock(problem, field) ? say(`clock.heading.${field}`) : null;

export const cornerLabel = ({ settings }: Problem, layer: Layer): string =>
  layer === 'time' || layer === 'cost'
    ? say(`sheet.corner.${layer}`, settings)
    : say(`sheet.corner.${layer}`);
