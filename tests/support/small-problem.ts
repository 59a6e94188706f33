/** One problem of three suppliers and four consumers, in pieces from which sheets of any layout are made. */
import { expectRead, lines, messages, read } from './importing';

export const NUMBERS = {
  supply: [45, 70, 55],
  demand: [35, 50, 25, 60],
  time: [7, 3, 12, 9, 4, 11, 6, 14, 13, 8, 5, 2],
};
export const NAMED = {
  suppliers: ['Ash', 'Elm', 'Oak'],
  consumers: ['Quay', 'Mill', 'Farm', 'Dock'],
  ...NUMBERS,
};
export const HEAD = 'Quay,Mill,Farm,Dock';
export const BODY = ['Ash,7,3,12,9', 'Elm,4,11,6,14', 'Oak,13,8,5,2'];
export const LOADS = ['Ash,0,40,0,5', 'Elm,35,10,25,0', 'Oak,0,0,0,55'];
export const DEMAND = 'Demand,35,50,25,60';
export const table = (head, body, ...more) => [head, ...body, ...more].join('\n');
export const each = (body, end) => body.map((row, k) => `${row},${end(NUMBERS.supply[k], k)}`);
export const supplied = (body) => each(body, (supply) => supply);
export const TIMES = table(`,${HEAD}`, BODY);
export const WHOLE = table(`,${HEAD},Supply`, supplied(BODY), DEMAND);
export const PLAN = table(`,${HEAD},Supply`, supplied(LOADS), DEMAND);
export const SUPPLIERS = lines('supplier,supply / Ash,45 / Elm,70 / Oak,55');
export const CONSUMERS = lines('consumer,demand / Quay,35 / Mill,50 / Farm,25 / Dock,60');
export const routes = (head, row) =>
  table(
    head,
    NAMED.suppliers.flatMap((from, i) =>
      NAMED.consumers.map((to, j) => row(from, to, NUMBERS.time[i * 4 + j], i, j)),
    ),
  );
export const ROUTES = routes('from,to,time', (from, to, time) => [from, to, time]);
export const orders = (head, row) =>
  table(
    head,
    NAMED.consumers.map((name, k) => row(name, NUMBERS.demand[k], k)),
  );
export const beside = (left, right, gap = '') => {
  const [a, b] = [left, right].map((text) => text.split('\n').map((line) => line.split(',')));
  const width = Math.max(...a.map((row) => row.length));
  const padded = (row = []) => Array.from({ length: width }, (_, k) => row[k] ?? '');
  return Array.from(
    { length: Math.max(a.length, b.length) },
    (_, k) => `${padded(a[k])},${gap}${b[k] ?? ''}`,
  ).join('\n');
};
export const noticesOf = async (files, expected = NAMED, overrides = {}) =>
  messages((await expectRead(files, expected, overrides)).notices);
export const faultsOf = async (files, overrides) => messages((await read(files, overrides)).faults);
