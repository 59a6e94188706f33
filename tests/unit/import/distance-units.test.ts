import { problemTables } from '@main/export/tables';
import { xlsxFile } from '@main/export/xlsx';
import { hasDistancesOfUnknownUnit } from '@shared/times/set-source';
import { expect, test } from 'vitest';
import { contents, lines, read } from '../../support/importing';

const matrix = (corner, unit = '') =>
  `${corner},Clinic,School,Supply / Yard,12${unit},30${unit},9 / Port,7${unit},18${unit},4 / Demand,5,6`;

test.each([
  ['km', 'the corner', matrix('Distance (km)')],
  ['km', 'the cells', matrix('Distance', ' km')],
  ['km', "a table's title", `Distances in km / ${matrix('')}`],
  ['mi', 'the corner', matrix('Distance (miles)')],
  [undefined, 'a table that names no unit', matrix('Distance')],
])('distances are in %s by %s, and in our workbook of them', async (unit, _, text) => {
  const { problem } = await read(lines(text));
  const { problem: back } = await read({
    name: 'a.xlsx',
    bytes: await xlsxFile(problem, problemTables(problem)),
  });
  for (const each of [problem, back]) {
    expect([each.settings.measure, each.settings.distanceUnit]).toEqual(['distance', unit]);
    expect(hasDistancesOfUnknownUnit(each)).toBe(unit === undefined);
  }
  expect(contents(back)).toEqual(contents(problem));
});
