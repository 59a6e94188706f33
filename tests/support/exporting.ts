import { exportPlan } from '@main/export/export-file';
import { makePlan } from '@main/planner/make-plan';
import { pdfPages } from './reading-back';

export const OPTIONS = {
  content: 'plan',
  paper: 'a4',
  orientation: 'portrait',
  separator: 'comma',
  decimal: '.',
};

export const exported = (problem, format, options) =>
  exportPlan(problem, makePlan(problem), { ...OPTIONS, format, ...options });

/** Each page as one text. Any kind of space in it has become a plain one. */
export const pageTexts = async ({ bytes }) => (await pdfPages(bytes)).map(({ lines }) => lines.join(' '));
