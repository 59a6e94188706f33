/** Cut, copy and paste, as the tab-separated text that spreadsheets exchange. */
import { Refusal } from '@shared/errors';
import { refuseOversize } from '@shared/limits';
import { applyEdits, type Edit } from '@shared/problem/edits';
import { isSide, placeName, SIDES, UNNAMED, type Problem, type Side } from '@shared/problem/problem';
import { readText } from '@shared/values/cell-values';
import { guardFormula, unguardFormula } from '@shared/values/formula-guard';
import { decimalMarkOf, formatNumber, parseNumber, type DecimalMark } from '@shared/values/numbers';
import { LABELS } from '@shared/values/vocabulary';
import { listed, quoted } from '@shared/messages/say';
import { fold, plural } from '@shared/values/words';
import Papa from 'papaparse';
import { CLIPBOARD } from '../importing/importing.svelte';
import { app } from '../state/app.svelte';
import { doc } from '../state/document.svelte';
import { open, textSource } from '../commands/files';
import { cellAt, labelAt, textAt } from './cells';
import { selection } from './selection.svelte';
import { forEachCell, markOfTyped, Writer } from './writing';

export function selectionAsText(): string {
  const { problem } = doc;
  const { shape, range } = selection;
  const { decimalMark } = app;
  const textOf = (row: number, column: number): string => {
    const cell = cellAt(shape, row, column);
    if (!cell) return labelAt(shape, row, column);
    return guardFormula(
      isSide(cell.field) ? placeName(problem, cell.field, cell.index) : textAt(problem, cell, decimalMark),
    );
  };
  const rows = Array.from({ length: range.bottom - range.top + 1 }, (_, r) =>
    Array.from({ length: range.right - range.left + 1 }, (__, c) => textOf(range.top + r, range.left + c)),
  );
  return `${Papa.unparse(rows, { delimiter: '\t', newline: '\n' })}\n`;
}

function parseBlock(raw: string): string[][] {
  // Spreadsheets end the last row too, and that is not one more row.
  const text = raw.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: '\t', newline: '\n' });
  const rows =
    errors.length > 0 || data.length === 0 ? text.split('\n').map((line) => line.split('\t')) : data;
  return rows.map((row) => row.map(unguardFormula));
}

/** Bare times go where the cursor is. Anything with names or quantities round it is for the importer. */
function looksLikeTable(block: readonly string[][]): boolean {
  const isValue = (text: string): boolean => readText(text, 'time', markOfTyped(text, '.')).kind !== 'bad';
  if (block.length < 2) return false;
  if (block.every((row) => row.length === 1))
    return (
      block.filter(([line]) => /[,;|].*[,;|]|\S {2,}\S/.test(line)).length > 1 &&
      block.some(([line]) => /\d/.test(line))
    );
  const edges = [...block[0].slice(0, 50), ...block.slice(0, 50).map(([first]) => first)];
  return !edges.every(isValue) || selection.active.column === 0 || selection.active.row === 0;
}

const labelsOf = (field: 'supply' | 'demand'): Set<string> => new Set(LABELS[field].flat().map(fold));
const QUANTITY_LABELS = { supply: labelsOf('supply'), demand: labelsOf('demand') };

