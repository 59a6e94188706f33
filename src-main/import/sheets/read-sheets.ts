/** The first stage: bytes to sheets of cells. A file's format is recognised by its content, never by its name. */
import type { Overrides, Remark } from '@shared/import/overrides';
import { say } from '@shared/messages/say';
import { FileRefusal } from './file-refusal';
import { decode } from './text/decode';
import { splitText } from './text/split-text';
import { type ReadingProgress, type Sheet, type SourceFile } from './sheet';

export interface Sheets {
  readonly sheets: readonly Sheet[];
  readonly notices: readonly Remark[];
}

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
const PDF = [0x25, 0x50, 0x44, 0x46];
/** Other programs save web pages and XML under the name .xls. */
const MARKUP = /^\s*<(?:\?xml|!doctype html|html|table)/i;

export async function readSheets(
  sources: readonly SourceFile[],
  overrides: Overrides,
  progress: ReadingProgress,
): Promise<Sheets> {
  const notices: Remark[] = [];
  const sheets: Sheet[] = [];
  for (const source of sources) {
    progress(say('import.stage.file'));
    try {
      const found = await readSource(source, overrides, notices, progress);
      const filled = found.some(({ rows }) => rows.length > 0);
      if (!filled) throw new FileRefusal((file) => say('import.file.empty', { file }));
      sheets.push(...found);
    } catch (error) {
      throw error instanceof FileRefusal ? error.about(source.name) : error;
    }
  }
  return { sheets, notices };
}

async function readSource(
  { name, bytes }: SourceFile,
  overrides: Overrides,
  notices: Remark[],
  progress: ReadingProgress,
): Promise<Sheet[]> {
  const startsWith = (magic: readonly number[]): boolean => magic.every((byte, at) => bytes[at] === byte);
  // The workbook library takes a while to load, and most files are text.
  const asWorkbook = async (content: Uint8Array | string): Promise<Sheet[]> =>
    (await import('./workbook/workbook')).readWorkbook(name, content);
  if (startsWith(ZIP) || startsWith(COMPOUND_FILE)) return asWorkbook(bytes);
  if (startsWith(PDF)) throw new FileRefusal((file) => say('import.file.pdf', { file }));

  const { utf8, encoding, guessed } = await decode(bytes, overrides.encoding);
  if (MARKUP.test(utf8.toString('utf8', 0, 200))) return asWorkbook(utf8.toString());
  if (guessed) {
    notices.push({
      message: say('import.guess.encoding', { file: name, encoding }),
      override: 'encoding',
    });
  }
  const { rows, width, separator } = splitText(utf8, overrides.separator, progress);
  return [{ file: name, name: null, rows, width, text: { encoding, separator } }];
}
