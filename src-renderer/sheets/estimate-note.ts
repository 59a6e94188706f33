/** Where a route's time came from, in words. */
import { say } from '@shared/messages/say';
import { showKm } from '@shared/plan/itinerary-wording';
import { sayTime } from '@shared/plan/wording';
import { routeOf, type Problem } from '@shared/problem/problem';
import { typedTime } from '@shared/problem/source-edits';
import { absenceOf, sayAbsence } from '@shared/times/absence';
import { CLOSED, isEstimated } from '@shared/times/estimates';
import type { ItineraryLeg } from '@shared/times/itineraries';
import { SOURCES } from '@shared/times/sources';
import { denoise } from '@shared/values/exact';
import { showNumber } from '@shared/values/shown-numbers';
import { itinerariesIn } from '../state/sources';

function legsInWords(problem: Problem, legs: readonly ItineraryLeg[]): string {
  const between = (start: number, end: number): string => sayTime(problem, denoise(end - start));
  return legs
    .flatMap(({ from, to, mode, start, end }, k) => [
      ...(k > 0 && start > legs[k - 1].end
        ? [say('sheet.estimate.handling', { time: between(legs[k - 1].end, start) })]
        : []),
      mode
        ? say('sheet.estimate.legByMode', { from, to, mode, time: between(start, end) })
        : say('sheet.estimate.leg', { from, to, time: between(start, end) }),
    ])
    .join(say('list.separator'));
}

/** The note is empty if the times have no source. Only roads need to explain a missing time. */
export function estimateNote(problem: Problem, cell: number): string {
  const { times } = problem.settings;
  if (!times) return '';
  if (!isEstimated(problem, cell))
    return say(typedTime(problem, cell) === CLOSED ? 'sheet.estimate.closed' : 'sheet.estimate.typed');
  const absence = absenceOf(problem, routeOf(problem, cell));
  if (absence) return SOURCES[times.source].usesMap ? sayAbsence(absence) : '';
  const { km, legs } = itinerariesIn(problem)(routeOf(problem, cell));
  const figures = {
    km: showKm(km ?? 0),
    speed: showNumber(times.speed ?? 0),
    detour: showNumber(times.detour),
    legs: legsInWords(problem, legs),
  };
  return say(`sheet.estimate.${times.source}`, figures);
}
