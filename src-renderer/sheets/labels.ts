/** The fields' labels. Those of the times and the costs depend on what the table holds. */
import { say } from '@shared/messages/say';
import type { Field, Layer, Problem } from '@shared/problem/problem';

export const fieldLabel = ({ settings }: Problem, field: Field): string =>
  field === 'time' || field === 'cost' ? say(`sheet.field.${field}`, settings) : say(`sheet.field.${field}`);

export const cornerLabel = ({ settings }: Problem, layer: Layer): string =>
  layer === 'time' || layer === 'cost'
    ? say(`sheet.corner.${layer}`, settings)
    : say(`sheet.corner.${layer}`);
