/** Writes overrides as flags that can be pasted into a shell, and says what each file was taken for. */
import { basename } from 'node:path';
import { groupedBy } from '@shared/arrays';
import type { Overrides } from '@shared/import/overrides';
import type { PreviewTable } from '@shared/import/preview';
import { listed, say } from '@shared/messages/say';
import { nameKey } from '@shared/problem/names';
import { sheetsNamed } from '../import/layout/scope';
import { splitRange, type GivenFile } from './list-targets';

/**
 * Quotes an argument so that it can be pasted into a shell. A Unix shell expands ! and $ inside double
 * quotes, and Windows has no single quotes.
 */
export function argument(text: string): string {
  if (/^(?!=)[\p{L}\p{N}_.:=+-]+$/u.test(text)) return text;
  if (process.platform === 'win32') return `"${text.replaceAll('"', '""')}"`;
  return /[!$`"\\]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}

/** Words things for the files that are read together: the problem's files, or one update. */
export class FlagWriter {
  constructor(
    private readonly files: readonly GivenFile[],
    /** All the spreadsheets of the command, from which these files must be told apart. */
    private readonly allPaths: readonly string[],
  ) {}

  flagsFor({ sheet, range, roles = [], kinds = [], columns = [] }: Overrides): string {
    const [first] = this.files;
    // A role is for an update only if it names the update's file.
    const update = first.isUpdate ? basename(first.path) : undefined;
    const before = (...names: (string | undefined)[]): string =>
      [...new Set(names)].map((name) => (name === undefined ? '' : `${name}!`)).join('');
    const onlyFile = this.files.length === 1 ? this.fileName(first) : undefined;
    return [
      ...(sheet === undefined ? [] : ['--sheet', sheet]),
      ...(range === undefined ? [] : ['--range', range]),
      ...roles.flatMap(({ sheet: on, line, role }) => ['--role', `${before(update, on)}${line}=${role}`]),
      ...kinds.flatMap(({ sheet: on, kind }) => ['--as', `${this.tableName(on)}=${kind}`]),
      ...columns.flatMap(({ sheet: on, heading, role }) => [
        '--column',
        `${before(on === undefined ? onlyFile : this.tableName(on))}${heading}=${role}`,
      ]),
    ]
      .map(argument)
      .join(' ');
  }

  /** A sentence for each kind, so that a workbook of forty sheets still takes one line. */
  takenFor(tables: readonly PreviewTable[]): string {
    return [...groupedBy(tables, ({ kind }) => kind)]
      .map(([kind, some]) =>
        say('cli.takenFor', {
          kind,
          count: some.length,
          files: listed(some.map(({ name }) => this.tableName(name))),
        }),
      )
      .join(' ');
  }

  private fileName({ path }: GivenFile): string {
    const name = basename(path);
    const isShared = this.allPaths.some(
      (other) => other !== path && nameKey(basename(other)) === nameKey(name),
    );
    return isShared ? path : name;
  }

  /** The importer's name for a table, with its file before it. */
  private tableName(name: string): string {
    const [title, range] = splitRange(name);
    const [sheet, another] = sheetsNamed(
      this.files.flatMap(({ sheets }) => sheets),
      title,
    );
    const file = this.files.find(({ sheets }) => sheets.includes(sheet));
    if (!file) return name;
    const isOneOfSeveral = !another && file.sheets.length > 1;
    return `${this.fileName(file)}${isOneOfSeveral ? `!${sheet.name}` : ''}${range}`;
  }
}
