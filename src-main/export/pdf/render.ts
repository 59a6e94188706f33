import type { ExportProgress, PageOptions } from '@shared/export-options';
import { listed, quoted, say } from '@shared/messages/say';
import bold from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf?inline';
import regular from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf?inline';
import type { Content } from 'pdfmake/interfaces';
import { addFontFile, typeset } from './engine';
import { GREY, MARGIN } from './page';

const FONT = 'DejaVu';
const base64 = (dataUrl: string): string => dataUrl.slice(dataUrl.indexOf(',') + 1);

addFontFile('regular.ttf', base64(regular));
addFontFile('bold.ttf', base64(bold));
const FONTS = { [FONT]: { normal: 'regular.ttf', bold: 'bold.ttf' } };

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
  progress?: ExportProgress,
): Promise<Rendered> {
  const footing = (title.length > 70 ? `${title.slice(0, 70)}…` : title).replace(/\s/g, ' ');
  const pdf = await typeset(
    {
      info: { title, creator: 'Soonest' },
      pageSize: page.paper === 'a4' ? 'A4' : 'LETTER',
      pageOrientation: page.orientation,
      pageMargins: [MARGIN, MARGIN, MARGIN, MARGIN + 8],
      defaultStyle: { font: FONT, fontSize: 9.5 },
      background: (number) => {
        progress?.(say('export.stage.page', { number }));
        return '';
      },
      footer: (number, count) => ({
        columns: [
          { text: footing },
          { text: say('report.page', { number, count }), alignment: 'right', width: 110 },
        ],
        noWrap: true,
        color: GREY,
        fontSize: 8,
        margin: [MARGIN, 14, MARGIN, 0],
      }),
      content,
    },
    FONTS,
  );
  const { document } = pdf;
  const faces = [false, true].map((isBold) => document.provideFont(FONT, isBold, false).font);
  // The font has Hebrew and Arabic, but the layout runs only from left to right.
  const canDraw = (text: string): boolean =>
    !/[\p{Script=Hebrew}\p{Script=Arabic}]/u.test(text) &&
    [...text.replace(/[\t\n\r]/g, '')].every((letter) =>
      faces.every((face) => face.hasGlyphForCodePoint(letter.codePointAt(0) ?? 0)),
    );
  const undrawn = texts.filter((text) => !canDraw(text)).map(quoted);
  const warning = say('export.cannotDraw', { texts: listed(undrawn) });
  return { bytes: await pdf.finish(), warnings: undrawn.length > 0 ? [warning] : [] };
}
