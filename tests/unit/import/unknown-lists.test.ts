/** Lists with unknown headings, extra columns and side sheets give the right problem, or a question that leads to it. */
import { isDeepStrictEqual } from 'node:util';
import { withAnswer } from '@shared/import/overrides';
import { expect, test } from 'vitest';
import { contents, read, textFile } from '../../support/importing';
import { seedsUpTo } from '../../support/long-runs';
import { range, seeded } from '../../support/random';

const MOST_QUESTIONS = 4;

function dayFor(seed) {
  const { int: number, chance } = seeded(seed);
  const maybe = () => chance(0.5);
  const word = () =>
    `Q${range(6)
      .map(() => 'bkvzjwo'[number(0, 6)])
      .join('')}`;
  const heading = (known) => (maybe() ? known : word());
  const suppliers = ['Ash', 'Elm', 'Oak'].slice(0, number(2, 3));
  const consumers = ['Quay', 'Mill', 'Farm', 'Dock', 'Pier'].slice(0, number(4, 5));
  const expected = {
    suppliers,
    consumers,
    supply: suppliers.map(() => number(50, 99)),
    demand: consumers.map(() => number(5, 40)),
    time: suppliers.flatMap(() => consumers.map(() => number(11, 99) / 10)),
  };
  const fileOf = (name, columns) =>
    textFile(columns[0].map((_, row) => columns.map((column) => column[row]).join()).join('\n'), name);
  const list = (name, names, quantity) => {
    const extra = (make) => (maybe() ? [[word(), ...names.slice(1).map(make)]] : []);
    const rest = [...extra(() => number(1, 900)), quantity, ...extra(word)];
    return fileOf(name, [names, ...(maybe() ? rest : rest.reverse())]);
  };
  const times = maybe()
    ? [
        ['from', ...suppliers.flatMap((name) => consumers.map(() => name))],
        ['to', ...suppliers.flatMap(() => consumers)],
        ['hours', ...expected.time],
      ]
    : [
        ['hours', ...suppliers],
        ...consumers.map((name, to) => [
          name,
          ...suppliers.map((_, from) => expected.time[from * consumers.length + to]),
        ]),
      ];
  const files = [
    fileOf('a.csv', times),
    list('b.csv', [heading('depot'), ...suppliers], [heading('stock'), ...expected.supply]),
    list('c.csv', [heading('customer'), ...consumers], [heading('demand'), ...expected.demand]),
    ...(maybe() ? [fileOf('d.csv', [range(4).map(word), [word(), 3, 8, 2], [word(), 7, 1, 5]])] : []),
  ];
  return { files, expected };
}

/** The problems at the ends of every path of answers. */
async function outcomes(files, overrides = {}, depth = 0) {
  const { problem, question, faults } = await read(files, overrides);
  if (problem && faults.length === 0) return [contents(problem)];
  const answers =
    question?.readings.map((reading) => reading.overrides) ?? faults.flatMap(({ remedy }) => remedy ?? []);
  const next = depth < MOST_QUESTIONS ? answers : [];
  return (
    await Promise.all(next.map((answer) => outcomes(files, withAnswer(overrides, answer), depth + 1)))
  ).flat();
}

test('the outcome is the right problem, or a question that leads to it', async () => {
  const failures = [];
  for (const seed of seedsUpTo(400)) {
    const { files, expected } = dayFor(seed);
    if (!(await outcomes(files)).some((outcome) => isDeepStrictEqual(outcome, expected)))
      failures.push(
        `${seed}: ${files.map(({ bytes }) => String(bytes).split('\n', 2).join(' / ')).join(' | ')}`,
      );
  }
  expect(failures).toEqual([]);
});
