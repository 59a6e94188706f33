/** Small files, and their sheets before any layout is chosen. */
import { readSheets } from '@main/import/sheets/read-sheets';
import { cellsIn } from '@main/import/sheets/rows';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { textFile, workbookFile } from './importing';

export async function sheetOf(file, overrides = {}) {
  const source = typeof file === 'string' ? textFile(file) : file;
  return (await readSheets([source], overrides, () => undefined)).sheets[0];
}

/** The filled rows, with bars between their cells. */
export const shown = ({ rows }) => cellsOf(rows).map((cells) => cells.join('|'));
export const cellsOf = (rows) => rows.present().map((row) => cellsIn(rows, row));
export const rowsOf = async (file, overrides) => shown(await sheetOf(file, overrides));

export const WEEK = ['|Clinic|Supply', 'Yard|7|5', 'Demand|4'];
export const book = (bookType, adjust) =>
  workbookFile(
    {
      Week: [
        [null, 'Clinic', 'Supply'],
        ['Yard', 7, 5],
        ['Demand', 4],
      ],
    },
    { bookType, adjust },
  );

export function changed({ name, bytes }, part, change) {
  const parts = unzipSync(bytes);
  parts[part] = strToU8(change(strFromU8(parts[part])));
  return { name, bytes: zipSync(parts) };
}
