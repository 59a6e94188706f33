/** The choices that an export or a printout can be given. */
import type { DecimalMark } from './values/numbers';
import type { Reader } from './messages/for-reader';

export const REPORTS = ['plan', 'suppliers', 'consumers', 'drivers'] as const;
export const PAPERS = ['a4', 'letter'] as const;
export const ORIENTATIONS = ['portrait', 'landscape'] as const;
export const FORMATS = ['csv', 'xlsx', 'pdf', 'geojson', 'gpx'] as const;
export const CSV_SEPARATORS = ['comma', 'semicolon', 'tab'] as const;

export type Format = (typeof FORMATS)[number];

export interface PageOptions {
  readonly paper: (typeof PAPERS)[number];
  readonly orientation: (typeof ORIENTATIONS)[number];
}

export interface CsvOptions {
  readonly separator: (typeof CSV_SEPARATORS)[number];
  readonly decimal: DecimalMark;
}

export interface ExportOptions extends PageOptions, CsvOptions, Reader {
  readonly format: Format;
  /** `steps` is the worked solution; `problem` and the templates need no plan. */
  readonly content: (typeof REPORTS)[number] | 'steps' | 'problem' | 'template' | 'placesTemplate';
  /** For loading and drivers' sheets: only this supplier's. */
  readonly supplier?: number;
  /** For GPX: only the vehicle at this position in the schedule. */
  readonly vehicle?: number;
  /** For loading and drivers' sheets: only the vehicles whose day has changed since it was handed out. */
  readonly onlyRevised?: boolean;
  /** For the worked solution: start from the current plan. */
  readonly fromCurrent?: boolean;
  /** For the worked solution: the product's position. */
  readonly product?: number;
}

/** Where the comma marks decimals, Excel expects semicolons between cells. */
export const csvOptionsFor = (decimal: DecimalMark): CsvOptions => ({
  decimal,
  separator: decimal === ',' ? 'semicolon' : 'comma',
});

/** Whether the export shows the roads, if the map is at hand. */
export const drawsRoads = ({ format, content }: Pick<ExportOptions, 'format' | 'content'>): boolean =>
  format === 'geojson' || format === 'gpx'
    ? content !== 'problem'
    : format === 'pdf' && (content === 'plan' || content === 'drivers');

export type ExportProgress = (stage: string) => void;
