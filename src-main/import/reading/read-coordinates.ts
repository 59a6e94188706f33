/** Gives the places and the hubs their coordinates, by name. */
import { address } from '@shared/import/addresses';
import type { Remark } from '@shared/import/overrides';
import { quoted, say } from '@shared/messages/say';
import type { Located } from '@shared/problem/entries';
import { SIDES, type Side } from '@shared/problem/fields';
import type { Problem } from '@shared/problem/problem';
import { hubsOf } from '@shared/times/chains';
import { COORDINATES } from '@shared/times/source-faults';
import { parsePosition, readCoordinate } from '@shared/values/coordinates';
import { badValue, sayBadValue } from '@shared/values/reasons';
import { headingOf, sideNamed } from '../layout/headings';
import type { CoordinateColumns } from '../layout/sources/coordinates';
import { isRouteList, type Table } from '../layout/table';
import { placeKey } from '../sheets/place-key';
import { cellAt, cellLocation, saidAt, sheetLocation, textOf } from '../sheets/sheet';
import type { Findings } from './findings';

/** The number of rows that are sampled to find the column of names. */
const SAMPLED_ROWS = 2000;
const SEARCHED_COLUMNS = 40;
const MOST_NOTICES = 3;

type Owner = Side | 'hubs';

/**
 * Returns the coordinate columns that stand beside known names. A bad coordinate is a fault only if the times
 * depend on coordinates (`areNeeded`), and otherwise a notice.
 */
export function readCoordinates(
  problem: Problem,
  all: readonly CoordinateColumns[],
  tables: readonly Table[],
  findings: Findings,
  areNeeded: boolean,
): CoordinateColumns[] {
  const hubs = hubsOf(problem);
  const items: Record<Owner, (Located & { name: string })[]> = {
    suppliers: problem.suppliers,
    consumers: problem.consumers,
    hubs,
  };
  const indexByName = (owner: Owner): Map<string, number> =>
    new Map(items[owner].map(({ name }, index) => [placeKey(name), index]));
  const indices = {
    suppliers: indexByName('suppliers'),
    consumers: indexByName('consumers'),
    hubs: indexByName('hubs'),
  };
  const unused: string[] = [];
  const used = all.filter((columns) => {
    const { block, rows, latitude } = columns;
    const { sheet } = block;
    const names = nameColumnFor(columns, (key) => Object.values(indices).some((each) => each.has(key)));
    if (names === undefined) return false;
    if (columns.areAxes) findings.notices.push(degreesNotice(columns));
    const lists = tables.filter(
      (table) => table.block === block && table.kind === 'list' && !isRouteList(table),
    );
    const rowsOf = SIDES.map(
      (side) =>
        new Set(lists.flatMap((list) => (list.kind === 'list' && list.columns[side] ? list.rows : []))),
    );
    const headed = columns.owner ?? sideNamed(cellAt(sheet, columns.header, names));
    const firstRows = new Map<string, number>();
    for (const row of rows) {
      const key = placeKey(cellAt(sheet, row, names));
      const position = positionIn(columns, row);
      // Supplier 1 and consumer 1 are two places. A town that both sends and receives is one.
      const side =
        SIDES.find((_, k) => rowsOf[k].has(row)) ?? (headed && indices[headed].has(key) ? headed : undefined);
      const owners = ([...(side ? [side] : SIDES), 'hubs'] as const).filter((owner) =>
        indices[owner].has(key),
      );
      if (owners.length === 0 || COORDINATES.every((each) => position[each] === undefined)) continue;
      const first = firstRows.get(`${side} ${key}`);
      const earlier = items[owners[0]][indices[owners[0]].get(key) ?? 0];
      const report = (column: number, sentence: string, kind: string): void => {
        if (areNeeded) findings.fault({ sheet, row, column }, sentence, kind);
        else unused.push(saidAt(cellLocation(sheet, row, column), sentence));
      };
      if (first !== undefined) {
        if (COORDINATES.some((each) => JSON.stringify(earlier[each]) !== JSON.stringify(position[each])))
          report(
            latitude,
            say('coordinates.differ', { name: quoted(earlier.name), cell: address(first, latitude) }),
            'two positions',
          );
        continue;
      }
      firstRows.set(`${side} ${key}`, row);
      for (const owner of owners) {
        const index = indices[owner].get(key) ?? 0;
        items[owner][index] = { ...items[owner][index], ...position };
      }
      for (const coordinate of COORDINATES) {
        const entry = position[coordinate];
        if (typeof entry === 'object') report(columns[coordinate], sayBadValue(entry), `bad ${coordinate}`);
      }
    }
    return true;
  });
  findings.notices.push(...unused.slice(0, MOST_NOTICES).map((message) => ({ message })));
  const listed = problem.network?.hubs.length ?? 0;
  if (problem.network)
    problem.network = {
      ...problem.network,
      hubs: hubs.filter((hub, index) => index < listed || hub.latitude !== undefined),
    };
  return used;
}

function degreesNotice({ block: { sheet }, header, latitude, longitude }: CoordinateColumns): Remark {
  const [x, y] = [longitude, latitude].map((column) => quoted(textOf(cellAt(sheet, header, column))));
  return { message: saidAt(sheetLocation(sheet), say('import.guess.degrees', { x, y })), override: 'roles' };
}

function positionIn(
  { block: { sheet }, latitude: first, longitude: second, isEastFirst }: CoordinateColumns,
  row: number,
): Located {
  // N or W may stand in a column of its own, after the degrees.
  const textAt = (column: number): string => textOf(cellAt(sheet, row, column));
  const hasLetters = /^[NS][EW]$/.test(textAt(first + 1) + textAt(second + 1));
  const written = (column: number): string => textAt(column) + (hasLetters ? textAt(column + 1) : '');
  const north = written(first);
  const east = first === second ? null : written(second);
  const pair = east ? null : parsePosition(north, isEastFirst);
  if (pair || north + (east ?? '') === '') return pair ?? {};
  if (east === null) return { latitude: badValue(north, { code: 'noPosition' }) };
  const latitude = readCoordinate(north, 'latitude');
  const longitude = readCoordinate(east, 'longitude');
  return { ...(latitude !== undefined && { latitude }), ...(longitude !== undefined && { longitude }) };
}

/**
 * Finds the column with the most known names. A list of routes has two such columns: the choice is then the side
 * that the coordinates' heading names, or else the nearest column to their left.
 */
function nameColumnFor(
  { block: { sheet, columns }, header, rows, latitude, longitude, owner }: CoordinateColumns,
  isKnown: (key: string) => boolean,
): number | undefined {
  const counted = columns
    .slice(0, SEARCHED_COLUMNS)
    .filter((column) => column !== latitude && column !== longitude)
    .map((column) => ({
      column,
      side: sideNamed(cellAt(sheet, header, column)),
      count: rows.slice(0, SAMPLED_ROWS).filter((row) => isKnown(placeKey(cellAt(sheet, row, column))))
        .length,
    }));
  const most = Math.max(...counted.map(({ count }) => count));
  const best = counted.filter(({ count }) => count > 0 && count === most);
  const headed = best.filter(
    ({ column }) => !['supply', 'demand'].includes(headingOf(cellAt(sheet, header, column)).label ?? ''),
  );
  const named = headed.filter(({ side }) => side);
  const among = named.length > 0 ? named : headed.slice(0, 1);
  return (
    among.find(({ side }) => owner && side === owner) ??
    among.filter(({ column }) => column < latitude).at(-1) ??
    among[0]
  )?.column;
}
