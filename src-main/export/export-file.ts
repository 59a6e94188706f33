/** The exporter's entry points. Each format's library is loaded only when that format is asked for. */
import { Refusal } from '@shared/errors';
import {
  drawsRoads,
  type ExportOptions,
  type ExportProgress,
  type PageOptions,
} from '@shared/export-options';
import { LIMITS } from '@shared/limits';
import { currentLanguage, listed, quoted, say } from '@shared/messages/say';
import type {} from '@shared/plan/plan';
import { soleProduct } from '@shared/plan/product-wording';
import type { Answer } from '@shared/plan/schedule';
import type { Walkthrough } from '@shared/plan/walkthrough';
import { sayChartLeftOut } from '@shared/problem/chart';
import { SIDES } from '@shared/problem/fields';
import type { Problem } from '@shared/problem/problem';
import { hasSeveralProducts } from '@shared/problem/products';
import type { RoadPicture } from '@shared/roads/picture';
import { roadsOf } from '@shared/roads/matrix';
import { roadNotes } from '@shared/roads/wording';
import { hubsOf } from '@shared/times/chains';
import { localDate } from '@shared/values/local-time';
import type { DecimalMark } from '@shared/values/numbers';
import { showDate } from '@shared/values/clock-times';
import { forReader, type Reader } from '@shared/messages/for-reader';
import { COPYRIGHT_PAGE, mapCredit, usesMapData } from '@shared/roads/credit';
import type { Content } from 'pdfmake/interfaces';
import { creditTables, withCreditColumn } from './credit';
import { csvFile, delimitedText } from './csv';
import { geojsonFile } from './geojson';
import { gpxFile } from './gpx';
import { productPlanTable } from './product-plan-table';
import { driverSheets } from './pdf/driver-sheets';
import { contentWidth, LONGEST_TEXT } from './pdf/page';
import { detailsOnSheets, placeSheets } from './pdf/place-sheets';
import { planReport } from './pdf/plan-report';
import type { Rendered } from './pdf/render';
import { workedSolution } from './pdf/worked-solution';
import { buildReport, titleOf, type Report } from './report';
import { networkTables } from './source-tables';
import type { NamedTable } from './table-cells';
import { planTable, problemTables, shipmentTable } from './tables';
import { placesTemplate, tableTemplate, templateProblem } from './templates';
import { tripTable } from './trip-table';

export type Exported = Rendered;

/** Tables are read back by Soonest and by scripts, so they are the same in every language. */
const FOR_PROGRAMS: Reader = { language: 'en' };

/** The most cells in a plan table. A larger table is nearly all empty, and would double the file's size. */
const LARGEST_PLAN_TABLE = 250_000;

interface Extras {
  /** The roads to draw. Without them, a map shows routes as straight lines. */
  readonly roads?: RoadPicture;
  /** Called before each stage of the export. */
  readonly progress?: ExportProgress;
  /** Called before each page of a PDF, which may have thousands. Defaults to `progress`. */
  readonly onPage?: ExportProgress;
}

export async function exportPlan(
  problem: Problem,
  answer: Answer,
  options: ExportOptions,
  extras: Extras = {},
): Promise<Exported> {
  const { roads, progress } = extras;
  progress?.(say('export.stage.gathering'));
  if (options.format === 'gpx') return gpxFile(problem, answer, options, roads?.ways);
  const report = forReader(options.format === 'pdf' ? options : FOR_PROGRAMS, () =>
    buildReport(problem, answer),
  );
  const lacksClock = problem.settings.start && !report.clockAt && options.format !== 'geojson';
  const warnings = [
    ...(roadsOf(problem) && drawsRoads(options) && !roads ? [say('export.noRoads')] : []),
    ...(lacksClock ? [say('export.noClock', { measure: report.measure })] : []),
  ];
  const file = await PLAN_WRITERS[options.format](report, options, extras);
  return { bytes: file.bytes, warnings: [...warnings, ...file.warnings] };
}

type PlanWriter = (report: Report, options: ExportOptions, extras: Extras) => Exported | Promise<Exported>;

const PLAN_WRITERS: Record<Exclude<ExportOptions['format'], 'gpx'>, PlanWriter> = {
  geojson: (report, _, { roads }) => geojsonFile(report.problem, report, roads?.ways),
  csv: planCsv,
  xlsx: planWorkbook,
  pdf: planPdf,
};

function planCsv(report: Report, options: ExportOptions): Exported {
  const { answer } = report;
  const { name, rows } = forReader(FOR_PROGRAMS, () =>
    answer.kind === 'schedule' ? tripTable(report, answer) : shipmentTable(report),
  );
  const table = { name, rows: withCreditColumn(report.problem, rows) };
  return {
    bytes: csvFile(delimitedText([table], report.problem.settings.timeFormat, options)),
    warnings: [],
  };
}

async function planWorkbook(report: Report, options: ExportOptions, { progress }: Extras): Promise<Exported> {
  const { problem, answer } = report;
  refuseLargeWorkbook(problem);
  const small = problem.suppliers.length * problem.consumers.length <= LARGEST_PLAN_TABLE;
  const loads = forReader(FOR_PROGRAMS, () =>
    hasSeveralProducts(problem) ? productPlanTable(report, LARGEST_PLAN_TABLE) : small && planTable(report),
  );
  const noLoads = hasSeveralProducts(problem) ? 'export.noPlanTableOfProduct' : 'export.noPlanTable';
  progress?.(say('export.stage.workbook'));
  const { xlsxFile } = await import('./xlsx');
  const tables = forReader(FOR_PROGRAMS, () => [
    ...(answer.kind === 'schedule' ? [tripTable(report, answer)] : []),
    shipmentTable(report),
    ...(loads ? [loads] : []),
    ...problemTables(problem),
    ...networkTables(problem),
  ]);
  // Only the summary sheet is in the reader's language, so it needs a second report if the language or the
  // decimal mark differs.
  const isAlike =
    (options.language ?? currentLanguage()) === FOR_PROGRAMS.language && options.reportMark !== ',';
  const forSummary = isAlike ? report : forReader(options, () => buildReport(problem, answer));
  return {
    bytes: await xlsxFile(problem, tables, options, forSummary),
    warnings: [...(loads ? [] : [say(noLoads, { limit: LARGEST_PLAN_TABLE })]), ...chartWarnings(problem)],
  };
}

