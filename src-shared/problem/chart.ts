/** Looks places up in a problem's chart, and makes the edits that keep the chart in step with the table. */
import { say } from '../messages/say';
import type { Edit } from './edits';
import type { Chart, Place, Problem } from './problem';

export const CHART_LAYERS = ['time', 'distance'] as const;
export type ChartLayer = (typeof CHART_LAYERS)[number];

/** The place's row and column. NaN if the chart lacks the place. */
export const chartLineOf = ({ size }: Chart, { chartLine = NaN }: Place): number =>
  chartLine < size ? chartLine : NaN;

/** Replaces some layers of the chart. There is no edit if the problem has no chart. */
export function chartEdits({ chart }: Problem, change: (chart: Chart) => Partial<Chart>): Edit[] {
  if (!chart) return [];
  const changed = { ...chart, ...change(chart) };
  return [{ kind: 'chart', chart: CHART_LAYERS.some((layer) => changed[layer]) ? changed : undefined }];
}

/** The edits that bring the chart's times to another time format. */
export const withChartTimes = (problem: Problem, convert: (time: number) => number): Edit[] =>
  problem.chart?.time
    ? chartEdits(problem, ({ time }) => ({
        time: time?.map((each) => (Number.isFinite(each) ? convert(each) : each)),
      }))
    : [];

/** The edits that clear the chart's times, so that estimates take their place. */
export const withoutChartTimes = (problem: Problem): Edit[] =>
  problem.chart?.time ? chartEdits(problem, () => ({ time: undefined })) : [];

/** What a table that is written without the chart must say. Empty if there is no chart. */
export const sayChartLeftOut = ({ chart }: Problem): string => (chart ? say('ways.chart.leftOut') : '');