const labelAmong = (titles: readonly string[], field: 'supply' | 'demand'): number =>
  titles.findIndex((title, k) => k > 0 && QUANTITY_LABELS[field].has(fold(title.replace(/\(.*/, ''))));

/** With its own supply and demand it replaces the table. Cell by cell it would only fit a table of the same size. */
function isWholeTable(block: readonly string[][]): boolean {
  const edges = [block[0], block.map(([first]) => first)];
  return (['supply', 'demand'] as const).every((field) =>
    edges.some((titles) => labelAmong(titles, field) > 0),
  );
}

export const importPasted = (text: string): Promise<void> => open([textSource(CLIPBOARD, text)], doc.isOpen);

export function paste(text: string): void {
  if (text === '') return;
  const block = parseBlock(text);
  if (doc.isBlank ? looksLikeTable(block) : isWholeTable(block))
    return void importPasted(text).catch(app.report);

  const { range } = selection;
  const [height, width] = [block.length, block.reduce((widest, row) => Math.max(widest, row.length), 0)];
  // A block that divides the selection evenly is repeated over it.
  const [rows, columns] = [range.bottom - range.top + 1, range.right - range.left + 1];
  const repeats = rows % height === 0 && columns % width === 0;
  const target = repeats
    ? range
    : { ...range, bottom: range.top + height - 1, right: range.left + width - 1 };

  const added = {
    suppliers: placesToAdd(
      'suppliers',
      target.top,
      target.bottom,
      target.left === 0 ? block.map(([first]) => first) : [],
    ),
    consumers: placesToAdd('consumers', target.left, target.right, target.top === 0 ? block[0] : []),
  };
  const { suppliers, consumers } = doc.problem;
  refuseOversize(suppliers.length + added.suppliers, consumers.length + added.consumers);
  const growth = SIDES.filter((side) => added[side] > 0).map((side): Edit => ({
    kind: 'arrange',
    side,
    order: [...doc.problem[side].keys(), ...new Array(added[side]).fill(UNNAMED)],
  }));
  const grown = growth.length > 0 ? withEdits(doc.problem, growth) : doc.problem;
  const { shape: before } = selection;
  const shape = {
    ...before,
    suppliers: grown.suppliers.length,
    consumers: grown.consumers.length,
    rows: before.rows + added.suppliers,
    columns: before.columns + added.consumers,
  };
  const inside = {
    ...target,
    bottom: Math.min(target.bottom, shape.rows - 1),
    right: Math.min(target.right, shape.columns - 1),
  };

  const values = block
    .slice(target.top === 0 ? 1 : 0, 200)
    .flatMap((row) => row.slice(target.left === 0 ? 1 : 0, 200));
  const { mark, doubt } = decimalMarkIn(values);
  const writer = new Writer(grown);
  forEachCell(shape, inside, (cell, row, column) => {
    const value = block[(row - target.top) % height][(column - target.left) % width];
    if (value !== undefined) writer.write(cell, value, mark);
  });
  doc.change([...growth, ...writer.edits()]);
  selection.select(inside);

  const news = [
    added.suppliers > 0 ? plural(added.suppliers, 'supplier') : [],
    added.consumers > 0 ? plural(added.consumers, 'consumer') : [],
  ].flat();
  const remarks = [news.length > 0 ? `Added ${listed(news)} to make room.` : '', doubt].join(' ').trim();
  if (inside.bottom < target.bottom || inside.right < target.right)
    app.warn(`Some pasted cells lie past the table's edge, and were left out. ${remarks}`);
  else if (remarks) app.say(remarks);
}

function withEdits(problem: Problem, arrangements: readonly Edit[]): Problem {
  const copy = { ...problem, values: { ...problem.values }, bad: { ...problem.bad } };
  applyEdits(copy, arrangements);
  return copy;
}

/**
 * A block that fits lands where it is seen to. One that does not gets a place for every line, up to the
 * one that is labelled as the quantity. `titles` are its names, if it has them.
 */
function placesToAdd(side: Side, first: number, last: number, titles: readonly string[]): number {
  const { shape } = selection;
  const [places, lines] = [shape[side], side === 'suppliers' ? shape.rows : shape.columns];
  const labelled = labelAmong(titles, side === 'suppliers' ? 'demand' : 'supply');
  if (first > places) return 0;
  if (labelled > 0 && first + labelled <= places) {
    throw new Refusal(
      `The pasted ${quoted(titles[labelled])} would land on one of the ${side}. Paste it further along, or leave it out.`,
    );
  }
  if (labelled > 0) return first + labelled - 1 - places;
  const namesOneMore = last > places && Boolean(titles[places + 1 - first]);
  return last >= lines || namesOneMore ? last - places : 0;
}

function decimalMarkIn(texts: readonly string[]): { mark: DecimalMark; doubt: string } {
  const marks = texts.map(decimalMarkOf);
  const [points, commas] = ['.', ','].map((mark) => marks.filter((each) => each === mark).length);
  if (points + commas > 0) return { mark: commas > points ? ',' : '.', doubt: '' };
  const doubtful = texts[marks.indexOf('either')];
  const read = doubtful === undefined ? NaN : parseNumber(doubtful.trim(), app.decimalMark);
  return {
    mark: app.decimalMark,
    doubt: read >= 0 ? `${quoted(doubtful)} was read as ${formatNumber(read)}.` : '',
  };
}
