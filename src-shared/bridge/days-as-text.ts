/**
 * A schedule is thousands of small nested objects, and copying them out of the page takes longer than a move by hand
 * may. So the vehicles' days travel as JSON, in which all their values can be written.
 */
import { replaceIn } from './replace-in';

const isDays = (leaf: object): boolean => Array.isArray(leaf) && Array.isArray(leaf[0]?.trips);

export const daysToText = (message: unknown): unknown =>
  replaceIn(message, (leaf) => (isDays(leaf) ? { daysAsText: JSON.stringify(leaf) } : leaf));

export const daysFromText = (message: unknown): unknown =>
  replaceIn(message, (leaf) => ('daysAsText' in leaf ? JSON.parse(String(leaf.daysAsText)) : leaf));
