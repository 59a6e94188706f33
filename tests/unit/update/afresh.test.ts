/** An update gives the same plan as the whole problem written afresh. Both go through the command line. */
import { writeDocument } from '@main/documents/write-document';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/folder';
import { seedsUpTo } from '../../support/long-runs';
import { problemOf } from '../../support/problems';
import { range, seeded } from '../../support/random';
import { soonest } from '../../support/terminal';

function twoDays(seed) {
  const random = seeded(seed);
  const suppliers = range(random.int(2, 5)).map((k) => `Depot ${k + 1}`);
  const consumers = range(random.int(2, 7)).map((k) => `Shop ${k + 1}`);
  const [amount, time] = [() => random.int(1, 300) / 10, () => random.int(1, 40)];
  const some = (items) => items.filter((_, k) => k === 0 || random.chance(0.6)).sort(() => random.int(-1, 1));
  const old = {
    supply: suppliers.map(amount),
    demand: consumers.map(amount),
    due: consumers.map(() => (random.chance(0.3) ? 10 + time() : null)),
    priority: consumers.map(() => null),
    time: suppliers.map(() => consumers.map(() => (random.chance(0.9) ? time() : null))),
  };
  const today = structuredClone(old);
  const keeps = random.chance(0.5);
  const quantities = (field, names, header) => {
    if (!keeps) today[field].fill(0);
    const listed = some([...names.keys()]).flatMap((k) => {
      const tenths = range(random.int(1, 3)).map(() => random.int(1, 200));
      today[field][k] = tenths.reduce((a, b) => a + b) / 10;
      return tenths.map((each) => `${names[k]},${each / 10}`);
    });
    return random.chance(0.5) && field === 'demand'
      ? [`Order no,${header}`, ...listed.map((line, k) => `${4100 + k},${line}`)]
      : [header, ...listed];
  };
  const ofConsumers = (field, value) => [
    `consumer,${field}`,
    ...some([...consumers.keys()]).map((k) => `${consumers[k]},${(today[field][k] = value())}`),
  ];
  const parts = [
    () => quantities('demand', consumers, random.pick(['consumer,demand', 'Customer,Quantity', 'Name,Qty'])),
    () => quantities('supply', suppliers, random.pick(['supplier,supply', 'Warehouse,Stock', 'Name,Qty'])),
    () => ofConsumers('due', () => 10 + time()),
    () => ofConsumers('priority', () => random.int(1, 3)),
    () => [
      'from,to,time',
      ...some(suppliers.flatMap((_, i) => consumers.map((_, j) => [i, j]))).map(([i, j]) => {
        today.time[i][j] = random.chance(0.8) ? time() : null;
        return `${suppliers[i]},${consumers[j]},${today.time[i][j] ?? '-'}`;
      }),
    ],
  ];
  const texts = some(parts).map((part) => part().join('\n'));
  const afresh = [
    ['', ...consumers, 'Supply'],
    ...suppliers.map((name, i) => [name, ...today.time[i].map((each) => each ?? '-'), today.supply[i]]),
    ['Demand', ...today.demand],
    ['Due', ...today.due],
    ['Priority', ...today.priority],
  ].join('\n');
  const files = random.chance(0.5) ? texts : [texts.join('\n\n')];
  return { old: problemOf({ suppliers, consumers, ...old }), files, keeps, afresh };
}

/** Without what is said of the reading and of the run. */
const planIn = ({ out }) => ({ ...JSON.parse(out), notices: [], solveMs: 0 });

test('on seeded pairs of days', async () => {
  const path = scratchFolder();
  for (const seed of seedsUpTo(120)) {
    const { old, files, keeps, afresh } = twoDays(seed);
    const flags = files.flatMap((text, k) => ['--update', path(`${k}.csv`, text)]);
    const saved = path('old.soonest', writeDocument(old));
    const updated = await soonest('plan', saved, ...flags, '--unlisted', keeps ? 'keep' : 'zero', '--json');
    const whole = await soonest('plan', path('whole.csv', afresh), '--json');
    const about = `seed ${seed}\n${files.join('\n--\n')}\n${updated.err}`;
    expect(updated.out, about).toContain('completionTime');
    expect(updated.code, about).toBe(whole.code);
    expect(planIn(updated), about).toEqual(planIn(whole));
  }
});
