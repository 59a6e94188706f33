/** Exports as other programs see them. */
import * as XLSX from '@e965/xlsx';
import Papa from 'papaparse';
import { getDocumentProxy } from 'unpdf';

export const csvRows = (bytes, delimiter = ',') =>
  Papa.parse(Buffer.from(bytes).toString(), { delimiter, skipEmptyLines: true }).data;

export const openWorkbook = (bytes) => XLSX.read(bytes, { cellNF: true });

export const sheetRows = (workbook, name) =>
  XLSX.utils.sheet_to_json(workbook.Sheets[name], { header: 1, raw: true, UTC: true, defval: null });

/** Each page's size, its lines of text from the top down, and how far right the text reaches. */
export async function pdfPages(bytes) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const items = (await page.getTextContent()).items.filter(({ str }) => str.trim() !== '');
    const lines = new Map();
    for (const { str, transform } of items) {
      const y = Math.round(transform[5]);
      lines.set(y, `${lines.get(y) ?? ''} ${str}`.trim().replace(/\s+/g, ' '));
    }
    pages.push({
      size: page.view.slice(2).map(Math.round),
      lines: [...lines].sort((a, b) => b[0] - a[0]).map(([, text]) => text),
      right: Math.max(...items.map(({ transform, width }) => transform[4] + width)),
    });
  }
  return pages;
}

/** The plan report's shipments, as "from|to|quantity". */
export function shipmentsInPdf(pages) {
  const found = [];
  let from = null;
  for (const line of pages.flatMap(({ lines }) => lines)) {
    if (line === 'Arrivals') break;
    from = /^From (.*)/.exec(line)?.[1] ?? from;
    const [, to, quantity] = /^(.+?) ([\d.,]+) [\d.,:]+ (?:◆ )?[\d.,:]+$/.exec(line) ?? [];
    if (from && to) found.push(`${from}|${to}|${quantity.replaceAll(',', '')}`);
  }
  return found.sort();
}
