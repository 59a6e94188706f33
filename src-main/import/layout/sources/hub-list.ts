/** Reads a list that names hubs, and perhaps their handling times. */
import { HANDLING_WORDS, HUB_WORDS } from '@shared/values/source-words';
import { fold } from '@shared/values/words';
import { cellAt } from '../../sheets/sheet';
import { headingOf, isHarmless, wordsOf } from '../headings';
import type { Block, Line } from '../table';

const HEADER_SEARCH = 3;
const WIDEST_LIST = 100;
const hubWords = new Set(HUB_WORDS.map(fold));
const handlingWords = new Set(HANDLING_WORDS.map(fold));

export interface HubList {
  readonly block: Block;
  readonly rows: readonly number[];
  readonly names: number;
  readonly handling?: Line;
  readonly off?: number;
  readonly limit?: Line;
  /** The columns that are not read, and not harmless. */
  readonly others: readonly Line[];
}

export function hubListIn(block: Block): HubList | null {
  const { sheet, columns } = block;
  if (columns.length > WIDEST_LIST) return null;
  for (const header of block.rows.slice(0, HEADER_SEARCH)) {
    const lines = columns.map((position): Line => ({
      position,
      heading: headingOf(cellAt(sheet, header, position)),
      basis: 'label',
    }));
    const wordsIn = ({ heading }: Line): string[] => wordsOf(heading.text ?? '');
    const names = lines.find((line) =>
      hubWords.has(
        wordsIn(line)
          .filter((word) => word !== 'name')
          .join(' '),
      ),
    );
    if (!names) continue;
    const labelled = (...labels: string[]): Line | undefined =>
      lines.find(({ heading }) => labels.includes(heading.label ?? ''));
    const handling =
      lines.find(
        (line) =>
          wordsIn(line).some((word) => handlingWords.has(word)) && !line.heading.mentions.includes('cost'),
      ) ?? labelled('time');
    // A block with more unknown headings than this is a matrix whose corner says "Hub".
    const unknown = lines.filter(
      (line) => line !== names && line !== handling && line.heading.mentions.length === 0,
    );
    if (unknown.length > Number(Boolean(handling)) || labelled('supply', 'demand', 'suppliers', 'consumers'))
      return null;
    const off = labelled('off');
    const limit = lines.find(
      ({ heading: { mentions } }) => mentions.includes('capacity') || mentions.includes('max'),
    );
    const others = lines.filter(
      (line) =>
        ![names, handling, off, limit].includes(line) &&
        !isHarmless(line.heading.label) &&
        line.heading.label !== 'coordinates',
    );
    return {
      block,
      rows: block.rows.filter((row) => row > header),
      names: names.position,
      handling,
      off: off?.position,
      limit,
      others,
    };
  }
  return null;
}
