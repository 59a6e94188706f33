/** The heading, footnote and signature lines that all the handed-out sheets share. */
import { soleProduct } from '@shared/plan/product-wording';
import { roadChangeLines } from '@shared/roads/wording';
import { say } from '@shared/messages/say';
import { showDate } from '@shared/values/clock-times';
import type { Content } from 'pdfmake/interfaces';
import type { ReportLine } from '../accounts';
import type { Report } from '../report';
import {
  CELL_PADDING,
  fitsLine,
  GREY,
  LEAST_WIDTH,
  noteLine,
  nothing,
  printable,
  SLOWEST_MARK,
  smallPrint,
} from './page';

interface Heading {
  readonly kind: string;
  readonly name: string;
  readonly details: Content[];
  readonly facts: Content[];
  /** What the reader must not miss. */
  readonly warnings?: readonly string[];
  /** False leaves out the notes on how the times were worked out, and on closed roads. */
  readonly isOfWays?: boolean;
}

/**
 * The most road changes that a heading lists. The heading is repeated on each page, and must leave room for
 * the loads.
 */
const MOST_CLOSURES = 12;

function closuresFor({ problem }: Report): string[] {
  const lines = roadChangeLines(problem);
  const more = lines.length - MOST_CLOSURES;
  return more > 0
    ? [...lines.slice(0, MOST_CLOSURES), say('report.moreRoadChanges', { count: more })]
    : lines;
}

/** Whether the content surely fits on one line, which spares pdfmake from measuring it word by word. */
const isOneLine = ([first, ...rest]: Content[]): boolean =>
  rest.length === 0 && typeof first === 'string' && fitsLine(first, 10.5, LEAST_WIDTH);

export function sheetCaption(
  report: Report,
  { kind, name, details, facts, warnings = [], isOfWays = true }: Heading,
): Content {
  const when = report.datedClockAt
    ? say('report.sheet.starts', { clock: showDate(report.datedClockAt(0)) })
    : report.date;
  const about = [kind, printable(report.title), printable(soleProduct(report.problem)?.name ?? ''), when]
    .filter(Boolean)
    .join(' · ');
  const nameSize = name.length > 60 ? 12 : 22;
  return {
    margin: [-CELL_PADDING, -6, 0, 0],
    stack: [
      {
        text: about,
        noWrap: fitsLine(about, 9.5, LEAST_WIDTH),
        color: GREY,
        fontSize: 9.5,
      },
      {
        text: printable(name),
        noWrap: fitsLine(name, nameSize, LEAST_WIDTH),
        bold: true,
        fontSize: nameSize,
        margin: [0, 3, 0, 5],
      },
      ...(details.length > 0 ? [{ stack: details, margin: [0, -3, 0, 8] } satisfies Content] : []),
      {
        text: facts,
        lineHeight: 1.2,
        noWrap: isOneLine(facts),
      },
      ...warnings.map((text): Content => ({ text: printable(text), bold: true, margin: [0, 2, 0, 2] })),
      ...(isOfWays ? [...noteLine(report.note), ...smallPrint(closuresFor(report))] : []),
    ],
  };
}

/** A heading that stands by itself, where it is not the caption of a table. */
export const sheetHeading = (caption: Content): Content => ({
  stack: [caption],
  margin: [CELL_PADDING, 11, 0, 0],
});

export const slowestNote = ({ measure }: Report, lines: readonly Pick<ReportLine, 'isSlowest'>[]): Content =>
  lines.some(({ isSlowest }) => isSlowest)
    ? {
        text: `${SLOWEST_MARK} ${say('report.sheet.last', { measure })}`,
        color: GREY,
        fontSize: 8,
        margin: [0, 6, 0, 0],
      }
    : nothing();

export function signatures(signer: string, width: number, roomAbove = 50): Content {
  const labels = [signer, say('report.sheet.signature'), say('report.sheet.signedAt')];
  const gap = 20;
  const each = (width - gap * (labels.length - 1)) / labels.length;
  const starts = labels.map((_, k) => k * (each + gap));
  return {
    unbreakable: true,
    margin: [0, roomAbove, 0, 0],
    stack: [
      { canvas: starts.map((x) => ({ type: 'line', x1: x, x2: x + each, y1: 0, y2: 0, lineWidth: 0.6 })) },
      {
        columns: labels.map((label) => ({ text: label, noWrap: fitsLine(label, 8, each), width: each })),
        columnGap: gap,
        color: GREY,
        fontSize: 8,
        margin: [0, 3, 0, 0],
      },
    ],
  };
}
