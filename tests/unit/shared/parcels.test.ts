import { pack, ticketsIn, unpack } from '@shared/bridge/parcels';
import { expect, test } from 'vitest';
import { benchProblem } from '../../bench/cases';

test('large arrays leave a message and come back the same, whatever happens to the original meanwhile', () => {
  const problem = benchProblem('costs', 200, 300, 1);
  problem.bad.time = new Map([[3, { text: '9O', reason: 'cannot be read' }]]);
  const message = [[{ kind: 'replace', problem }], true];
  const sent = structuredClone(message);
  const { packed, parcels } = pack(message);
  for (const parcel of parcels) parcel.takeCopy();
  problem.values.time[0] = problem.products[0].values.supply[0] = -1;
  problem.bad.time.clear();
  problem.suppliers[0] = { name: 'Renamed', off: true };
  expect(ticketsIn(packed).map(({ size }) => size)).toEqual([480_000, 480_000]);
  expect(
    unpack(packed, (wanted) => parcels.find(({ ticket }) => ticket.parcel === wanted.parcel).bytes),
  ).toEqual(sent);
});
