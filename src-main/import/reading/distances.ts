/** Distances are held in km, whatever they were written in. */
import type { Remark } from '@shared/import/overrides';
import { say } from '@shared/messages/say';
import { valueOrReason } from '@shared/values/cell-values';
import { denoise } from '@shared/values/exact';
import type { DecimalMark } from '@shared/values/numbers';
import type { Reason } from '@shared/values/reasons';
import { distanceUnitNamed } from '@shared/values/words';
import { saidAt, textOf, type Cell } from '../sheets/sheet';
import { firstCell, type Patch } from './patches';
import { readCell } from './read-cell';

const KM_IN: Record<string, number> = {
  km: 1,
  m: 0.001,
  mi: 1.609344,
  nmi: 1.852,
  yd: 0.0009144,
  ft: 0.0003048,
};

/** As its heading or a title says. "Mileage" is in miles. */
function distanceUnitOf({ heading, table }: Patch): string | undefined {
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
  const writing = {
    wanted: 'distance',
    mark,
    pointedClock: false,
    packedClock: false,
    minutesAndSeconds: false,
  } as const;
  return (cell) => {
    const parsed = readCell(cell, writing);
    if (parsed.kind !== 'number') return valueOrReason('plain', parsed, 'distance');
    const factor = KM_IN[distanceUnitNamed(parsed.unit ?? '') ?? headed ?? 'km'];
    return factor === 1 ? parsed.value : denoise(parsed.value * factor);
  };
}

export const unitlessDistanceNotices = (patches: readonly Patch[]): Remark[] =>
  patches
    .filter((patch) => patch.field === 'distance' && !distanceUnitOf(patch))
    .flatMap((patch) => firstCell([patch], (cell) => /^[\d.,\s]+$/.test(textOf(cell))) ?? [])
    .map(({ where }) => ({ message: saidAt(where, say('import.guess.km')) }));
