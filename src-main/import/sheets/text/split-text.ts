/** Text to rows of cells, by the separator that is chosen, declared or likeliest. */
import { SEPARATOR_CHARACTERS, SEPARATORS, type Separator } from '@shared/import/overrides';
import { quoted, say } from '@shared/messages/say';
import Papa from 'papaparse';
import { DETAIL_WORDS } from '@shared/values/detail-words';
import { LABELS } from '@shared/values/vocabulary';
import { fold } from '@shared/values/words';
import { splitAligned } from '../aligned/aligned-text';
import { tally } from '../cell-kind';
import { FileRefusal } from '../file-refusal';
import { splitDelimited } from './delimited-text';
import { ListedRows, type Rows } from '../rows';
import { tidy, type Cell, type ReadingProgress } from '../sheet';
import { refuseLongCell } from '../size-limits';
import { isPaddedWithTabs } from '../aligned/tab-stops';
import { toCell } from './text-cell';
import { filledLines } from './text-lines';

interface Split {
  readonly rows: Rows;
  readonly width: number;
  readonly separator: Separator;
}

const SAMPLE_CHARACTERS = 16_000;
const SAMPLED_OF_A_LINE = 2_000;
/** A wide table's first line may fill the sample and yet hold only names, so several lines are always taken. */
const FEWEST_SAMPLED_LINES = 3;

/** The sample is nearly always within this much of the file. */
const HEAD_BYTES = 1 << 20;

export function splitText(raw: Buffer, chosen: Separator | undefined, progress: ReadingProgress): Split {
  // Spreadsheets hide this line, so row numbers start after it.
  const declared = /^"?sep=(.)"?[,;\t ]*(?:\r\n?|\n)/i.exec(raw.toString('utf8', 0, 200));
  const utf8 = raw.subarray(declared ? Buffer.byteLength(declared[0]) : 0);
  const separator =
    chosen ??
    SEPARATORS.find((name) => name !== 'spaces' && SEPARATOR_CHARACTERS[name] === declared?.[1]) ??
    likeliestSeparator(sampleOf(utf8));
  if (separator === 'spaces') return { ...splitSpaced(utf8.toString()), separator };
  const rows = splitDelimited(utf8, SEPARATOR_CHARACTERS[separator], progress);
  return { rows, width: rows.width, separator };
}

function splitSpaced(text: string): Omit<Split, 'separator'> {
  const rows: Cell[][] = [];
  let width = 0;
  for (const { row, cells, isDoubtful } of splitAligned(text)) {
    cells.forEach((cell, column) => refuseLongCell(cell.length, row, column));
    if (isDoubtful) {
      throw new FileRefusal((file) =>
        say('import.file.unaligned', { file, line: row + 1, text: quoted(cells.join(' ')) }),
      );
    }
    const values = cells.map(toCell);
    if (values.every((cell) => cell === '')) continue;
    rows[row] = values;
    width = Math.max(width, values.length);
  }
  return { rows: new ListedRows(rows), width };
}

/** A sample of the text: the start of each of the first filled lines. */
function sampleOf(utf8: Buffer, bytes = HEAD_BYTES): string[] {
  const lines: string[] = [];
  let characters = 0;
  let filled = 0;
  let lastRow = -1;
  for (const line of filledLines(utf8.toString('utf8', 0, bytes), /[^\s,;|"]/g)) {
    // The head's last line may be cut short, so the sample is whole only if another follows it.
    if (filled >= FEWEST_SAMPLED_LINES && characters > SAMPLE_CHARACTERS) return lines;
    if (line.row > lastRow + 1) lines.push('');
    lastRow = line.row;
    lines.push(line.text.slice(0, SAMPLED_OF_A_LINE));
    characters += line.text.length;
    filled++;
  }
  return bytes < utf8.length ? sampleOf(utf8, utf8.length) : lines;
}

const detailWords = new Set(Object.values(DETAIL_WORDS).flat().map(fold));
const columnWords = new Set(
  [LABELS.supply, LABELS.demand, LABELS.suppliers, LABELS.consumers, LABELS.name].flat(2).map(fold),
);

/**
 * Whether splitting at `character` reveals a heading such as "Address". Addresses and notes are full of numbers and
 * punctuation that would outvote the true separator, but their headings are not.
 */
function setsOffDetail([first = '', ...rest]: readonly string[], character: string): boolean {
  const headings = first.split(character);
  const titles = rest.filter((line) => line.includes(character)).map((line) => line.split(character, 1)[0]);
  // A title may have commas too, but hardly a column's label between them.
  const isHeadingRow = headings.some((title) => columnWords.has(fold(title.split('(')[0])));
  return isHeadingRow && [...headings, ...titles].some((title) => detailWords.has(fold(title)));
}

/** The right separator leaves the most cells that read as values, and no stray separators. */
function likeliestSeparator(lines: readonly string[]): Separator {
  // In tab-separated text, a single space is part of a cell, however many values splitting there would give.
  const isTabbed =
    lines.filter((line) => /\S\t+\S/.test(line)).join('').length * 2 > lines.join('').length &&
    !lines.some((line) => /\S {2,}\S/.test(line));
  const score = (separator: Separator): number => {
    if (separator === 'spaces' && isTabbed) return -Infinity;
    const rows =
      separator === 'spaces'
        ? splitAligned(lines.join('\n')).map(({ cells }) => cells)
        : lines.flatMap(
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
  const candidates = SEPARATORS.filter(
    (separator) => separator !== 'spaces' && setsOffDetail(lines, SEPARATOR_CHARACTERS[separator]),
  );
  const tried = candidates.length > 0 ? candidates : SEPARATORS;
  const scores = tried.map(score);
  const best = tried[scores.indexOf(Math.max(...scores))];
  return best === 'tab' && isPaddedWithTabs(lines) ? 'spaces' : best;
}
