import { fleetFaults } from '@shared/fleet/faults';
import { expect, test } from 'vitest';
import { lines, read } from '../../support/importing';

const SHEETS = [
  'time (min),Ash,Birch / Depot,5,6',
  'supplier,Milk,Pianos / Depot,9,9',
  'consumer,Milk,Pianos / Ash,1,0 / Birch,2,2',
  'goods,size / Milk,2 / Pianos,10',
];

test.each([
  [10, 2, []],
  [10, 1, [expect.stringContaining('Van holds 1, and one unit of "Milk" takes 2')]],
  [9, 2, [expect.stringContaining('"Pianos"')]],
])('vehicles of %s and %s', async (large, small, faults) => {
  const { problem } = await read([...SHEETS, `vehicle,capacity / Lorry,${large} / Van,${small}`].map(lines));
  expect(fleetFaults(problem).map(({ message }) => message)).toEqual(faults);
});
