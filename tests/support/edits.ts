import { cellsEdit, settingsEdit } from '@shared/problem/edits';
import { FIELDS, SIDES } from '@shared/problem/fields';
import { fieldLength } from '@shared/problem/problem';
import { randomProblem } from './problems';
import { range } from './random';
import { randomVehicles } from './vehicles';

export function randomEdit(problem, random) {
  const side = random.pick(SIDES);
  const place = () => ({ name: `Place ${random.int(0, 999)}`, off: random.chance(0.2) });
  const kind = random.int(0, 11);
  if (kind === 10)
    return { kind: 'vehicles', vehicles: random.chance(0.8) ? randomVehicles(random) : undefined };
  if (kind === 11) return { kind: 'mapData', hasMapData: random.pick([true, undefined]) };
  if (kind === 0) return settingsEdit(problem, { title: place().name, within: random.pick([null, 2.5]) });
  if (kind === 1)
    return { kind: 'replace', problem: randomProblem(random.int(0, 999), { constraints: true }) };
  if (kind === 2)
    return { kind: 'place', side, index: random.int(0, problem[side].length - 1), place: place() };
  if (kind < 6) {
    const kept = range(problem[side].length).filter(() => random.chance(0.8));
    return {
      kind: 'arrange',
      side,
      order: random.shuffled([...kept, ...range(random.int(1, 2)).map(place)]),
    };
  }
  const field = random.pick(FIELDS);
  const value = () =>
    random.pick([
      NaN,
      ['priority', 'trucks', 'truckSize'].includes(field) ? random.int(1, 9) : random.int(0, 99) / 4,
      { text: '9O', reason: { code: 'saved', sentence: 'cannot be read' } },
    ]);
  return cellsEdit(
    field,
    range(fieldLength(problem, field))
      .filter(() => random.chance(0.4))
      .map((index) => [index, value()]),
    0,
  );
}
