/** Every route with its time, for `soonest times`. There may be millions, so they come in batches. */
import { Refusal } from '@shared/errors';
import type { ExportOptions } from '@shared/export-options';
import { LIMITS } from '@shared/limits';
import { say } from '@shared/messages/say';
import { sayChartLeftOut } from '@shared/problem/chart';
import { fieldLength, routeOf, valueAt, type Problem } from '@shared/problem/problem';
import { fixedNames } from '@shared/problem/names';
import { absenceOf, type Absence } from '@shared/times/absence';
import { itinerariesOf, type Itinerary } from '@shared/times/itineraries';
import { sourceOf } from '@shared/times/sources';
import { withCreditColumn } from './credit';
import { csvFile, delimitedText } from './csv';
import type { Exported } from './export-file';
import type { NamedTable, TableCell } from './table-cells';
import { itineraryColumns } from './itinerary-columns';

const BATCH = 20_000;
/** The most rows that an Excel sheet holds below its heading. */
const MOST_ROWS = 2 ** 20 - 1;
const SHEET = 'Routes';

export interface RouteLine {
  readonly from: string;
  readonly to: string;
  /** NaN if the route has no time, in which case `reason` says why. */
  readonly time: number;
  readonly itinerary: Itinerary;
  readonly reason: Absence | null;
}

export function* routeBatches(problem: Problem, size = BATCH): Generator<RouteLine[]> {
  const { suppliers, consumers } = fixedNames(problem);
  const count = fieldLength(problem, 'time');
  for (let first = 0; first < count; first += size) {
    // Each batch gets a new lookup, so that the cached searches from earlier suppliers can be freed.
    const itineraryOf = itinerariesOf(problem);
    const batch: RouteLine[] = [];
    for (let cell = first; cell < Math.min(count, first + size); cell++) {
      const route = routeOf(problem, cell);
      batch.push({
        from: suppliers[route.from],
        to: consumers[route.to],
        time: valueAt(problem, 'time', cell),
        itinerary: itineraryOf(route),
        reason: absenceOf(problem, route),
      });
    }
    yield batch;
  }
}

export async function exportRoutes(problem: Problem, options: ExportOptions): Promise<Exported> {
  const { timeFormat } = problem.settings;
  const extra = itineraryColumns({
    via: sourceOf(problem)?.usesLegs ?? false,
    km: true,
    mode: problem.network?.legs.some(({ mode }) => mode) ?? false,
  });
  const header = ['from', 'to', 'time', ...extra.headings, 'source', 'reason'];
  const row = ({ from, to, time, itinerary, reason }: RouteLine): TableCell[] => [
    from,
    to,
    reason ? { mark: '-' } : { time },
    ...extra.cells(itinerary),
    itinerary.source,
    reason,
  ];
  const warnings = [sayChartLeftOut(problem)].filter(Boolean);
  if (options.format === 'csv') {
    const text = (rows: NamedTable['rows'], first: number): string =>
      delimitedText([{ name: SHEET, rows: withCreditColumn(problem, rows, first) }], timeFormat, options);
    const parts = [csvFile(text([header], 0))];
    let written = 1;
    for (const batch of routeBatches(problem)) {
      parts.push(Buffer.from(text(batch.map(row), written)));
      written += batch.length;
    }
    return { bytes: Buffer.concat(parts), warnings };
  }
  const count = fieldLength(problem, 'time');
  const limit = Math.min(MOST_ROWS, Math.floor(LIMITS.exportedWorkbookCells / header.length));
  if (count > limit) throw new Refusal(say('export.tooManyRoutes', { count, limit }));
  const { xlsxFile } = await import('./xlsx');
  const rows = [header, ...[...routeBatches(problem)].flat().map(row)];
  return { bytes: await xlsxFile(problem, [{ name: SHEET, rows }]), warnings };
}
