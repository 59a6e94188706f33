/**
 * Restores the source of the times from a workbook that Soonest exported. The workbook's matrix has the times as
 * planned, and other sheets describe the source.
 */
import type { Remark } from '@shared/import/overrides';
import { say } from '@shared/messages/say';
import { SOURCE_LABELS, TABLE_LABELS } from '@shared/plan/workbook-labels';
import type { Entry } from '@shared/problem/entries';
import type { LegNetwork } from '@shared/problem/network';
import type { Field } from '@shared/problem/fields';
import { fieldLength, TIME_SOURCES, USUAL_DETOUR, type Problem } from '@shared/problem/problem';
import { updateEstimates, typedCount } from '@shared/times/estimates';
import { SOURCES } from '@shared/times/sources';
import { entryIn } from '@shared/values/cell-values';
import { readCoordinate } from '@shared/values/coordinates';
import { numberIn } from '../layout/numbers';
import { cellsIn } from '../sheets/rows';
import { cellBeside, textOf, type Cell, type Sheet } from '../sheets/sheet';
import { plainWriting, readCell } from './read-cell';

function networkIn(sheets: readonly Sheet[], { settings }: Problem): LegNetwork | undefined {
  const rowsOf = (name: string): Cell[][] | undefined => {
    const rows = sheets.find((sheet) => sheet.name === name)?.rows;
    return rows?.present().flatMap((row) => (row > 0 ? [cellsIn(rows, row)] : []));
  };
  const entry = (field: Field, cell: Cell = ''): Entry | undefined => {
    const parsed = readCell(cell, plainWriting(field, '.'));
    const value = entryIn(settings.timeFormat, parsed, field, textOf(cell));
    return typeof value === 'object' || value >= 0 ? value : undefined;
  };
  const legs = rowsOf(SOURCE_LABELS.legs)?.map(([from = '', to = '', mode = '', time, km, cost]) => ({
    from: textOf(from),
    to: textOf(to),
    mode: textOf(mode) || undefined,
    time: entry('time', time),
    km: entry('distance', km),
    cost: entry('cost', cost),
  }));
  const hubs = rowsOf(SOURCE_LABELS.hubs)?.map(
    ([name = '', handling, off, latitude = '', longitude = '']) => ({
      name: textOf(name),
      off: off === TABLE_LABELS.yes,
      handling: entry('time', handling),
      latitude: readCoordinate(textOf(latitude), 'latitude'),
      longitude: readCoordinate(textOf(longitude), 'longitude'),
    }),
  );
  return legs && { legs, hubs: hubs ?? [] };
}

/** A time that differs from the source's estimate counts as typed. */
export function restoreSource(problem: Problem, summary: Sheet, sheets: readonly Sheet[]): Remark[] {
  const cell = (label: string): Cell => cellBeside(summary, label);
  const source = TIME_SOURCES.find((each) => each === cell(SOURCE_LABELS.source));
  if (!source) return [];
  // A workbook does not hold the road matrix, so times from a map stay as typed.
  if (SOURCES[source].usesMap) return [{ message: say('import.roadsAsTyped') }];
  const speed = numberIn(cell(SOURCE_LABELS.speed));
  const detour = numberIn(cell(SOURCE_LABELS.detour));
  problem.settings = {
    ...problem.settings,
    times: { source, speed: speed > 0 ? speed : null, detour: detour >= 1 ? detour : USUAL_DETOUR },
  };
  problem.network = networkIn(
    sheets.filter(({ file }) => file === summary.file),
    problem,
  );
  const none = new Uint8Array(fieldLength(problem, 'time'));
  const estimated: Problem = {
    ...problem,
    typed: none,
    values: { ...problem.values, time: undefined, cost: undefined },
  };
  updateEstimates(estimated);
  problem.typed = none.map((_, at) =>
    Number(
      !Object.is(problem.values.time?.[at] ?? NaN, estimated.values.time?.[at] ?? NaN) ||
        problem.bad.time?.has(at),
    ),
  );
  updateEstimates(problem);
  const count = typedCount(problem);
  return count > 0 ? [{ message: say('import.keptAsTyped', { count }) }] : [];
}
