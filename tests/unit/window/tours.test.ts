import { numberedStops } from '@shared/fleet/numbered-stops';
import { outcomeOf } from '@shared/fleet/outcome';
import { say } from '@shared/messages/say';
import { expect, test } from 'vitest';
import { offerPhrase } from '../../../src-renderer/answer/offer-wording';
import { chartEnd, stopAfterKey } from '../../../src-renderer/trucks/rows';
import { stopInWords } from '../../../src-renderer/trucks/wording';
import { handMadeTours, tourDay } from '../../support/hand-made-tours';

const TO_DRIVING = { kind: 'aim', aim: 'driving' };
const TO_SOONEST = { kind: 'aim', aim: 'soonest' };

// The schedule finishes in 165 minutes, drives 182 minutes and 115.9 km, and has one late stop.
test.each([
  [
    TO_DRIVING,
    { completionTime: 205, totalDriving: 100, totalKm: 54.9 },
    'Finishing 40 min later saves 61 km',
  ],
  [
    TO_DRIVING,
    { completionTime: 205, totalDriving: 152, totalKm: null },
    'Finishing 40 min later saves 30 min of driving',
  ],
  [
    TO_DRIVING,
    { completionTime: 205, totalDriving: 152, totalKm: 120 },
    'Finishing 40 min later saves 30 min of driving',
  ],
  [
    TO_DRIVING,
    { totalDriving: 100, totalKm: 54.9 },
    'Aiming for the least driving finishes no later, and saves 61 km',
  ],
  [
    TO_SOONEST,
    { completionTime: 125, totalDriving: 250, totalKm: 176.9 },
    'Driving 61 km more finishes 40 min sooner',
  ],
  [
    { kind: 'tours' },
    { completionTime: 90, late: 0 },
    'Several stops on a trip: nothing is late, and finishes in 90 min',
  ],
  [
    { kind: 'vehicle', depot: 1, makesRoom: true },
    { withoutRoom: 2 },
    'One more vehicle at Airfield, like Van 1: room for all but 2 consumers, and finishes in 165 min',
  ],
])('the offer %j with %j', (change, outcome, sentence) => {
  const schedule = handMadeTours();
  const offer = { ...change, outcome: { ...outcomeOf(schedule), ...outcome } };
  const { key, values } = offerPhrase(tourDay(), schedule, offer);
  expect(say(key, values)).toBe(sentence);
});

test('a stop is read out with its wait, and with the loading or the return of its trip', () => {
  const [first, second] = numberedStops(handMadeTours().vehicles[0]).map((stop) =>
    stopInWords(tourDay(), stop),
  );
  expect(first).toMatch(
    /^Van 1 \(Maria\), stop 1 of 3: .* leaves at 06:35\. The trip loads from 06:00 to 06:10\.$/,
  );
  expect(second).toMatch(
    /arrives at 07:00, leaves at 07:05\. Waits 13 min for it to open\. Then back at the depot at 07:35\.$/,
  );
});

test("the keys go through a vehicle's day, and across to the stop at about the same time", () => {
  const [van] = handMadeTours().vehicles;
  const lorry = { ...van, number: 2, trips: [{ stops: [{ arrival: 10 }, { arrival: 150 }] }] };
  const visited = [];
  for (const key of [
    'ArrowRight',
    'ArrowRight',
    'ArrowUp',
    'ArrowRight',
    'ArrowRight',
    'ArrowDown',
    'Home',
    'x',
  ])
    visited.push(stopAfterKey({ vehicles: [van, lorry] }, visited.at(-1), key));
  expect(visited.map((stop) => stop?.arrival)).toEqual([30, 60, 60, 165, 165, 150, 10, undefined]);
});

test("the chart reaches a shift's end, unless that is far off", () => {
  const [vehicle] = handMadeTours().vehicles;
  expect([NaN, 300, 900].map((end) => chartEnd([{ vehicle, shift: { start: NaN, end } }]))).toEqual([
    230, 300, 230,
  ]);
});
