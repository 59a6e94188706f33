/** Reads distances in the unit that their cell, their heading or a title gives. */
import type { Remark } from '@shared/import/overrides';
import { say } from '@shared/messages/say';
import { valueOrReason } from '@shared/values/cell-values';
import { kmOf } from '@shared/values/distances';
import type { DecimalMark } from '@shared/values/numbers';
import type { Reason } from '@shared/values/reasons';
import { distanceUnitNamed } from '@shared/values/words';
import { saidAt, textOf, type Cell } from '../sheets/sheet';
import { firstCell, type Patch } from './patches';
import { plainWriting, readCell } from './read-cell';

/** The unit of distance that the patch's heading or a title names. "Mileage" is in miles. */
export function distanceUnitOf({ heading, table }: Patch): string | undefined {
  const texts = [
    heading.text ?? '',
    ...(table.kind === 'matrix' ? [...table.captions, table.sheet.name ?? '', table.sheet.file] : []),
  ];
  const words = texts.flatMap(
    (text) =>
      text
        .replace(/mileage/i, 'miles')
        .replace(/(?:nautical|sea) miles?|seemeilen/i, 'nmi')
        .match(/\p{L}+/gu) ?? [],
  );
  return words.map(distanceUnitNamed).find(Boolean);
}

export function distanceReader(patch: Patch, mark: DecimalMark): (cell: Cell) => number | Reason {
  const headed = distanceUnitOf(patch);
  const writing = plainWriting('distance', mark);
  return (cell) => {
    const parsed = readCell(cell, writing);
    if (parsed.kind !== 'number') return valueOrReason('plain', parsed, 'distance');
    return kmOf(parsed.value, distanceUnitNamed(parsed.unit ?? '') ?? headed);
  };
}

export const unitlessDistanceNotices = (patches: readonly Patch[]): Remark[] =>
  patches
    .filter((patch) => patch.field === 'distance' && !distanceUnitOf(patch))
    .flatMap((patch) => firstCell([patch], (cell) => /^[\d.,\s]+$/.test(textOf(cell))) ?? [])
    .map(({ where }) => ({ message: saidAt(where, say('import.guess.km')) }));
