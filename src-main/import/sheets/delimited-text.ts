import { Refusal } from '@shared/errors';
import { SEPARATOR_CHARACTERS, SEPARATORS, type Separator } from '@shared/import/overrides';
import { grouped, LIMITS } from '@shared/limits';
import { unguardFormula } from '@shared/values/formula-guard';
import Papa from 'papaparse';
import { splitAligned } from './aligned-text';
import { tally } from './cell-kind';
import { tidy, type Cell, type Progress } from './sheet';

interface Split {
  readonly rows: Cell[][];
  readonly separator: Separator;
}

const SAMPLE_CHARACTERS = 16_000;
const WIDEST_SHARED = 40;
const CELLS_PER_REPORT = 200_000;
/** The widest table, with room for names, quantities, totals and notes. */
const WIDEST_ROW = LIMITS.placesPerSide + 100;

export function splitText(raw: string, chosen: Separator | undefined, progress: Progress): Split {
  let text = raw.includes('\r') ? raw.replace(/\r\n?/g, '\n') : raw;
  // Spreadsheets hide this line, so row numbers start after it.
  const declared = /^"?sep=(.)"?[,;\t ]*\n/i.exec(text.slice(0, 200));
  if (declared) text = text.slice(declared[0].length);
  const separator =
    chosen ??
    SEPARATORS.find((name) => name !== 'spaces' && SEPARATOR_CHARACTERS[name] === declared?.[1]) ??
    likeliestSeparator(text);
  if (separator === 'spaces') return { rows: splitAligned(text).map((row) => row.map(toCell)), separator };
  // The rule under a Markdown table's heading.
  if (separator === 'bar') text = text.replace(/^[|: ]*---[-|: ]*$/gm, '');
  return { rows: splitDelimited(text, SEPARATOR_CHARACTERS[separator], progress), separator };
}

/** The right separator leaves the most cells that read as values, and no stray separators. */
function likeliestSeparator(text: string): Separator {
  const cut = text.indexOf('\n', SAMPLE_CHARACTERS);
  // The lines of a wide table are long, and its first holds only names.
  const lines = text.slice(0, cut < 0 ? undefined : text.indexOf('\n', cut + 1) + 1 || undefined).split('\n');
  const sample = lines.map((line) => line.slice(0, SAMPLE_CHARACTERS / 8)).join('\n');
  const score = (separator: Separator): number => {
    const rows =
      separator === 'spaces'
        ? splitAligned(sample)
        : sample
            .split('\n')
            .flatMap(
              (line) => Papa.parse<string[]>(line, { delimiter: SEPARATOR_CHARACTERS[separator] }).data,
            );
    const cells = rows
      .filter((row) => row.length > 1)
      .flat()
      .map(tidy);
    const { value, gap } = tally(cells);
    const clean =
      value + gap - cells.filter((cell) => /[;\t|]|,["\p{L}]|",/u.test(cell)).length + cells.length / 1000;
    return separator === 'spaces' ? clean / 1.5 : clean;
  };
  const scores = SEPARATORS.map(score);
  return SEPARATORS[scores.indexOf(Math.max(...scores))];
}

function splitDelimited(raw: string, delimiter: string, progress: Progress): Cell[][] {
  // People type a space after the separator, which would make a quoted cell's quotes literal.
  const spacedQuote = new RegExp(`([${delimiter}]) +"(?!["\\n${delimiter}])`, 'g');
  const text = raw.includes('"') ? raw.replace(spacedQuote, '$1"') : raw;
  const rows: Cell[][] = [];
  let cells = 0;
  let reported = 0;
  // A list repeats its names row after row, and one copy of each will do.
  const known = new Map<string, Cell>();
  const toSharedCell = (text: string): Cell => {
    if (text.charCodeAt(0) < 58) return toCell(text);
    const cell = known.get(text);
    if (cell === undefined && known.size < 4 * LIMITS.placesPerSide) known.set(text, toCell(text));
    return cell ?? toCell(text);
  };
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors, meta }) {
      if (errors.length > 0) {
        throw new Refusal(
          `a quoted cell in row ${rows.length + 1} is never closed: the file is cut short, or a quote is stray.`,
        );
      }
      cells += data.length;
      if (data.length > WIDEST_ROW) {
        throw new Refusal(
          `row ${rows.length + 1} has ${grouped(data.length)} cells. The limit is ${grouped(LIMITS.placesPerSide)} places a side.`,
        );
      }
      if (cells > LIMITS.textCells) {
        throw new Refusal(
          `it has over ${grouped(LIMITS.textCells)} cells. The limit is ${grouped(LIMITS.routes)} routes.`,
        );
      }
      rows.push(data.map(data.length > WIDEST_SHARED ? toCell : toSharedCell));
      if (cells - reported < CELLS_PER_REPORT) return;
      reported = cells;
      progress('Reading the file', meta.cursor / text.length);
    },
  });
  return rows;
}

/** Plain whole numbers print back as they were written, so they need not stay strings, which saves most of the memory. */
function toCell(text: string): Cell {
  let value = 0;
  let at = 0;
  for (; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) break;
    value = value * 10 + digit;
  }
  const last = text.charCodeAt(text.length - 1) - 48;
  if (at === text.length && at > 0 && at < 10 && (at === 1 || text[0] !== '0')) return value;
  if (at > 0 && last >= 0 && last <= 9 && text.length < 24) return text;
  return unguardFormula(tidy(text).replace(/^="([^"]*)"$/, '$1'));
}
