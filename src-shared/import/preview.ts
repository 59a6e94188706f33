/** What the window shows of an import before the user accepts it. */
import type { Side } from '../problem/fields';
import type { TimeFormat } from '../problem/problem';
import type { DecimalMark } from '../values/numbers';
import type { Encoding, Question, Remark, Role, Separator, TableKind } from './overrides';

export interface PreviewCell {
  readonly text: string;
  readonly role: Role | null;
  /** How the text was read, where that differs from how it looks. */
  readonly readAs?: string;
  readonly isNoRoute?: boolean;
  readonly fault?: string;
}

/** A large sheet is shown by its edges and its faults, so the positions may have gaps. */
export interface PreviewSheet {
  readonly name: string;
  readonly used: boolean;
  readonly rows: readonly { readonly position: number; readonly role: Role | null }[];
  readonly columns: readonly { readonly position: number; readonly role: Role | null }[];
  readonly cells: readonly (readonly PreviewCell[])[];
}

export interface PreviewColumn {
  /** The column's position in its sheet. */
  readonly position: number;
  /** What a `ColumnOverride` calls the column. */
  readonly heading: string;
  /** Null for a column that is not used. */
  readonly role: Role | null;
  /** The first few values. */
  readonly samples: readonly string[];
}

/** One table of the files, with what it was taken for. */
export interface PreviewTable {
  /** The position of its sheet in `Preview.sheets`. */
  readonly sheet: number;
  /** What a `KindOverride` or a `ColumnOverride` calls the table. */
  readonly name: string;
  readonly kind: TableKind;
  /** Whether the user has said so. */
  readonly isChosen: boolean;
  /** The fields that a list of this kind can have. Empty for a matrix, and for a table that is skipped. */
  readonly fields: readonly { readonly role: Role; readonly isNeeded: boolean }[];
  readonly columns: readonly PreviewColumn[];
}

export interface Preview {
  readonly tables: readonly PreviewTable[];
  readonly files: readonly string[];
  readonly sheets: readonly PreviewSheet[];
  readonly guessed: {
    readonly sheet: number;
    readonly range: string | null;
    /** Null for a list of routes. */
    readonly rows: Side | null;
    /** Null for a workbook. */
    readonly encoding: Encoding | null;
    readonly separator: Separator | null;
    readonly decimal: DecimalMark;
    readonly timeFormat: TimeFormat;
    /** Whether the files have distances or coordinates from which a speed would give times. */
    readonly takesSpeed: boolean;
    readonly hasReadyOrDue: boolean;
  };
  /** Null when no problem could be read. */
  readonly totals: {
    readonly suppliers: number;
    readonly consumers: number;
    readonly routes: number;
    /** With several products, the supply and the demand mean nothing. */
    readonly products: number;
    readonly vehicles: number;
    readonly supply: number;
    readonly demand: number;
  } | null;
  /** Faults of one kind share an entry. */
  readonly faults: readonly Remark[];
  readonly faultCount: number;
  readonly question: Question | null;
  readonly notices: readonly Remark[];
  readonly canImport: boolean;
}
