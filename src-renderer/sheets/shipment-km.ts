import { kmOfRoutes } from '@shared/plan/trip-wording';
import type { Problem, Route } from '@shared/problem/problem';
import { tripsIn } from '../state/sources';

export const knowsKm = ({ settings: { times }, values, network }: Problem): boolean =>
  times?.source === 'line' ||
  times?.source === 'road' ||
  values.distance !== undefined ||
  (times?.source === 'legs' && Boolean(network?.legs.some(({ km }) => km !== undefined)));

export const knownKm = (problem: Problem, routes: readonly Route[]): number =>
  knowsKm(problem) ? kmOfRoutes(problem, routes, tripsIn(problem)) : NaN;
