/** The colour of each vehicle's tours, on the map, in the chart and on paper. */
import { stopsOfVehicle, type Schedule, type ScheduledVehicle } from '../plan/schedule';
import { isLocated, numberOf } from '../problem/entries';
import type { Problem } from '../problem/problem';
import { project, type Point } from './projection';

/**
 * Each colour has a contrast of at least 4.5 with its background, as a stop's number is written on it in the colour
 * of the background. Paper takes the light theme's. The eye cannot tell many more than ten apart in thin lines.
 */
export const VEHICLE_COLOURS = {
  blue: { light: '#1c63cf', dark: '#6fa8ff' },
  orange: { light: '#c84a00', dark: '#ff9552' },
  green: { light: '#14813a', dark: '#52cc7a' },
  magenta: { light: '#c7238a', dark: '#ff82c8' },
  ochre: { light: '#8f7000', dark: '#ead04a' },
  teal: { light: '#007e8f', dark: '#45d6e0' },
  violet: { light: '#7a3fd1', dark: '#b99aff' },
  red: { light: '#a3122a', dark: '#ff6b6b' },
  slate: { light: '#3a4a5e', dark: '#d0d9e3' },
  brown: { light: '#6e4423', dark: '#c29a78' },
} as const;

export type VehicleColour = keyof typeof VEHICLE_COLOURS;

const COLOURS = Object.keys(VEHICLE_COLOURS) as VehicleColour[];

export const colourValues = (theme: 'light' | 'dark'): Record<VehicleColour, string> =>
  Object.fromEntries(COLOURS.map((name) => [name, VEHICLE_COLOURS[name][theme]])) as Record<
    VehicleColour,
    string
  >;

/** The middle of a vehicle's stops, or the origin if none has coordinates. */
function middleOf({ consumers }: Problem, vehicle: ScheduledVehicle, meridian: number): Point {
  const points = stopsOfVehicle(vehicle)
    .map(({ to }) => consumers[to])
    .filter(isLocated)
    .map((place) =>
      project({ latitude: numberOf(place.latitude), longitude: numberOf(place.longitude) }, meridian),
    );
  const mean = (axis: keyof Point): number =>
    points.reduce((sum, point) => sum + point[axis], 0) / (points.length || 1);
  return { x: mean('x'), y: mean('y') };
}

/**
 * A colour for each of the schedule's vehicles. Once all colours are taken, a vehicle gets the colour whose nearest
 * user works farthest away, so that tours that touch still differ.
 */
export function vehicleColours(problem: Problem, { vehicles }: Pick<Schedule, 'vehicles'>): VehicleColour[] {
  const meridian = numberOf(problem.consumers.find(isLocated)?.longitude) || 0;
  const users = COLOURS.map((): Point[] => []);
  return vehicles.map((vehicle, k) => {
    const here = middleOf(problem, vehicle, meridian);
    const gaps = users.map((points) =>
      points.reduce((least, { x, y }) => Math.min(least, Math.hypot(x - here.x, y - here.y)), Infinity),
    );
    const widest = Math.max(...gaps);
    const inTurn = k % COLOURS.length;
    const colour = gaps[inTurn] === widest ? inTurn : gaps.indexOf(widest);
    users[colour].push(here);
    return COLOURS[colour];
  });
}
