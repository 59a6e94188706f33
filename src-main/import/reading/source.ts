/** Gives a problem the source of its times, and the times that follow from it. */
import type { Overrides } from '@shared/import/overrides';
import { listed, say } from '@shared/messages/say';
import { TIME_FIELDS } from '@shared/problem/fields';
import {
  fieldLength,
  USUAL_DETOUR,
  type Problem,
  type Times,
  type TimeSource,
} from '@shared/problem/problem';
import { isLocated } from '@shared/problem/entries';
import { hubsOf } from '@shared/times/chains';
import { updateEstimates } from '@shared/times/estimates';
import { fieldsIn, type Table } from '../layout/table';
import type { Findings } from './findings';
import type { ValueReader } from './values';

/** Once times have a source, distances and costs that stood in for times are read as distances and costs again. */
export function withOwnMeasures(tables: readonly Table[]): Table[] {
  return tables.map((table) => {
    const { measure } = table;
    if (!measure || measure === 'time') return table;
    const notices = table.notices.filter(({ override }) => override !== 'timeUnit' && override !== 'speed');
    if (table.kind === 'matrix') return { ...table, notices, layer: measure, measure: undefined };
    const { time, ...columns } = table.columns;
    return { ...table, notices, columns: { ...columns, [measure]: time }, measure: undefined };
  });
}

/** Beside a table of times, distances and coordinates give times only if a speed is given. */
export function sourceForTables(
  tables: readonly Table[],
  hasCoordinates: boolean,
  { speed, byMap }: Overrides,
): TimeSource | undefined {
  const [main] = tables;
  if (main.kind === 'list' && main.needsSpeed) return 'distance';
  // Any source will do, as the map replaces it later. With a source, a dash (no route) is kept apart from an empty
  // cell (to be estimated).
  if (byMap === 'given' && main.measure !== 'cost') return 'line';
  if (speed === undefined) return undefined;
  if (main.measure === 'distance' || tables.flatMap(fieldsIn).includes('distance')) return 'distance';
  return hasCoordinates ? 'line' : undefined;
}

export const timesBy = (source: TimeSource, { speed, detour }: Overrides): Times => ({
  source,
  speed: speed ?? null,
  detour: detour ?? USUAL_DETOUR,
});

/** Marks each filled cell of times as typed, even a dash, and estimates the other times from the source. */
export function estimateTheRest(problem: Problem, values: ValueReader, findings: Findings): void {
  const { settings } = problem;
  const typed = new Uint8Array(fieldLength(problem, 'time'));
  for (const cell of values.cellsGiven('time')) typed[cell] = Number(!values.isEmpty('time', cell));
  problem.typed = typed;
  const legs = problem.network?.legs ?? [];
  const hasTypedTimes = Boolean(problem.values.time) || legs.some(({ time }) => time !== undefined);
  // Estimates are in hours, unless typed times set another unit.
  if (settings.timeFormat === 'plain' && !hasTypedTimes) {
    const hasBareTimes =
      TIME_FIELDS.some((field) => problem.values[field]) ||
      problem.network?.hubs.some(({ handling }) => handling !== undefined);
    if (hasBareTimes) findings.notices.push({ message: say('import.guess.hours'), override: 'timeUnit' });
    problem.settings = { ...settings, timeFormat: hasBareTimes ? 'hours' : 'clock' };
  }
  updateEstimates(problem);
}

/** The parts of the import's summary that are about legs and coordinates. */
export function sourceSummary(problem: Problem): string[] {
  const { legs = [] } = problem.network ?? {};
  const hubs = hubsOf(problem).map(({ name }) => name);
  const located = [...problem.suppliers, ...problem.consumers].filter(isLocated).length;
  return [
    ...(problem.network
      ? [say('import.read.legs', { count: legs.length, hubs: listed(hubs) || 'none' })]
      : []),
    ...(located > 0 ? [say('import.read.coordinates', { count: located })] : []),
  ];
}
