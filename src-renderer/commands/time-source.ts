/** Choosing where the times come from. Each choice is one step of the history. */
import { say } from '@shared/messages/say';
import { withoutChartTimes } from '@shared/problem/chart';
import { cellsEdit, type Edit } from '@shared/problem/edits';
import type { Side } from '@shared/problem/fields';
import { emptyValues, fieldLength, type Problem, type Times } from '@shared/problem/problem';
import { typedTime } from '@shared/problem/source-edits';
import { CLOSED } from '@shared/times/estimates';
import { withSource, hasDistancesOfUnknownUnit } from '@shared/times/set-source';
import { markOfTyped } from '@shared/values/arithmetic';
import { parseNumber } from '@shared/values/numbers';
import { withPart } from '../grid/entries';
import { app } from '../state/app.svelte';
import { doc } from '../state/document.svelte';

/** The number in a typed text, or NaN if the text is not a number. */
export const typedNumber = (text: string): number =>
  parseNumber(text.trim(), markOfTyped(text, app.decimalMark));

export const isSpeed = (speed: number): boolean => speed > 0 && Number.isFinite(speed);

/**
 * How many routes have a typed time. A table of distances has none, as its numbers are about to become the
 * km.
 */
export const countTypedTimes = (problem: Problem): number =>
  problem.settings.measure === 'time'
    ? (problem.values.time?.reduce(
        (count, _, cell) => count + Number(typedTime(problem, cell) < CLOSED),
        0,
      ) ?? 0)
    : 0;

/** Typed dashes are kept when the times are cleared, as they close their routes whatever the source. */
export function sourceEdits(problem: Problem, times: Times | undefined, clearsTyped: boolean): Edit[] {
  const { settings, values } = problem;
  if (!times) return [{ kind: 'settings', settings: withPart(settings, 'times', undefined) }];
  const edits = withSource(
    clearsTyped ? { ...problem, chart: undefined, values: { ...values, time: undefined } } : problem,
    times,
  );
  if (!clearsTyped) return edits;
  const indices = new Int32Array(fieldLength(problem, 'time'))
    .map((_, cell) => cell)
    .filter((cell) => typedTime(problem, cell) < CLOSED);
  return [
    { ...cellsEdit('time', []), indices, values: emptyValues(indices.length) },
    ...withoutChartTimes(problem),
    ...edits,
  ];
}

/** Makes the edits that give the document a source of times, and warns if its distances were only assumed to be km. */
export function applySourceEdits(edits: readonly Edit[]): void {
  const hadUnknownUnit = hasDistancesOfUnknownUnit(doc.problem);
  doc.change(edits);
  if (hadUnknownUnit && doc.problem.settings.times) app.warn(say('times.distancesTakenAsKm'));
}

/**
 * The cells of the routes with no time. In a typed table such a route is closed. Once there is a source, the
 * route gets an estimate unless it is given a dash.
 */
export const routesWithoutTime = ({ typed, values: { time }, bad }: Problem): number[] =>
  typed || !time ? [] : [...time.keys()].filter((cell) => Number.isNaN(time[cell]) && !bad.time?.has(cell));

export const closingEdit = (cells: readonly number[]): Edit =>
  cellsEdit(
    'time',
    cells.map((cell) => [cell, CLOSED]),
  );

export function swapEdit(side: Side, index: number): Edit {
  const place = doc.problem[side][index];
  return {
    kind: 'place',
    side,
    index,
    place: { ...place, latitude: place.longitude, longitude: place.latitude },
  };
}
