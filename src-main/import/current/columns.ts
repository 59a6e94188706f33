/** The columns of a current schedule, and those of one that Soonest exported. */
import { sequence } from '@shared/arrays';
import { columnName } from '@shared/import/addresses';
import type { Overrides, Role } from '@shared/import/overrides';
import { nameKey } from '@shared/problem/names';
import { kindOf } from '../sheets/cell-kind';
import { headedRole, type HeadedRole } from './column-words';
import { textIn, type StopList } from './find-list';
import type { Known } from './known';

/** The columns by which an export is known. The user may have deleted the others. */
const EXPORTED = ['from', 'truck', 'trip', 'to', 'quantity', 'start'];
const EXPORTED_TIMES = ['start', 'departure', 'arrival', 'back'];

export interface QuantityColumn {
  readonly position: number;
  /** Set where the heading is a product's name. */
  readonly product?: number;
  readonly unit?: string;
}

/** Each column's position in the sheet. */
export interface StopColumns {
  readonly vehicle: number;
  readonly to: number;
  readonly from?: number;
  readonly trip?: number;
  /** The stops' numbers in the order of driving. */
  readonly order?: number;
  readonly product?: number;
  readonly quantities: readonly QuantityColumn[];
  readonly cancelled?: number;
  /** Set for a schedule that Soonest exported. `times` are the start, departure, arrival and back, or -1. */
  readonly exported?: { readonly times: readonly number[]; readonly startClock?: number };
}

export interface Column {
  readonly position: number;
  readonly title: string;
  readonly role?: HeadedRole;
  readonly isChosen: boolean;
  readonly texts: readonly string[];
  readonly holdsNumbers: boolean;
}

const CHOSEN_ROLES: Partial<Record<Role, HeadedRole>> = {
  vehicles: 'vehicle',
  suppliers: 'from',
  depot: 'from',
  consumers: 'to',
  goods: 'product',
  quantity: 'quantity',
  demand: 'quantity',
  cancelled: 'cancelled',
};

export function columnsIn({ sheet, header, body, width }: StopList, { columns = [] }: Overrides): Column[] {
  return sequence(0, width - 1).map((position) => {
    const title = header === undefined ? '' : textIn(sheet, header, position);
    const names = [title, columnName(position)].map(nameKey);
    const chosen = columns.filter(({ heading }) => names.includes(nameKey(heading))).at(-1);
    const texts = body.map((row) => textIn(sheet, row, position)).filter((text) => text && text !== title);
    const role = chosen ? (CHOSEN_ROLES[chosen.role] ?? 'skip') : headedRole(title);
    const holdsNumbers = 2 * texts.filter((text) => kindOf(text) === 'value').length > texts.length;
    return { position, title, role, isChosen: Boolean(chosen), texts, holdsNumbers };
  });
}

/** Undefined unless the columns are those that Soonest exports. */
export function exportedColumns(all: readonly Column[], known: Known): StopColumns | undefined {
  const titled = (title: string): number | undefined =>
    all.find((each) => nameKey(each.title) === title)?.position;
  if (EXPORTED.some((title) => titled(title) === undefined)) return undefined;
  const [from, truck, trip, to, quantity] = EXPORTED.map((title) => titled(title) ?? 0);
  return {
    vehicle: (known.isListed ? titled('vehicle') : undefined) ?? truck,
    // A listed vehicle is known by its name, so a row can be given to another depot's by changing that cell alone.
    from: known.isListed ? undefined : from,
    trip,
    to,
    order: titled('stop'),
    product: titled('goods'),
    quantities: [{ position: quantity }],
    exported: {
      times: EXPORTED_TIMES.map((title) => titled(title) ?? -1),
      startClock: titled('start clock'),
    },
  };
}
