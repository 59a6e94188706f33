/** Finds the file, the sheet and the heading that each --as and --column names, among all the command's files. */
import { basename, parse, resolve } from 'node:path';
import { groupedBy } from '@shared/arrays';
import { Refusal } from '@shared/errors';
import { splitTableName } from '@shared/import/addresses';
import type { Overrides } from '@shared/import/overrides';
import { listed, quoted, say } from '@shared/messages/say';
import { sentences } from '@shared/plan/wording';
import { nameKey } from '@shared/problem/names';
import { nearestNames } from '@shared/values/likeness';
import { cellsIn } from '../import/sheets/rows';
import { textOf, type Sheet } from '../import/sheets/sheet';
import type { ListFlags } from './list-flags';

const LISTED_SHEETS = 12;
const ROWS_WITH_HEADINGS = 15;
const COLUMN_LETTERS = /^[A-Z]{1,2}$/;

export type ListOverrides = Pick<Overrides, 'kinds' | 'columns'>;

export interface GivenFile {
  readonly path: string;
  readonly sheets: readonly Sheet[];
  /** The problem's files are read together, and each update by itself. */
  readonly isUpdate: boolean;
}

/** A file, with the importer's name for the part of it that is meant. */
interface Found {
  readonly file: GivenFile;
  readonly sheet: string;
}

export const givenFiles = (
  paths: readonly string[],
  sheets: readonly Sheet[],
  isUpdate: boolean,
): GivenFile[] =>
  paths.map((path, k) => {
    // A second file of the same name goes by its whole path.
    const isSecond = paths.slice(0, k).some((other) => basename(other) === basename(path));
    return {
      path,
      isUpdate,
      sheets: sheets.filter(({ file }) => file === (isSecond ? path : basename(path))),
    };
  });

/** Each way to cut a text at a `!`, with the longest first part first. */
const cutsOf = (text: string): [before: string, after: string][] =>
  [...text.matchAll(/!/g)].reverse().map(({ index }) => [text.slice(0, index), text.slice(index + 1)]);

/** "Orders!A1:C9" gives "Orders" and "!A1:C9". */
export function splitRange(name: string): [sheet: string, range: string] {
  const { sheet } = splitTableName(name);
  return [sheet, name.slice(sheet.length)];
}

/** A path means one file. A bare name means every file of that name, unless it is also a path. */
const filesNamed = (files: readonly GivenFile[], name: string): GivenFile[] =>
  [
    (path: string) => resolve(path) === resolve(name),
    (path: string) => nameKey(basename(path)) === nameKey(name),
    (path: string) => nameKey(parse(path).name) === nameKey(name),
  ]
    .map((matches) => files.filter(({ path }) => matches(path)))
    .find((found) => found.length > 0) ?? [];

const wholeFile = (file: GivenFile): Found => ({ file, sheet: file.sheets[0].file });

const sheetsCalled = (files: readonly GivenFile[], wanted: string): Found[] =>
  files.flatMap((file) =>
    file.sheets
      .filter(({ name }) => name !== null && nameKey(name) === nameKey(wanted))
      .map((sheet) => ({ file, sheet: `${sheet.file}!${sheet.name}` })),
  );

function tablesNamed(files: readonly GivenFile[], target: string): Found[] {
  const [name, range] = splitRange(target);
  const found = [
    ...cutsOf(name).map(([file, sheet]) => sheetsCalled(filesNamed(files, file), sheet)),
    // "Orders" is a sheet of that name before it is Orders.xlsx.
    sheetsCalled(files, name),
    filesNamed(files, name).map(wholeFile),
  ].find((each) => each.length > 0);
  return (found ?? []).map(({ file, sheet }) => ({ file, sheet: sheet + range }));
}

function sayNoSuchTable(files: readonly GivenFile[], target: string): string {
  const names = files.flatMap(({ sheets }) =>
    sheets.map(({ file, name }) => (name === null ? file : `${file}!${name}`)),
  );
  return say('cli.noSuchTable', { name: target, names: listed(names, LISTED_SHEETS) });
}

/** Whether any cell has the heading. In `Status:Parked` the heading ends at the colon. */
function hasHeading({ sheets }: GivenFile, heading: string): boolean {
  const keys = [heading, heading.replace(/:[^:]*$/, '')].map(nameKey).filter(Boolean);
  return sheets.some(({ rows }) =>
    rows.present().some((row) => cellsIn(rows, row).some((cell) => keys.includes(nameKey(textOf(cell))))),
  );
}

function sayNoSuchHeading(files: readonly GivenFile[], heading: string): string {
  const cells = files
    .flatMap(({ sheets }) => sheets)
    .flatMap(({ rows }) =>
      rows
        .present()
        .slice(0, ROWS_WITH_HEADINGS)
        .flatMap((row) => cellsIn(rows, row)),
    );
  const texts = [...new Set(cells.map(textOf))].filter(Boolean);
  const nearest = listed(nearestNames(texts)(heading).map((index) => quoted(texts[index])));
  const [file] = cutsOf(heading).at(0) ?? [];
  return sentences(
    say('cli.noSuchHeading', { heading: quoted(heading) }),
    nearest && say('cli.nearestHeadings', { nearest }),
    file && sayNoSuchTable(files, file),
  );
}

function columnsNamed(files: readonly GivenFile[], target: string): (Found & { heading: string })[] {
  for (const [table, heading] of cutsOf(target)) {
    const found = heading ? tablesNamed(files, table) : [];
    if (found.length > 0) return found.map((each) => ({ ...each, heading }));
  }
  const headed = files.filter((file) => hasHeading(file, target));
  if (headed.length > 0) return headed.map((file) => ({ ...wholeFile(file), heading: target }));
  if (!COLUMN_LETTERS.test(target)) throw new Refusal(sayNoSuchHeading(files, target));
  if (files.length > 1) throw new Refusal(say('cli.lettersNeedFile', { letters: target }));
  return [{ ...wholeFile(files[0]), heading: target }];
}

/**
 * Returns the overrides for the update at a path, or for the problem's files if there is no path. A flag that
 * names nothing is refused at once, or its slip would show only as some other fault.
 */
export function shareOutListFlags(
  { as = [], column = [] }: ListFlags,
  given: readonly GivenFile[],
): (updatePath?: string) => ListOverrides {
  const files = given.filter(({ sheets }) => sheets.length > 0);
  if (files.length === 0 && as.length + column.length > 0) throw new Refusal(say('cli.onlyForSheets'));
  const kinds = as.flatMap(({ target, value: kind }) => {
    const found = tablesNamed(files, target);
    if (found.length === 0) throw new Refusal(sayNoSuchTable(files, target));
    return found.map(({ file, sheet }) => ({ file, override: { sheet, kind } }));
  });
  const columns = column.flatMap(({ target, value: role }) =>
    columnsNamed(files, target).map(({ file, sheet, heading }) => ({
      file,
      override: { sheet, heading, role },
    })),
  );
  const ownerOf = ({ file }: { file: GivenFile }): string | undefined =>
    file.isUpdate ? file.path : undefined;
  return (updatePath) => {
    const ownKinds = groupedBy(kinds, ownerOf).get(updatePath);
    const ownColumns = groupedBy(columns, ownerOf).get(updatePath);
    return {
      ...(ownKinds && { kinds: ownKinds.map(({ override }) => override) }),
      ...(ownColumns && { columns: ownColumns.map(({ override }) => override) }),
    };
  };
}
