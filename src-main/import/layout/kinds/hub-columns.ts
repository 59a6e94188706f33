/** Recognises a list that names hubs, and perhaps their handling times. */
import { HANDLING_WORDS, HUB_WORDS } from '@shared/values/source-words';
import { headingOf, isHarmless, wordsOf } from '../headings';
import { isStatusRole } from './states';
import { hasPhrase, phraseSet, type SortedColumn, type SortedTable } from './sorted-table';

const hubWords = phraseSet(HUB_WORDS);
const handlingWords = phraseSet(HANDLING_WORDS);

export interface HubColumns {
  readonly names: SortedColumn;
  readonly handling?: SortedColumn;
  readonly limit?: SortedColumn;
  /** The columns that are not read, and not harmless. */
  readonly others: readonly SortedColumn[];
}

const headsHubs = (title: string): boolean =>
  [wordsOf(title), wordsOf(title).filter((word) => headingOf(word).label !== 'name')].some((words) =>
    hubWords.has(words.join(' ')),
  );

export const isHubHeading = (title: string): boolean => headsHubs(title) || hasPhrase(title, handlingWords);

/** What the columns hold if the table lists hubs. Null if its headings or the user say that it does not. */
export function hubColumns({ columns, kind, isChosen }: SortedTable): HubColumns | null {
  if (isChosen && kind !== 'hubs') return null;
  const open = columns.filter(({ by }) => by !== 'user');
  const chosen = (role: string): SortedColumn | undefined => columns.find((column) => column.role === role);
  const labelled = (...labels: string[]): SortedColumn | undefined =>
    open.find(({ heading }) => labels.includes(heading.label ?? ''));
  const names =
    chosen('hub') ??
    open.find(({ title }) => headsHubs(title)) ??
    open.find(({ holds }) => isChosen && holds === 'names');
  if (!names) return null;
  const limit = open.find(
    ({ heading: { mentions } }) => mentions.includes('capacity') || mentions.includes('max'),
  );
  const rest = open.filter(
    (column) =>
      column !== names && column !== limit && !isStatusRole(column.role) && column.heading.label !== 'off',
  );
  const numbers = rest.filter(({ holds, heading }) => holds === 'values' && !heading.label);
  const handling =
    chosen('handling') ??
    rest.find(
      ({ title, heading }) => hasPhrase(title, handlingWords) && !heading.mentions.includes('cost'),
    ) ??
    labelled('time') ??
    (isChosen && numbers.length === 1 ? numbers[0] : undefined);
  const others = rest.filter((column) => column !== handling);
  // A block with more unknown headings than this is a matrix whose corner says "Hub".
  const isMatrix =
    others.filter(({ heading }) => heading.mentions.length === 0).length > Number(Boolean(handling));
  if (!isChosen && (isMatrix || labelled('supply', 'demand', 'suppliers', 'consumers'))) return null;
  return {
    names,
    handling,
    limit,
    others: others.filter(({ heading: { label } }) => !isHarmless(label) && label !== 'coordinates'),
  };
}
