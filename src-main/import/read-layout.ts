/** One layout of the files, read whole. */
import type { Overrides } from '@shared/import/overrides';
import { say } from '@shared/messages/say';
import type { TimeSource } from '@shared/problem/problem';
import type { DecimalMark } from '@shared/values/numbers';
import type { FullReading } from './conclude';
import { settleChart } from './layout/chart';
import type { Layout } from './layout/choice/layout';
import type { Shortlist } from './layout/choose-layout';
import { findDetails } from './layout/details/find-details';
import { withGoodsColumns } from './layout/goods/named-in-columns';
import { usedBy } from './layout/sources/coordinates';
import { usedByNetwork } from './layout/sources/network';
import { Findings } from './reading/findings';
import { readDetails } from './reading/read-details';
import { readProblem } from './reading/read-problem';
import { sourceOf, sourceSummary, withOwnMeasures } from './reading/source';
import type { Sheet } from './sheets/sheet';
import { summaryOf } from './summary';

function sourceIn(
  { network, isByCoordinates, coordinates }: Shortlist,
  layout: Layout,
  overrides: Overrides,
): TimeSource | undefined {
  if (network) return 'legs';
  return isByCoordinates ? 'line' : sourceOf(layout.tables, coordinates.length > 0, overrides);
}

export function readLayout(
  layout: Layout,
  shortlist: Shortlist,
  sheets: readonly Sheet[],
  usualMark?: DecimalMark,
): FullReading {
  const { network, goods, candidates, scope } = shortlist;
  const { overrides } = scope;
  const findings = new Findings(sheets);
  const source = sourceIn(shortlist, layout, overrides);
  const named = withGoodsColumns(layout.tables, goods.known);
  const [chosen, settled] = [named, settleChart(named)].map((each) =>
    source ? withOwnMeasures(each) : each,
  );
  const context = { sheets, overrides, findings, listedGoods: goods.listed, network, usualMark };
  const { problem, notation, coordinates } = readProblem(settled, context, source, shortlist.coordinates);
  const details = findDetails(chosen, candidates, scope, layout.main);
  findings.notices.push(...readDetails(problem, details));
  const legs = network?.legs ?? [];
  return {
    layout,
    chosen: [...legs, ...chosen],
    tables: [...legs, ...settled],
    details,
    coordinates,
    used: [...coordinates.map(usedBy), ...(network ? usedByNetwork(network) : [])],
    problem,
    notation,
    findings,
    summary: [summaryOf(sheets, settled, details, problem), ...sourceSummary(problem)]
      .filter(Boolean)
      .join(say('list.separator')),
  };
}
