import { kmOfRoutes } from '@shared/plan/itinerary-wording';
import type { Problem, Route } from '@shared/problem/problem';
import { knowsKm } from '@shared/times/itineraries';
import { itinerariesIn } from '../state/sources';

/** The total length of the routes, or NaN if the problem has no distances. */
export const knownKm = (problem: Problem, routes: readonly Route[]): number =>
  knowsKm(problem) ? kmOfRoutes(problem, routes, itinerariesIn(problem)) : NaN;
