/** The fields' labels. Those of the times and the costs depend on what the table holds. */
import { say } from '@shared/messages/say';
import { isByClock } from '@shared/problem/by-clock';
import { isClockField, type Field, type Layer } from '@shared/problem/fields';
import type { Problem } from '@shared/problem/problem';

export const fieldLabel = ({ settings }: Problem, field: Field): string =>
  field === 'time' || field === 'cost' ? say(`sheet.field.${field}`, settings) : say(`sheet.field.${field}`);

/** "Ready after" heads times from the start, and "Ready at" times of day. */
export const clockHeading = (problem: Problem, field: Field): string | null =>
  isClockField(field) && isByClock(problem, field) ? say(`clock.heading.${field}`) : null;

export const cornerLabel = ({ settings }: Problem, layer: Layer): string =>
  layer === 'time' || layer === 'cost'
    ? say(`sheet.corner.${layer}`, settings)
    : say(`sheet.corner.${layer}`);
