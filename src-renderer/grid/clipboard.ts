/** Cut, copy and paste, as the tab-separated text that spreadsheets exchange. */
import { Refusal } from '@shared/errors';
import { quoted, say } from '@shared/messages/say';
import { guardFormula, unguardFormula } from '@shared/values/formula-guard';
import { decimalMarkOf, formatNumber, parseNumber, type DecimalMark } from '@shared/values/numbers';
import { priorityScale } from '@shared/values/priorities';
import Papa from 'papaparse';
import { app } from '../state/app.svelte';
import { doc } from '../state/document.svelte';
import { holdsText } from './cells';
import { askAboutTimesOfDay } from './clock-question';
import { cursor } from './cursor.svelte';
import { PastedNames } from './pasted-names';
import { forEachCell, type PastedTexts } from './sheet';
import { Writer } from './writing';

/** How many rows and columns of a paste are searched for its decimal mark. */
const SAMPLED = 200;

const asText = (block: PastedTexts): string =>
  `${Papa.unparse(
    block.map((row) => row.map(guardFormula)),
    { delimiter: '\t', newline: '\n' },
  )}\n`;

export function selectionAsText(): string {
  const { sheet, range } = cursor;
  const rows = Array.from({ length: range.bottom - range.top + 1 }, (_, r) =>
    Array.from({ length: range.right - range.left + 1 }, (__, c) =>
      sheet.copiedAt(range.top + r, range.left + c),
    ),
  );
  return asText(rows);
}

function parseBlock(raw: string): string[][] {
  // Spreadsheets put a line break after the last row too, which does not start another row.
  const text = raw.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: '\t', newline: '\n' });
  const rows =
    errors.length > 0 || data.length === 0 ? text.split('\n').map((line) => line.split('\t')) : data;
  return rows.map((row) => row.map(unguardFormula));
}

/** A block that is a table of its own, or an update by name, goes to `importText`. */
export function paste(text: string, importText: (text: string, isUpdate: boolean) => void): void {
  if (text === '') return;
  const pasted = parseBlock(text);
  const { sheet, active } = cursor;
  if (sheet.isForImporter?.(pasted, active)) return importText(text, false);
  const { block, range, skipped } = sheet.place?.(pasted, cursor.range) ?? {
    block: pasted,
    range: cursor.range,
  };

  const height = block.length;
  const width = block.reduce((widest, row) => Math.max(widest, row.length), 0);
  // A block that divides the selection evenly is repeated over it.
  const rows = range.bottom - range.top + 1;
  const columns = range.right - range.left + 1;
  const repeats = rows % height === 0 && columns % width === 0;
  const target = repeats
    ? range
    : { ...range, bottom: range.top + height - 1, right: range.left + width - 1 };

  const { edits, problem, layout, remark } = sheet.roomFor(block, target);
  const inside = {
    ...target,
    bottom: Math.min(target.bottom, layout.rows.count - 1),
    right: Math.min(target.right, layout.columns.count - 1),
  };

  const values = block.slice(0, SAMPLED).flatMap((texts, r) =>
    texts.slice(0, SAMPLED).filter((_, c) => {
      const cell = layout.cellAt(target.top + r, target.left + c);
      return cell && !holdsText(cell);
    }),
  );
  const { mark, doubt } = decimalMarkIn(values);
  const writer = new Writer(problem);
  const textFor = (row: number, column: number): string | undefined =>
    block[(row - target.top) % height].at((column - target.left) % width);
  // Words for priorities are numbered together, so that "critical" stays before "high".
  const priorities: string[] = [];
  forEachCell(layout, { ...inside, bottom: inside.top }, ({ field }, _, column) => {
    if (field === 'priority')
      block.forEach((__, k) => priorities.push(textFor(target.top + k, column) ?? ''));
  });
  const scale = priorityScale(priorities);
  const names = new PastedNames(doc.problem);
  forEachCell(layout, inside, (cell, row, column) => {
    const value = textFor(row, column);
    if (value === undefined || skipped?.includes(column)) return;
    names.note(cell, value);
    writer.write(cell, cell.field === 'priority' ? String(scale(value) ?? value) : value, mark);
  });
  if (names.misplaced !== null) {
    const update = sheet.asUpdate?.(block, target);
    if (!update) throw new Refusal(say('grid.nameIsTaken', { name: quoted(names.misplaced) }));
    return importText(asText(update), true);
  }
  doc.change([...edits, ...writer.edits()]);
  cursor.select(inside);

  const renamed = names.renamed > 0 ? say('grid.renamed', { count: names.renamed }) : '';
  const remarks = [renamed, remark, doubt, writer.refusal].filter(Boolean).join(' ').trim();
  if (inside.bottom < target.bottom || inside.right < target.right)
    app.warn(`${say('grid.pastEdge')} ${remarks}`);
  else if (remarks) app.say(remarks);
  askAboutTimesOfDay(writer);
}

function decimalMarkIn(texts: readonly string[]): { mark: DecimalMark; doubt: string } {
  const marks = texts.map(decimalMarkOf);
  const points = marks.filter((mark) => mark === '.').length;
  const commas = marks.filter((mark) => mark === ',').length;
  if (points + commas > 0) return { mark: commas > points ? ',' : '.', doubt: '' };
  const doubtful = texts[marks.indexOf('either')];
  const read = doubtful === undefined ? NaN : parseNumber(doubtful.trim(), app.decimalMark);
  return {
    mark: app.decimalMark,
    doubt: read >= 0 ? say('grid.readAs', { text: quoted(doubtful), number: formatNumber(read) }) : '',
  };
}
