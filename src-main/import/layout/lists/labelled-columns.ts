/** Gives a list's columns their roles, from the user's overrides and from the headings. */
import { isField, isSide, sideOf } from '@shared/problem/fields';
import { fieldHeadedBy } from '@shared/values/field-words';
import type { Label } from '@shared/values/vocabulary';
import { distanceUnitNamed } from '@shared/values/words';
import { quantityHintedBy, wordsOf } from '../headings';
import { arePriorities } from '../numbers';
import type { Basis, Forced, ListColumnRole } from '../table';
import type { DraftColumn, ListDraft } from './list-draft';
import { mayPassForQuantity } from './optional-columns';

/** Roles for the labels that are not themselves the name of a side or a field. */
const OTHER_ROLES: Partial<Record<Label, ListColumnRole>> = {
  capacity: 'supply',
  quantity: 'current',
  loads: 'current',
  off: 'off',
};

const roleOf = (label: Label): ListColumnRole | undefined =>
  isSide(label) || isField(label) ? label : OTHER_ROLES[label];

/** Labels that outrank any other in a heading, the strongest first: "Order due time" is a due time. */
const HINTS = ['ready', 'due', 'cost'] as const;

/** "Order priority" and "Customer priority" are priorities. "Priority time" and "Priority quantity" are not. */
const maySpeakOfPriority = (label: Label): boolean =>
  ['priority', 'consumers', 'demand', 'loads', 'id'].includes(label);

export interface Claim {
  readonly column: DraftColumn;
  readonly role: ListColumnRole;
  readonly basis: Basis;
}

/** The role that the column's own heading claims, if any. */
export function claimOf(column: DraftColumn): Claim | null {
  const { heading, holds, title } = column;
  const { label, mentions, mayBeId, isId } = heading;
  const field = fieldHeadedBy(title);
  if (field && !mayPassForQuantity(field)) return { column, role: field, basis: 'label' };
  // "Cost per km" is not a cost for each unit carried.
  if (mentions.includes('cost') && wordsOf(title).some((word) => word.length > 1 && distanceUnitNamed(word)))
    return null;
  if (label) {
    const role = roleOf(label);
    // In a matrix, A and Z are consumers, not the French for "to" and the Polish for "from".
    const isLetter = title.length === 1 && holds !== 'names';
    // A column of words under "Order" holds order references.
    const isEmptyOrWords = role && (isSide(role) ? holds === 'nothing' : mayBeId && holds === 'names');
    if (!role || isLetter || isEmptyOrWords) return null;
    return { column, role, basis: mayBeId || label === 'capacity' || role === 'current' ? 'loose' : 'label' };
  }
  if (/\d/.test(title) || holds === 'nothing') return null;
  const quantity = quantityHintedBy(heading);
  // "Supply point" holds the suppliers' names.
  const side = (['suppliers', 'consumers'] as const).find((each) => mentions.includes(each));
  const ofNames = side ?? (quantity && sideOf(quantity));
  const isTravelTime = !heading.isNoTravelTime && (mentions.includes('time') || heading.timeUnit);
  const ofValues =
    HINTS.find((hint) => mentions.includes(hint)) ??
    quantity ??
    (isTravelTime ? 'time' : undefined) ??
    (mentions.includes('distance') ? 'distance' : undefined) ??
    (mentions.includes('max') ? 'max' : undefined);
  const ofContent = holds === 'names' ? ofNames : isId ? side : ofValues;
  const role = mentions.includes('priority') && mentions.every(maySpeakOfPriority) ? 'priority' : ofContent;
  return role ? { column, role, basis: 'hint' } : null;
}

const SUREST_FIRST: readonly Basis[] = ['label', 'loose', 'hint'];

/** Assigns the roles that the user chose, and then those that the headings claim, the surest claims first. */
export function takeLabelled(
  draft: ListDraft,
  forced: Forced,
  isSpokenFor?: (column: DraftColumn) => boolean,
): void {
  for (const column of draft.all) {
    const role = forced.columns.get(column.position);
    if (role !== 'skip') draft.take(role, column, 'chosen');
  }
  for (const [position, role] of forced.settled?.columns ?? [])
    if (!forced.columns.has(position))
      draft.take(
        role,
        draft.all.find((column) => column.position === position),
        'label',
      );
  // "Supplier name" goes before "Supplier ID" and "Supplier address", and "Quantity" before "Shipped".
  const isLesser = ({ column: { heading } }: Claim): number =>
    Number(Boolean(heading.isId) || heading.mentions.includes('aside') || heading.label === 'loads');
  const claims = draft
    .free()
    .flatMap((column) => (!isSpokenFor?.(column) && claimOf(column)) || [])
    .filter(({ role, column }) => role !== 'priority' || arePriorities(draft.top(column)))
    .sort(
      (a, b) =>
        SUREST_FIRST.indexOf(a.basis) - SUREST_FIRST.indexOf(b.basis) ||
        isLesser(a) - isLesser(b) ||
        Number(a.column.holds !== 'names') - Number(b.column.holds !== 'names'),
    );
  for (const { role, column, basis } of claims) draft.take(role, column, basis);
}

/** The draft itself, and a copy for each free column whose claim `isRival` accepts, with that column in the role. */
export function withRivals(
  draft: ListDraft,
  role: ListColumnRole,
  isRival: (claim: Claim) => boolean,
): ListDraft[] {
  if (draft.columns[role]?.basis === 'chosen') return [draft];
  const rivals = draft
    .free('values')
    .flatMap((column) => claimOf(column) ?? [])
    .filter(isRival);
  return [
    draft,
    ...rivals.map(({ column, basis }) => {
      const copy = draft.copy();
      copy.columns[role] = { ...column, basis };
      return copy;
    }),
  ];
}
