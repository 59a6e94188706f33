import { retimed } from '@shared/own-schedule/retime';
import { byHandEdit } from '@shared/own-schedule/schedule-edits';
import { applyEdits } from '@shared/problem/edits';
import { dayAt } from './tour-days';

/** Harbour and four shops along one road, ten minutes apart, from 06:00. Loading takes 10 minutes, and unloading 5. */
export function roadDay({ settings, ...fields } = {}) {
  const problem = dayAt(
    [0, 10, 20, 30, 40].map((x) => [x, 0]),
    {
      suppliers: ['Harbour'],
      consumers: ['Clinic', 'School', 'Market', 'Mill'],
      supply: [20],
      demand: [3, 4, 2, 5],
      product: { unit: 't' },
      settings: { start: '2026-03-30T06:00', loading: 10, unloading: 5, ...settings },
      ...fields,
    },
  );
  problem.vehicles = ['Van 1', 'Van 2', 'Van 3'].map((name) => ({ name, off: false, capacity: 10 }));
  return problem;
}

/** Timed days from a text such as "Clinic 3, School 4 / Mill 5" for each listed vehicle. */
export function daysOf(problem, ...texts) {
  const stopOf = (text) => {
    const [name, quantity] = text.split(' ');
    const to = problem.consumers.findIndex((place) => place.name === name);
    return { to, loads: [{ product: 0, quantity: Number(quantity) }] };
  };
  const drafts = texts.map((text, position) => ({
    depot: 0,
    number: position + 1,
    position,
    trips: text ? text.split(' / ').map((trip) => ({ stops: trip.split(', ').map(stopOf) })) : [],
  }));
  return retimed(problem, drafts, undefined);
}

/** The reverse of `daysOf`, by the vehicles' names, with a star on each pin. */
export function outlineOf(problem, days = problem.schedule.vehicles) {
  const star = ({ isPinned }) => (isPinned ? '*' : '');
  const stopText = (stop) =>
    `${problem.consumers[stop.to].name} ${stop.loads.map(({ quantity }) => quantity).join('+')}${star(stop)}`;
  return Object.fromEntries(
    days.map(({ position, number, trips }) => [
      problem.vehicles?.[position]?.name ?? number,
      trips.map((trip) => star(trip) + trip.stops.map(stopText).join(', ')).join(' / '),
    ]),
  );
}

/** A `roadDay` that keeps a schedule: Van 1 is back at 60 and at 135, and Van 2 at 95. */
export function keptDay(fields) {
  const problem = roadDay(fields);
  applyEdits(problem, [byHandEdit(problem, daysOf(problem, 'Clinic 3, School 4 / Market 2', 'Mill 5'))]);
  return problem;
}