async function planPdf(report: Report, options: ExportOptions, extras: Extras): Promise<Exported> {
  const { roads, progress, onPage = progress } = extras;
  const width = contentWidth(options);
  const isForDrivers = options.content === 'drivers';
  // A driver's sheet prints the same addresses and notes as the depot's loading sheet.
  const side = isForDrivers ? 'suppliers' : SIDES.find((each) => each === options.content);
  const only = side === 'suppliers' ? options.supplier : undefined;
  const content = forReader(options, () => {
    if (isForDrivers) return driverSheets(report, width, only, roads, options.onlyRevised);
    return side
      ? placeSheets(report, side, width, only, options.onlyRevised)
      : planReport(report, width, roads);
  });
  const details = side ? detailsOnSheets(report, side, only) : [];
  const cut = details.filter(({ length }) => length > LONGEST_TEXT).map(quoted);
  const cutWarnings =
    cut.length > 0 ? [say('export.cutShort', { limit: LONGEST_TEXT, texts: listed(cut) })] : [];
  progress?.(say('export.stage.layout', { count: report.answer.shipments.length }));
  const pdf = await pdfOf(report.problem, content, options, details, onPage);
  return { bytes: pdf.bytes, warnings: [...cutWarnings, ...pdf.warnings] };
}

const chartWarnings = (problem: Problem): string[] => [sayChartLeftOut(problem)].filter(Boolean);

/** Exports the problem, or a blank template if `given` is null. */
export async function exportProblem(given: Problem | null, options: ExportOptions): Promise<Exported> {
  const problem = given ?? templateProblem();
  const tables = (): NamedTable[] =>
    given
      ? forReader(FOR_PROGRAMS, () => [
          ...problemTables(given),
          ...(options.format === 'xlsx' ? networkTables(given) : creditTables(given)),
        ])
      : forReader(options, options.content === 'placesTemplate' ? placesTemplate : tableTemplate);
  if (options.format === 'geojson') return geojsonFile(problem);
  if (options.format !== 'xlsx') {
    return {
      bytes: csvFile(delimitedText(tables(), problem.settings.timeFormat, options)),
      warnings: chartWarnings(problem),
    };
  }
  refuseLargeWorkbook(problem);
  const { xlsxFile } = await import('./xlsx');
  return { bytes: await xlsxFile(problem, tables(), options), warnings: chartWarnings(problem) };
}

export function exportWalkthrough(
  problem: Problem,
  walkthrough: Walkthrough,
  options: PageOptions & Reader,
): Promise<Exported> {
  const content = forReader(options, () =>
    workedSolution(problem, showDate(localDate(new Date())), walkthrough, contentWidth(options)),
  );
  return pdfOf(problem, content, options);
}

export const planForClipboard = (problem: Problem, answer: Answer, decimal: DecimalMark): string =>
  delimitedText(
    [forReader(FOR_PROGRAMS, () => shipmentTable(buildReport(problem, answer)))],
    problem.settings.timeFormat,
    {
      separator: 'tab',
      decimal,
    },
  );

async function pdfOf(
  problem: Problem,
  content: Content[],
  page: PageOptions & Reader,
  details: readonly string[] = [],
  progress?: ExportProgress,
): Promise<Exported> {
  const { renderPdf } = await import('./pdf/render');
  const { suppliers, consumers, settings } = problem;
  return renderPdf(
    forReader(page, () => ({
      title: titleOf(problem),
      credit: usesMapData(problem) ? `${mapCredit(problem)} ${COPYRIGHT_PAGE}` : '',
    })),
    content,
    page,
    [
      settings.title,
      soleProduct(problem)?.unit ?? '',
      ...[...suppliers, ...consumers].map(({ name }) => name),
      ...(problem.vehicles ?? []).flatMap(({ name, driver = '', off }) => (off ? [] : [name, driver])),
      ...(hasSeveralProducts(problem) ? problem.products : []).flatMap(({ name, unit, off }) =>
        off ? [] : [name, unit],
      ),
      ...new Set([
        ...hubsOf(problem).map(({ name }) => name),
        ...(problem.network?.legs ?? []).map(({ mode = '' }) => mode),
      ]),
      ...roadNotes(problem, []),
      ...details,
    ],
    progress,
  );
}

/** Roughly the cells in a row of a product list: the place or the route, the product and the value. */
const CELLS_IN_A_ROW_OF_PRODUCTS = 4;

function refuseLargeWorkbook(problem: Problem): void {
  const { suppliers, consumers, values, products } = problem;
  const rowsOfLists = (hasSeveralProducts(problem) ? products : [])
    .flatMap(({ listed: cells }) => Object.values(cells))
    .reduce((sum, each) => sum + (each?.size ?? 0), 0);
  const { max, min } = products[0].values;
  const matrices = 1 + [values.cost, max, min].filter(Boolean).length;
  const cells = CELLS_IN_A_ROW_OF_PRODUCTS * rowsOfLists + suppliers.length * consumers.length * matrices;
  if (cells <= LIMITS.exportedWorkbookCells) return;
  throw new Refusal(say('export.tooManyCells', { cells, limit: LIMITS.exportedWorkbookCells }));
}
