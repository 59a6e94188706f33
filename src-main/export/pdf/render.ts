/** Turns content into a PDF file, adding the page setup, the footer and any extra fonts. */
import type { ExportProgress, PageOptions } from '@shared/export-options';
import { forReader, type Reader } from '@shared/messages/for-reader';
import { say } from '@shared/messages/say';
import type { Content } from 'pdfmake/interfaces';
import { RIGHT_TO_LEFT } from '@shared/values/words';
import { BUNDLED_FONT, lettersNotBundled, typeset } from './engine';
import type { OtherScripts } from './fonts/other-scripts';
import { GREY, MARGIN } from './page';

export interface Rendered {
  readonly bytes: Uint8Array;
  readonly warnings: readonly string[];
}

/** The footer's texts. They are on every page, because the sheets are handed out one by one. */
interface FooterTexts {
  readonly title: string;
  /** The map's credit. Empty if no map was used. */
  readonly credit: string;
}

const LONGEST_FOOTER_TITLE = 70;

/** Loads the support for other scripts, which is slow. Null if the bundled font can typeset all the texts. */
async function otherScriptsIn(texts: readonly string[]): Promise<OtherScripts | null> {
  const lacking = await lettersNotBundled(texts);
  if (lacking.size === 0 && !texts.some((text) => RIGHT_TO_LEFT.test(text))) return null;
  return (await import('./fonts/other-scripts')).otherScriptsFor(texts, lacking);
}

/**
 * Renders the PDF. `texts` are the user's own names and notes, which may be in any script and so decide the
 * fonts.
 */
export async function renderPdf(
  { title, credit }: FooterTexts,
  content: Content[],
  page: PageOptions & Reader,
  texts: readonly string[],
  progress?: ExportProgress,
): Promise<Rendered> {
  const scripts = await otherScriptsIn(texts);
  const footerTitle = (
    title.length > LONGEST_FOOTER_TITLE ? `${title.slice(0, LONGEST_FOOTER_TITLE)}…` : title
  ).replace(/\s/g, ' ');
  const footer = (number: number, count: number): Content => ({
    stack: [
      {
        columns: [
          { text: footerTitle },
          {
            text: forReader(page, () => say('report.page', { number, count })),
            alignment: 'right',
            width: 110,
          },
        ],
      },
      ...(credit ? [{ text: credit, fontSize: 7, marginTop: 2 }] : []),
    ],
    noWrap: true,
    color: GREY,
    fontSize: 8,
    margin: [MARGIN, 14, MARGIN, 0],
  });
  const bytes = await typeset(
    {
      info: { title, creator: 'Soonest' },
      pageSize: page.paper === 'a4' ? 'A4' : 'LETTER',
      pageOrientation: page.orientation,
      pageMargins: [MARGIN, MARGIN, MARGIN, MARGIN + 8],
      defaultStyle: { font: BUNDLED_FONT, fontSize: 9.5 },
      // `background` reports progress because it is the only hook that pdfmake calls as each page begins.
      background: (number) => {
        progress?.(say('export.stage.page', { number }));
        return '';
      },
      footer: (number, count) => scripts?.set(footer(number, count)) ?? footer(number, count),
      content: scripts?.set(content) ?? content,
    },
    scripts?.fonts,
  );
  return { bytes, warnings: scripts?.warnings ?? [] };
}
