/** Faults that show only once everything is read, and the one cause that often lies behind a flood of them. */
import type { ImportFault } from '@shared/import/overrides';
import { isFilled } from '@shared/problem/cells';
import { nearestNames } from '@shared/values/likeness';
import { QUANTITY_FIELD, SIDES, type Field, type Side } from '@shared/problem/fields';
import type { Problem } from '@shared/problem/problem';
import { nameKey } from '@shared/problem/names';
import { listed, quoted, say } from '@shared/messages/say';
import { fieldsIn, type Table } from '../layout/table';
import { rangeLocation, sheetLocation } from '../sheets/sheet';
import type { Findings } from './findings';
import type { PlaceRegister, Positions } from './places';
import type { ValueReader } from './values';

/** With fewer faults than this, no common cause is looked for. */
const FLOOD = 6;

export function reportMissingQuantities(
  problem: Problem,
  tables: readonly Table[],
  places: PlaceRegister,
  values: ValueReader,
  findings: Findings,
): void {
  const unknown = { suppliers: [] as string[], consumers: [] as string[] };
  for (const side of SIDES) {
    const field = QUANTITY_FIELD[side];
    const missing = withoutQuantity(problem, side);
    if (missing.length === 0 && problem[side].length > 0) continue;
    const sources = listed([
      ...new Set(
        tables.filter((table) => fieldsIn(table).includes(field)).map(({ sheet }) => sheetLocation(sheet)),
      ),
    ]);
    if (sources === '') {
      findings.add(noQuantities(side, tables[0]));
      continue;
    }
    for (const index of missing) {
      const { name } = problem[side][index];
      const emptyCell = values.sheetCellOf(field, index);
      if (emptyCell)
        findings.fault(
          emptyCell,
          say('import.fault.emptyQuantity', { side, name: quoted(name) }),
          `empty ${field}`,
          { override: 'roles' },
        );
      else {
        unknown[side].push(name);
        const cause = say('import.fault.unknownPlace', { side, name: quoted(name), sheets: sources });
        findings.fault(places.sheetCells[side][index], cause, `unknown ${side}`);
      }
    }
  }
  reportUnknownNames(problem, unknown, findings);
}

/**
 * With several products, an empty quantity means 0. So a place that has no quantity is reported only where it
 * points to another mistake, such as a mistyped name or swapped sides.
 */
export function reportUnlisted(
  problem: Problem,
  tables: readonly Table[],
  positions: readonly Positions[],
  findings: Findings,
  hasNoStock: boolean,
): void {
  const [suppliers, consumers] = SIDES.map((side) => {
    const namedWith = (field: Field): Set<number> =>
      new Set(
        tables.flatMap((table, k) =>
          fieldsIn(table).includes(field) || (field === 'supply' && hasNoStock)
            ? [...new Set(positions[k][side])]
            : [],
        ),
      );
    const withQuantity = namedWith(QUANTITY_FIELD[side]);
    const withRoutes = namedWith('time');
    if (withQuantity.size === 0) findings.add(noQuantities(side, tables[0]));
    const namesNotIn = (some: Set<number>): string[] =>
      problem[side].filter((_, index) => !some.has(index)).map(({ name }) => name);
    const unlisted = namesNotIn(withQuantity);
    const unreached = namesNotIn(withRoutes);
    const nearestTo = nearestNames(unlisted);
    for (const name of withRoutes.size > 0 ? unreached.slice(0, FLOOD) : []) {
      const [near] = nearestTo(name);
      if (near !== undefined)
        findings.notices.push({
          message: say('import.nearPlace', { name: quoted(name), near: quoted(unlisted[near]) }),
        });
    }
    return unlisted;
  });
  reportUnknownNames(problem, { suppliers, consumers }, findings);
}

const noQuantities = (side: Side, table: Table | undefined): ImportFault => ({
  message: table
    ? say('import.cause.noQuantities', { side, sheet: sheetLocation(table.sheet) })
    : say('import.cause.onlyLegs'),
  override: 'roles',
  mendable: true,
  isCause: true,
});

const withoutQuantity = (problem: Problem, side: Side): number[] =>
  [...problem[side].keys()].filter(
    (index) => !isFilled(problem, QUANTITY_FIELD[side], index, 0) && !problem[side][index].off,
  );

function reportUnknownNames(problem: Problem, unknown: Record<Side, string[]>, findings: Findings): void {
  const keys = (side: Side): Set<string> => new Set(problem[side].map(({ name }) => nameKey(name)));
  const senders = keys('suppliers');
  const receivers = keys('consumers');
  const reached = new Set(unknown.consumers.map(nameKey));
  const hubs = unknown.suppliers.filter((name) => reached.has(nameKey(name)));
  const cause = (message: string, override?: 'rows'): void =>
    findings.add({ message, override, mendable: true, isCause: true });
  if (hubs.length > 0) return cause(say('import.cause.hubs', { names: listed(hubs.map(quoted)) }));
  const passedThrough = unknown.suppliers.filter((name) => receivers.has(nameKey(name)));
  const areSidesSwapped =
    unknown.suppliers.length > 0 &&
    unknown.suppliers.every((name) => receivers.has(nameKey(name))) &&
    unknown.consumers.length > 0 &&
    unknown.consumers.every((name) => senders.has(nameKey(name)));
  if (areSidesSwapped) cause(say('import.cause.turned'));
  else if (passedThrough.length > 0)
    cause(say('import.cause.throughConsumers', { names: listed(passedThrough.map(quoted)) }));
}

export function reportUnreadableTable(
  { bad, values }: Problem,
  { sheet, range }: Table,
  findings: Findings,
): void {
  const unreadable = bad.time?.size ?? 0;
  if (unreadable < FLOOD) return;
  const readable = values.time?.reduce((count, time) => count + Number(time >= 0), 0) ?? 0;
  if (unreadable <= readable) return;
  findings.add({
    message: say('import.cause.otherTable', {
      range: rangeLocation(sheet, range),
      faulty: unreadable,
      cells: unreadable + readable,
    }),
    override: 'range',
    mendable: true,
    isCause: true,
  });
}
