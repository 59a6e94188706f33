/** What --speed and --detour do to a problem that has been read. */
import { say } from '@shared/messages/say';
import { applyEdits, settingsEdit } from '@shared/problem/edits';
import type { Problem } from '@shared/problem/problem';
import { isEstimated } from '@shared/times/estimates';
import { withSpeed } from '@shared/times/set-source';
import { sourceOf } from '@shared/times/sources';
import type { Flags } from './flags';

/** Applies --speed and --detour to the problem in place, and returns notices for the user. */
export function applySpeed(problem: Problem, { speed, detour, timeUnit }: Flags): string[] {
  const { times, measure } = problem.settings;
  const wasTyped = !times && measure === 'time' && problem.values.time !== undefined;
  const edits = withSpeed(problem, { speed, detour });
  const wasPlain = problem.settings.timeFormat === 'plain';
  applyEdits(problem, edits);
  // A document's bare times get their unit here, as the importer has not seen them.
  if (timeUnit && wasPlain && problem.settings.times)
    applyEdits(problem, [settingsEdit(problem, { timeFormat: timeUnit })]);
  const count = wasTyped && edits.length > 0 ? countEstimates(problem) : 0;
  return count > 0 ? [say('cli.gapsEstimated', { count })] : [];
}

const countEstimates = (problem: Problem): number =>
  problem.values.time?.reduce(
    (count, time, cell) => count + Number(time >= 0 && isEstimated(problem, cell)),
    0,
  ) ?? 0;

/** Notices that --speed or --detour was given but has no effect. */
export function unusedFlagNotices(problem: Problem, { speed, detour }: Flags): string[] {
  if (speed === undefined && detour === undefined) return [];
  const source = sourceOf(problem);
  if (source?.usesMap) return [say('cli.idle.speedOnRoads')];
  // Without a speed or a unit there are no estimates yet, and a fault says so.
  const { times, timeFormat } = problem.settings;
  const isUsed = times?.speed === null || timeFormat === 'plain' || countEstimates(problem) > 0;
  const used = isUsed ? source : undefined;
  return [
    ...(speed !== undefined && !used?.needsSpeed(problem) ? [say('cli.idle.speed')] : []),
    ...(detour !== undefined && !used?.usesDetour ? [say('cli.idle.detour')] : []),
  ];
}
