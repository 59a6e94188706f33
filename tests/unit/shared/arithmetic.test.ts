import { calculate } from '@shared/values/arithmetic';
import { expect, test } from 'vitest';

test.each([
  ['=12*24', 288],
  ['= 2 + 3 × 4', 14],
  ['=(2+3)*4', 20],
  ['=10−4-3', 3],
  ['=24÷4/2', 3],
  ['=5*-(1-3)', 10],
  ['=1,5+2.25', 3.75],
  ['=100.1-100', 0.1],
  ['=1.1*1.1', 1.21],
  ['=100/3', 33.333333],
  ['=1/3*3', 1],
  ['=1/10000000', 1e-7],
  ['=-0', 0],
  ['=1-2', -1],
])('%s is %d', (text, result) => expect(calculate(text, '.')).toBe(result));

test.each([
  ['=1:00+0:30', 5400, 'clock'],
  ['=2*(1:00 - 0:15)', 5400, 'clock'],
  ['=1:00/7', 514, 'clock'],
  ['=1,5 h + 1 h 10 min', 9600, 'words'],
  ['=0:10-0:20', -600, 'clock'],
])('%s is %d seconds', (text, seconds, style) => expect(calculate(text, '.')).toEqual({ seconds, style }));

test("only a doubtful number follows the user's mark", () =>
  expect(['.', ','].map((mark) => calculate('=1,200*2', mark))).toEqual([2400, 2.4]));

test.each([
  '=',
  '=1+',
  '=(1',
  '=1)',
  '=1 2',
  '=2(3)',
  '=2**3',
  '=1/0',
  '=1/(1/0)',
  '=0/0+1',
  '=A1',
  '=1:00+30',
  '=1:00*1:00',
  '=2/1:00',
  '=1:00/0',
  '=1:75+0:10',
  '=1e3',
  '=1.2.3',
  `=${'('.repeat(5000)}`,
])('faulty arithmetic %# has no result', (text) => expect(calculate(text, '.')).toBeNaN());
