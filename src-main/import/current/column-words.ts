/** What a heading says of its column in a current schedule, before the cells are looked at. */
import { VEHICLE_WORDS } from '@shared/values/list-words';
import { CALLED_OFF, SCHEDULE_WORDS } from '@shared/values/schedule-words';
import { FILLERS, LABELS, type Label } from '@shared/values/vocabulary';
import { quantityUnitNamed } from '@shared/values/words';
import { headingOf } from '../layout/headings';
import { phraseOf, phraseSet } from '../layout/kinds/sorted-table';

export type HeadedRole =
  | 'vehicle'
  | 'driver'
  | 'from'
  | 'trip'
  | 'stop'
  | 'to'
  | 'name'
  | 'product'
  | 'quantity'
  | 'day'
  | 'cancelled'
  | 'skip';

const stops = phraseSet(SCHEDULE_WORDS.stop);
const calledOff = phraseSet(CALLED_OFF);

export const isCalledOff = (text: string): boolean => calledOff.has(phraseOf(text));

const BY_WORDS: readonly (readonly [HeadedRole, ReadonlySet<string>])[] = [
  ['vehicle', phraseSet(VEHICLE_WORDS.vehicles)],
  ['driver', phraseSet(VEHICLE_WORDS.driver, SCHEDULE_WORDS.driver)],
  ['trip', phraseSet(SCHEDULE_WORDS.trip)],
  ['stop', stops],
  ['cancelled', calledOff],
];

const BY_LABEL: Partial<Record<Label, HeadedRole>> = {
  suppliers: 'from',
  consumers: 'to',
  name: 'name',
  product: 'product',
  quantity: 'quantity',
  demand: 'quantity',
  loads: 'quantity',
  period: 'day',
};

/** "Trip no", "Vehicle name" and "Nº de viaje" are a trip, a vehicle and a trip. */
const qualifiers = phraseSet(LABELS.id.flat(), LABELS.name.flat(), FILLERS, ['de', 'du', 'del', 'd']);

export function headedRole(title: string): HeadedRole | undefined {
  const phrase = phraseOf(title.replace(/[([].*/s, ''));
  const core = phrase
    .split(' ')
    .filter((word) => !qualifiers.has(word))
    .join(' ');
  const [role] = BY_WORDS.find(([, phrases]) => phrases.has(phrase) || phrases.has(core)) ?? [];
  if (role) return role;
  // A tour across a row has the headings "Stop 1" and "Stop 2".
  if (stops.has(core.replace(/ ?\d+$/, ''))) return 'stop';
  const { label, mayBeId, isNoQuantity } = headingOf(title);
  const byLabel = label ? BY_LABEL[label] : quantityUnitNamed(title) && 'quantity';
  // "Order" may be an order's number, its size or the order of the stops.
  return byLabel === 'quantity' && (mayBeId || isNoQuantity) ? undefined : byLabel || undefined;
}
