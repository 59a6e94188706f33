/** Settles whether a list's places go by their ids or by their names, where it has both. */
import { quoted, say } from '@shared/messages/say';
import { isSide } from '@shared/problem/fields';
import { writtenKey } from '@shared/problem/names';
import type { OpenTable } from '@shared/update/update';
import { describeColumn } from '../lists/list-draft';
import { placeKey } from '../../sheets/place-key';
import { saidAt, sheetLocation } from '../../sheets/sheet';
import { isOwnId } from './column-roles';
import { rewrite } from './edited-sheet';
import type { KnownNames } from './known-names';
import {
  assign,
  bodyOf,
  columnFor,
  keysUnder,
  overrideFor,
  sideOfTable,
  textAt,
  type SortedColumn,
  type SortedTable,
  type TableQuestion,
} from './sorted-table';

/**
 * In "Customer ID, Name" only the id is headed as the customer's. Answers have always called such places by the id,
 * and scripts rely on that, so the name is a second name unless another table uses it.
 */
export function keepIdsAsNames(table: SortedTable, elsewhere: () => KnownNames): void {
  const side = sideOfTable(table);
  const names = side && columnFor(table, side);
  const id = columnFor(table, 'id');
  if (!names || !id || table.kind === 'places' || names.by === 'user' || id.by === 'user') return;
  if (!isSide(id.heading.label ?? '') || isSide(names.heading.label ?? '')) return;
  const known = elsewhere();
  if (keysUnder(table, names).some((key) => known.hasPlace(key))) return;
  assign(id, side);
  assign(names, 'id');
}

/** In an update, a place whose name is new is still found by its own id. An id of another place is asked about. */
export function findByOwnId(table: SortedTable, open: OpenTable): TableQuestion[] {
  const side = sideOfTable(table);
  const names = side && columnFor(table, side);
  const id = columnFor(table, 'id');
  if (!side || !names || !id) return [];
  const places = new Map(open.names[side].map((name, at) => [writtenKey(name), open.ownNames[side][at]]));
  const placeAt = (row: number, column: SortedColumn): string | undefined =>
    places.get(placeKey(textAt(table, row, column)));
  const body = bodyOf(table).filter((row) => textAt(table, row, id) !== '');
  const isOwn = isOwnId(id, names);
  // A bare "ID" may number the orders, and then some of its numbers belong to no place.
  if (!isOwn && !body.every((row) => placeAt(row, id))) return [];
  const clash = body.find(
    (row) => placeAt(row, id) && placeAt(row, names) && placeAt(row, id) !== placeAt(row, names),
  );
  if (clash === undefined) {
    for (const row of isOwn ? body : []) {
      const place = placeAt(row, id);
      if (place)
        rewrite(table.block.sheet, row, names.position, placeAt(row, names) ? place : textAt(table, row, id));
    }
    return [];
  }
  const sentence = say('update.idAgainstName', {
    row: String(clash + 1),
    id: quoted(textAt(table, clash, id)),
    place: quoted(placeAt(clash, id) ?? ''),
    name: quoted(textAt(table, clash, names)),
  });
  const readings = [
    [names, id],
    [id, names],
  ].map(([kept, dropped]) => ({
    summary: say('update.goBy', { column: describeColumn(kept) }),
    sample: [],
    overrides: { columns: [overrideFor(table, dropped, 'skip'), overrideFor(table, kept, side)] },
  }));
  return [{ table, question: { message: saidAt(sheetLocation(table.block.sheet), sentence), readings } }];
}
