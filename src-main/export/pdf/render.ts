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

/** What stands at the foot of every page, as the sheets are handed out one by one. */
interface Imprint {
  readonly title: string;
  /** Empty if none is due. */
  readonly credit: string;
}

const LONGEST_FOOTING = 70;

/** Null where the bundled font does it all. The rest takes a while to load. */
async function otherScriptsIn(texts: readonly string[]): Promise<OtherScripts | null> {
  const lacking = await lettersNotBundled(texts);
  if (lacking.size === 0 && !texts.some((text) => RIGHT_TO_LEFT.test(text))) return null;
  return (await import('./fonts/other-scripts')).otherScriptsFor(texts, lacking);
}

/** `texts` are the user's own, which may be in any script. */
export async function renderPdf(
  { title, credit }: Imprint,
  content: Content[],
  page: PageOptions & Reader,
  texts: readonly string[],
  progress?: ExportProgress,
): Promise<Rendered> {
  const scripts = await otherScriptsIn(texts);
  const footing = (title.length > LONGEST_FOOTING ? `${title.slice(0, LONGEST_FOOTING)}…` : title).replace(
    /\s/g,
    ' ',
  );
  const footer = (number: number, count: number): Content => ({
    stack: [
      {
        columns: [
          { text: footing },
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
      // The one hook that is called as each page is begun.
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
