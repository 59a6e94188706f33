/**
 * The minimum-time transportation problem. The rest of the program imports the solver from here alone.
 *
 * Problem: m suppliers have supplies and n consumers have demands. A route has an arrival time, and may have
 * a cost, a max and a min. Find loads that deliver the most, to each priority of consumers in turn; then make
 * the latest arrival least; then make the total of load × cost, or of load × time, least.
 *
 * Notation, in all these files: a row is a supplier, a column a consumer, and a place either. Route (row,
 * column) is cell row × n + column. The limit is the latest arrival allowed. Quantities are whole numbers.
 *
 * time/ finds the least time by maximum flows, and a cut that proves it. total/ finds the least total by
 * then, with a network simplex. Their inner loops are in kernel/. paper/ is Bobyk and Oleksiv's method, whose steps can be shown.
 */
export type { Instance, SharedInstance } from './instance';
export { buildArrivals, scaledLoads, sum, sumOfLoads } from './network';
export type { Loads, ProductNetwork, OnProgress, RouteArrivals } from './network';
export { outwardTotal } from './outcome';
export { northWestCorner, runPaperMethod, timeOfPlan, type Tableau } from './paper/paper-method';
export { cyclesOf, type CellCycle } from './paper/plan-cycles';
export { planBy, solve } from './solve';
export {
  bottleneckOf,
  deliveredIn,
  searchResultOf,
  solveTime,
  tightestProof,
  solutionFrom,
} from './time/solve-time';
export type { Bottleneck, TimeSearchResult, TimeSolution } from './time/solve-time';
export { tradeoffCurve } from './total/tradeoff-curve';
