/** The time from any place to any other, as a vehicle drives it: to a consumer, on to the next, and back. */
import { chartLineOf, type ChartLayer } from '../problem/chart';
import { bySide, type PlaceRef, type Problem } from '../problem/problem';
import { CLOSED, isEstimated } from './estimates';
import { sourceOf } from './sources';
import { NO_WAYS, type WaysFrom } from './sources/source';
import { timeForKm } from './speed';

const either = (value: number, otherwise: number): number => (value >= 0 ? value : otherwise);
const unlessClosed = (value: number): number => (value === CLOSED ? NaN : value);

/** A lookup in one layer of the chart. Between two consumers, an empty cell is as the one for the other direction. */
function chartLookup(problem: Problem, layer: ChartLayer): (from: PlaceRef, to: PlaceRef) => number {
  const { chart } = problem;
  const cells = chart?.[layer];
  if (!cells) return () => NaN;
  const { size } = chart;
  const { suppliers, consumers } = bySide((side) => problem[side].map((place) => chartLineOf(chart, place)));
  return (from, to) => {
    const row = (from.side === 'consumers' ? consumers : suppliers)[from.index];
    const column = (to.side === 'consumers' ? consumers : suppliers)[to.index];
    if (Number.isNaN(row + column)) return NaN;
    const own = cells[row * size + column];
    return own >= 0 || from.side !== to.side ? own : cells[column * size + row];
  };
}

/**
 * From a supplier to a consumer the time is the route's. Any other way is the chart's, or else the source's. The way
 * back takes as long as the way there if neither has it, or if the route's time was typed over the source's. NaN means
 * that there is no way, or that it is not known. The result must not be used after an edit.
 */
export function waysOf(problem: Problem): (from: PlaceRef) => WaysFrom {
  const { settings, values } = problem;
  const source = sourceOf(problem);
  const estimatesFrom = settings.times && source?.ways(problem, settings.times);
  const chartedTime = chartLookup(problem, 'time');
  const chartedKm = chartLookup(problem, 'distance');
  const timeFor = source?.usesDistances ? timeForKm(settings) : undefined;
  const width = problem.consumers.length;
  const cellBetween = (a: PlaceRef, b: PlaceRef): number =>
    a.side === 'suppliers' ? a.index * width + b.index : b.index * width + a.index;
  const fromSuppliers: WaysFrom[] = [];
  const estimatedKm = (supplier: PlaceRef, consumer: PlaceRef): number => {
    fromSuppliers[supplier.index] ??= estimatesFrom?.(supplier) ?? NO_WAYS;
    return fromSuppliers[supplier.index].km(consumer);
  };
  /** Beside a typed time, a typed distance comes before the source's. */
  const routeKm = (supplier: PlaceRef, consumer: PlaceRef): number => {
    const cell = cellBetween(supplier, consumer);
    const typed = values.distance?.[cell] ?? NaN;
    const estimated = estimatedKm(supplier, consumer);
    return isEstimated(problem, cell) ? either(estimated, typed) : either(typed, estimated);
  };

  return (from) => {
    const estimates = estimatesFrom?.(from) ?? NO_WAYS;
    const estimatedTime = (to: PlaceRef): number => {
      const km = timeFor ? chartedKm(from, to) : NaN;
      return timeFor && km >= 0 ? timeFor(unlessClosed(km)) : estimates.time(to);
    };
    const ownKm = (to: PlaceRef): number => {
      const charted = unlessClosed(chartedKm(from, to));
      const isMeasured = source?.usesCoordinates && !(chartedTime(from, to) >= 0);
      return isMeasured ? either(estimates.km(to), charted) : charted >= 0 ? charted : estimates.km(to);
    };
    return {
      time(to) {
        if (from.side === to.side) {
          if (from.index === to.index) return 0;
          const charted = chartedTime(from, to);
          return charted >= 0 ? unlessClosed(charted) : estimatedTime(to);
        }
        const cell = cellBetween(from, to);
        const there = values.time?.[cell] ?? NaN;
        if (from.side === 'suppliers') return there;
        const back = isEstimated(problem, cell) ? either(estimatedTime(to), there) : there;
        return either(unlessClosed(chartedTime(from, to)), back);
      },
      km(to) {
        if (from.side === to.side) return from.index === to.index ? 0 : ownKm(to);
        if (from.side === 'suppliers') return routeKm(from, to);
        const there = routeKm(to, from);
        return isEstimated(problem, cellBetween(from, to))
          ? either(ownKm(to), there)
          : either(unlessClosed(chartedKm(from, to)), there);
      },
    };
  };
}
