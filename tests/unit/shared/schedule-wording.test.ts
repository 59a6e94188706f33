import { buildReport } from '@main/export/report';
import { fleetDoubts, longDayDoubts } from '@shared/fleet/doubts';
import { sayTourGain } from '@shared/fleet/tour-gain';
import { enoughTrucksSentence, lateLines, scheduleClaim } from '@shared/fleet/wording';
import { shortReasons } from '@shared/plan/wording';
import { expect, test } from 'vitest';
import { handMadeTours, tourDay } from '../../support/hand-made-tours';
import { van, vehicleDay } from '../../support/vehicles';

const onTime = (more) => handMadeTours({ vehicles: [], ...more });

test.each([
  [{ isProven: true }, 'No schedule with tours is faster.'],
  [{ isProven: true, tours: false }, 'No schedule with one stop a trip is faster.'],
  [{ lowerBound: 141 }, 'No schedule with tours can finish before 141 min.'],
  [{ lowerBound: 141, tours: false }, 'No schedule with one stop a trip can finish before 141 min.'],
  [{ lowerBound: 140 }, 'This is the best schedule found with tours.'],
  [{ lowerBound: 160, aim: 'driving' }, 'These tours aim for the least driving.'],
])('a schedule of 165 minutes with %j says: %s', (more, claim) =>
  expect(scheduleClaim(tourDay(), onTime(more))).toBe(claim),
);

test('enough trucks are not promised what tours or an opening time rule out', () => {
  const said = (more) => enoughTrucksSentence(tourDay(), handMadeTours(more));
  expect(said({ tours: false })).toBe('With enough trucks, 60 min, not counting loading.');
  expect([said({}), said({ tours: false, withEnoughTrucks: 59 })]).toEqual(['', '']);
});

test('lateness says how late', () =>
  expect(lateLines(tourDay(), handMadeTours())).toEqual([
    'Market gets 2 t of Flour at 165 min (08:45), 15 min late: it is due at 150 min (08:30). Van 1 (Maria) brings it.',
  ]));

test('a day of over 13 hours is doubted, unless a shift allows it', () => {
  const day = (position, start, back) => ({ depot: 0, number: 1, position, trips: [{ start, back }] });
  const problem = vehicleDay([van('A'), van('B'), van('C', { shiftEnd: 2000 })]);
  expect(longDayDoubts(problem, [day(0, 60, 840), day(2, 0, 1900)])).toEqual([]);
  expect(longDayDoubts(problem, [day(0, 60, 841)])[0]).toContain('A works for 13 h 1 min');
  expect(longDayDoubts(problem, [day(0, 0, 900), day(1, 0, 1800)])[0]).toContain(
    '2 trucks work for over 13 hours, and B for 30 h',
  );
});

test('only a document that asks for tours is told why it has none', () => {
  const doubts = (tours) =>
    fleetDoubts(vehicleDay([van('A')], { settings: { tours } }), onTime({ tours: false })).join();
  expect(doubts(true)).toContain('Each trip makes one stop.');
  expect(doubts(undefined)).not.toContain('one stop');
});

test.each([
  [[van('A')], 'the stock is where there is no vehicle'],
  [[van('A', { shiftEnd: 60 }), van('B', { depot: 'Airfield' })], 'no shift has room for it'],
  [
    [van('A', { clocks: { shiftEnd: '07:00' } })],
    'no shift has room for it, or the stock is where there is no vehicle',
  ],
])('the lack of a vehicle is put down to the causes that are there (%#)', (vehicles, reason) =>
  expect(shortReasons(vehicleDay(vehicles))['no-vehicle']).toBe(reason),
);

test('what no shift has room for is listed first', () => {
  const unmet = [
    { consumer: 0, product: 0, quantity: 1, reason: 'stock' },
    { consumer: 1, product: 1, quantity: 1, reason: 'no-vehicle' },
  ];
  const { short } = buildReport(tourDay(), handMadeTours({ status: 'short', unmet }));
  expect(short.map(({ name }) => name)).toEqual(['School', 'Clinic']);
});

test.each([
  [onTime({ completionTime: 200 }), onTime(), 'it finishes in 165 min or sooner, not 200 min.'],
  [handMadeTours({ completionTime: 200 }), handMadeTours(), 'it can finish in 165 min, not 200 min.'],
  [onTime({ totalDriving: 300, totalKm: 200 }), onTime(), 'the driving can be 115.9 km, not 200 km.'],
  [handMadeTours(), onTime({ completionTime: 200 }), 'nothing is late.'],
  [onTime({ delivered: 5, completionTime: 20 }), onTime(), 'the shifts have room for more of the orders.'],
  [onTime(), onTime(), null],
  [onTime({ completionTime: 200 }), handMadeTours(), null],
  [onTime({ completionTime: 200 }), onTime({ delivered: 5 }), null],
  [onTime({ completionTime: 200 }), onTime({ aim: 'driving' }), null],
])('tours are offered for a real gain only (%#)', (single, tours, gain) =>
  expect(sayTourGain(tourDay(), single, tours)).toBe(gain && `With several stops a trip, ${gain}`),
);
