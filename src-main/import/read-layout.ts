/** Reads one layout of the files in full: the problem, the places' details and the summary. */
import type { Overrides } from '@shared/import/overrides';
import { say } from '@shared/messages/say';
import type { TimeSource } from '@shared/problem/problem';
import { hasSeveralProducts } from '@shared/problem/products';
import type { DecimalMark } from '@shared/values/numbers';
import type { FullReading } from './conclude';
import { settleChart } from './layout/chart';
import type { Layout } from './layout/choice/layout';
import type { Shortlist } from './layout/choose-layout';
import { findDetails } from './layout/details/find-details';
import { withProductColumns } from './layout/products/named-in-columns';
import { usedByCoordinates } from './layout/sources/coordinates';
import { usedByNetwork } from './layout/sources/network';
import { capacityConverter } from './reading/capacity-units';
import { closeRoutes } from './reading/closed-routes';
import { Findings } from './reading/findings';
import { readChart, unchartedNotices } from './reading/read-chart';
import { readDetails } from './reading/read-details';
import { readProblem } from './reading/read-problem';
import { sourceForTables, sourceSummary, withOwnMeasures } from './reading/source';
import type { Sheet } from './sheets/sheet';
import { switchOffClosed, usedBySwitches } from './reading/switched-places';
import { summaryOf } from './summary';
import { addAliases } from './reading/aliases';
import { readVehicles, vehicleSummary } from './reading/read-vehicles';
import { mayGiveStock } from './layout/kinds/between-tables';
import { sizeUnitIn } from './layout/kinds/vehicle-units';
import { isTableOf, sideOfTable } from './layout/kinds/sorted-table';

function sourceIn(
  { network, isByCoordinates, coordinates }: Shortlist,
  layout: Layout,
  overrides: Overrides,
): TimeSource | undefined {
  if (network) return 'legs';
  return isByCoordinates ? 'line' : sourceForTables(layout.tables, coordinates.length > 0, overrides);
}

export function readLayout(
  layout: Layout,
  shortlist: Shortlist,
  sheets: readonly Sheet[],
  usualMark?: DecimalMark,
): FullReading {
  const { network, products, candidates, scope, sorting } = shortlist;
  const { overrides } = scope;
  const findings = new Findings(sheets);
  const source = sourceIn(shortlist, layout, overrides);
  const named = withProductColumns(layout.tables, products.known);
  const { tables: charted, charts } = settleChart(named);
  const chosen = source ? withOwnMeasures(named) : named;
  const settled = source ? withOwnMeasures(charted) : charted;
  // A matrix with no label, or with the orders in it, more likely has its supplies under a heading that is not known.
  const isWithoutStock =
    (layout.main.kind === 'list' || layout.main.subject !== null) &&
    sorting.tables.some((table) => sideOfTable(table) === 'consumers') &&
    sorting.tables.every(
      (table) => !mayGiveStock(table) && (table.kind ?? isTableOf(table, layout.main.block)),
    );
  const context = {
    isWithoutStock,
    sorted: sorting.tables,
    sheets,
    overrides,
    findings,
    listedProducts: products.listed,
    network,
    usualMark,
  };
  const { problem, notation, coordinates } = readProblem(settled, context, source, shortlist.coordinates);
  readChart(problem, source ? withOwnMeasures(charts) : charts, { notation, overrides, findings });
  findings.notices.push(...unchartedNotices(problem));
  const details = findDetails(chosen, candidates, scope, layout.main);
  findings.notices.push(...readDetails(problem, details));
  addAliases(problem, sorting.ids);
  switchOffClosed(problem, sorting.tables, findings);
  closeRoutes(
    problem,
    sorting.tables,
    settled.map(({ sheet }) => sheet),
    findings,
  );
  const vehicles = readVehicles(sorting.tables, {
    timeFormat: problem.settings.timeFormat,
    convertCapacity: capacityConverter(
      { products: problem.products, sizeUnit: sizeUnitIn(sorting.tables) },
      findings,
    ),
    times: problem.values.time,
    notation,
    overrides,
    findings,
  });
  if (vehicles.length > 0) problem.vehicles = vehicles;
  const isByProduct = hasSeveralProducts(problem);
  const legs = network?.legs ?? [];
  return {
    layout,
    chosen: [...legs, ...chosen],
    tables: [...legs, ...settled],
    details,
    coordinates,
    used: [
      ...coordinates.map(usedByCoordinates),
      ...(network ? usedByNetwork(network) : []),
      ...usedBySwitches(sorting.tables, candidates),
    ],
    problem,
    isByProduct,
    notation,
    findings,
    summary: [
      summaryOf(sheets, settled, details, problem, { isByProduct }),
      ...sourceSummary(problem),
      ...vehicleSummary(vehicles),
    ]
      .filter(Boolean)
      .join(say('list.separator')),
  };
}
