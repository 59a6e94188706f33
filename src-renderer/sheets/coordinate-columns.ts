/** The latitude and longitude columns of a list of places. */
import { say } from '@shared/messages/say';
import { numberOf } from '@shared/problem/entries';
import type { Side } from '@shared/problem/fields';
import type { Problem } from '@shared/problem/problem';
import { townOf } from '@shared/roads/matrix';
import { COORDINATES } from '@shared/times/source-faults';
import { sourceOf } from '@shared/times/sources';
import type { Coordinate } from '@shared/values/coordinates';
import { sayBadValue } from '@shared/values/reasons';
import { detailCell, textAt } from '../grid/cells';
import type { CellLook } from '../grid/sheet';
import { planning } from '../state/planning.svelte';
import { doubtsIn } from '../state/sources';
import { fittedTo } from './columns';
import type { ListColumn } from './list';

/** Room for seven decimals and the mark of a doubt. */
const NARROWEST = 112;

export const usesCoordinates = (problem: Problem, side: Side): boolean =>
  Boolean(sourceOf(problem)?.usesCoordinates) ||
  problem[side].some((place) => COORDINATES.some((each) => place[each] !== undefined));

export function coordinateColumn(problem: Problem, side: Side, coordinate: Coordinate): ListColumn<number> {
  const heading = say(`sheet.heading.${coordinate}`);
  const copied = (index: number): string => textAt(problem, detailCell(side, index, coordinate));
  const look = (index: number): CellLook => {
    const { [coordinate]: entry, off } = problem[side][index];
    const found = planning.faultIn({ field: side, index });
    const isMissing = entry === undefined && found?.coordinate !== undefined;
    const town = townOf(problem[side][index]);
    const doubt = doubtsIn(problem).find((each) => each.side === side && each.index === index);
    return {
      kind: 'entry',
      text: copied(index),
      isOff: off,
      fault:
        typeof entry === 'object' ? sayBadValue(entry) : isMissing || found?.spot ? found.message : undefined,
      isMissing,
      isDoubtful: doubt !== undefined,
      isEstimate: town !== null,
      note: doubt?.message ?? (town === null ? say('sheet.coordinateNote') : say('sheet.foundAt', { town })),
    };
  };
  return {
    key: coordinate,
    heading,
    width: () => fittedTo(heading, [...problem[side].keys()], (index) => `≈ ${copied(index)}`, NARROWEST),
    value: (index) => numberOf(problem[side][index][coordinate]),
    cell: (index) => detailCell(side, index, coordinate),
    look,
    copied,
  };
}
