import type { PageOptions } from '@shared/export-options';
import { listed, quoted, say } from '@shared/messages/say';
import bold from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf?inline';
import regular from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf?inline';
import pdfMake from 'pdfmake/build/pdfmake.js';
import type { Content } from 'pdfmake/interfaces';
import { GREY, MARGIN } from './page';

const FONT = 'DejaVu';
const base64 = (dataUrl: string): string => dataUrl.slice(dataUrl.indexOf(',') + 1);

pdfMake.addVirtualFileSystem({ 'regular.ttf': base64(regular), 'bold.ttf': base64(bold) });
pdfMake.setFonts({ [FONT]: { normal: 'regular.ttf', bold: 'bold.ttf' } });
pdfMake.setUrlAccessPolicy(() => false);

export interface Rendered {
  readonly bytes: Uint8Array;
  readonly warnings: readonly string[];
}

/** `texts` are the user's own, which the font may not be able to draw. */
export async function renderPdf(
  title: string,
  content: Content[],
  page: PageOptions,
  texts: readonly string[],
): Promise<Rendered> {
  const pdf = pdfMake.createPdf({
    info: { title, creator: 'Soonest' },
    pageSize: page.paper === 'a4' ? 'A4' : 'LETTER',
    pageOrientation: page.orientation,
    pageMargins: [MARGIN, MARGIN, MARGIN, MARGIN + 8],
    defaultStyle: { font: FONT, fontSize: 9.5 },
    footer: (number, count) => ({
      columns: [
        { text: title.length > 70 ? `${title.slice(0, 70)}…` : title },
        { text: say('report.page', { number, count }), alignment: 'right', width: 110 },
      ],
      color: GREY,
      fontSize: 8,
      margin: [MARGIN, 14, MARGIN, 0],
    }),
    content,
  });
  const document = await pdf.getStream();
  const faces = [false, true].map((isBold) => document.provideFont(FONT, isBold, false).font);
  // The font has Hebrew and Arabic, but the layout runs only from left to right.
  const canDraw = (text: string): boolean =>
    !/[\p{Script=Hebrew}\p{Script=Arabic}]/u.test(text) &&
    [...text.replace(/[\t\n\r]/g, '')].every((letter) =>
      faces.every((face) => face.hasGlyphForCodePoint(letter.codePointAt(0) ?? 0)),
    );
  const undrawn = texts.filter((text) => !canDraw(text)).map(quoted);
  const warning = say('export.cannotDraw', { texts: listed(undrawn) });
  return { bytes: await pdf.getBuffer(), warnings: undrawn.length > 0 ? [warning] : [] };
}
