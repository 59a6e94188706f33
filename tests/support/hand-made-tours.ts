import { followClocks } from '@shared/problem/edits';
import { withProducts } from './problems';
import { van, vehicleDay } from './vehicles';

/** A day of two products, in minutes from 06:00. School opens at 07:00, and Market is due at 08:30. */
export function tourDay() {
  const problem = withProducts(
    vehicleDay([van('Van 1', { driver: 'Maria' })], { settings: { tours: true, loading: 10, unloading: 5 } }),
    {
      Flour: { unit: 't', supply: [9, null], demand: [3, 4, 2] },
      Oil: { unit: 'l', supply: [2, null], demand: [null, 2, null] },
    },
  );
  [...problem.suppliers, ...problem.consumers].forEach((place, k) =>
    Object.assign(place, { latitude: 40 + (k % 2) / 10, longitude: 10 + k / 10 }),
  );
  Object.assign(problem.consumers[0], { address: '4 Mill Lane', phone: '2123 4567', note: 'Ring twice' });
  problem.consumers[1].clocks = { opens: '07:00', due: '12:00' };
  problem.consumers[2].clocks = { due: '08:30' };
  followClocks(problem);
  return problem;
}

const stop = (to, arrival, driving, km, quantities, more = {}) => ({
  to,
  arrival,
  leaves: arrival + 5,
  driving,
  km,
  wait: 0,
  isLate: false,
  loads: quantities.map((quantity, product) => ({ product, quantity })),
  ...more,
});

/** A schedule for `tourDay`, with no search: Clinic and School, with a wait of 13 minutes, and then Market, 15 late. */
export function handMadeTours(more = {}) {
  const first = [stop(0, 30, 20, 12.5, [3]), stop(1, 60, 12, 6.1, [4, 2], { wait: 13 })];
  const trips = [
    { start: 0, departure: 10, stops: first, back: 95, driving: 62, km: 35.9 },
    {
      start: 95,
      departure: 105,
      stops: [stop(2, 165, 60, 40, [2], { isLate: true })],
      back: 230,
      driving: 120,
      km: 80,
    },
  ];
  const shipments = trips
    .flatMap(({ stops }) => stops)
    .flatMap(({ to, arrival, loads }) =>
      loads.map((load) => ({ from: 0, to, time: [20, 30, 60][to], arrival, ...load })),
    );
  const deliveries = (some) => ({
    status: 'complete',
    completionTime: Math.max(...some.map(({ arrival }) => arrival)),
    delivered: some.reduce((sum, { quantity }) => sum + quantity, 0),
    totalLoadTime: some.reduce((sum, { quantity, time }) => sum + quantity * time, 0),
    totalCost: null,
    shipments: some,
    unmet: [],
    leftover: [],
  });
  return {
    kind: 'schedule',
    ...deliveries(shipments),
    products: [0, 1].map((index) => deliveries(shipments.filter(({ product }) => product === index))),
    slowestProduct: 0,
    tours: true,
    aim: 'soonest',
    totalDriving: 182,
    totalKm: 115.9,
    vehicles: [{ depot: 0, number: 1, position: 0, trips }],
    shares: [null, null],
    lowerBound: 70,
    withEnoughTrucks: 60,
    planAsItIs: 200,
    isProven: false,
    isFinal: true,
    faults: [],
    ...more,
  };
}
