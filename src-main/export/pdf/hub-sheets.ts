/** A sheet for each hub that loads pass through: what arrives, and where it goes on. */
import { say } from '@shared/messages/say';
import { saySpan, sentences } from '@shared/plan/wording';
import { numberOf } from '@shared/problem/entries';
import { fixedName, writtenKey } from '@shared/problem/names';
import type { Content } from 'pdfmake/interfaces';
import type { Report } from '../report';
import { hubAccounts, legTable, type HubAccount } from './leg-tables';
import { sheetCaption, signatures, slowestNote } from './sheet-frame';

/**
 * The hubs' sheets. If `only` names a supplier, the result is just that supplier's hub sheet, or nothing if
 * it is not a hub.
 */
export function hubSheets(report: Report, width: number, only?: number): Content[][] {
  const wanted = only === undefined ? null : writtenKey(fixedName(report.problem, 'suppliers', only));
  return [...hubAccounts(report)]
    .filter(([key]) => (wanted ?? key) === key)
    .map(([, hub]) => hubSheet(report, hub, width));
}

function hubSheet(report: Report, { name, arriving, leaving }: HubAccount, width: number): Content[] {
  const { problem } = report;
  const handling = numberOf(
    problem.network?.hubs.find((hub) => writtenKey(hub.name) === writtenKey(name))?.handling,
  );
  const facts = sentences(
    handling > 0 && say('report.legs.handling', { time: saySpan(problem, handling) }),
    say('report.legs.fromStart'),
  );
  const caption = sheetCaption(report, {
    kind: say('report.legs.hubSheet'),
    name,
    details: [],
    facts: [facts],
  });
  const received = say('report.sheet.tick', { side: 'consumers' });
  const loaded = say('report.sheet.tick', { side: 'suppliers' });
  const inward = { end: say('report.legs.arriving'), time: say('report.legs.arrives'), tick: received };
  const outward = { end: say('report.legs.leaving'), time: say('report.legs.leaves'), tick: loaded };
  return [
    { stack: [legTable(report, arriving, inward, { width, caption })], fontSize: 10.5 },
    { stack: [legTable(report, leaving, outward, { width })], fontSize: 10.5, margin: [0, 18, 0, 0] },
    slowestNote(
      report,
      arriving.map(({ line }) => line),
    ),
    signatures(say('report.legs.signer'), width),
  ];
}
