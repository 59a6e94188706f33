import { readdirSync } from 'node:fs';
import { previewOf } from '@main/import/preview';
import { Refusal } from '@shared/errors';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { answers, contents, fixture, fixturePath, messages, read } from '../../support/importing';
import { seedsUpTo } from '../../support/long-runs';
import { randomCase } from '../../support/random-sheets';

test('a random problem in a random layout, locale and encoding reads back the same', async () => {
  for (const seed of seedsUpTo(1500)) {
    const { problem, rows, file } = randomCase(seed);
    const imported = await read(file);
    const context = `seed ${seed}\n${rows.map((row) => JSON.stringify(row)).join('\n')}\n`;
    expect(messages(imported.faults), context).toBe('');
    expect(contents(imported.problem), context).toEqual(problem);
  }
});

test('among distractors, the outcome is the right problem or a question that offers it', async () => {
  const seeds = seedsUpTo(800);
  let asked = 0;
  for (const seed of seeds) {
    const { problem, rows, file } = randomCase(seed, true);
    const imported = await read(file);
    const context = `seed ${seed}\n${rows.map((row) => JSON.stringify(row)).join('\n')}\n`;
    expect(messages(imported.faults), context).toBe('');
    asked += Number(imported.question !== null);
    expect(imported.question ? await answers(file) : [contents(imported.problem)], context).toContainEqual(
      problem,
    );
  }
  // Asking every time would pass too, and be of no use.
  expect(asked).toBeLessThan(seeds.length / 4);
});

test('garbled bytes end in a problem, faults or a refusal', async () => {
  const files = readdirSync(fixturePath('import/read'))
    .filter((name) => name.includes('.'))
    .map((name) => fixture(`import/read/${name}`));
  const byte = fc.oneof(fc.integer({ min: 0, max: 255 }), fc.constantFrom(...Buffer.from(',;\t\n"0:-')));
  const damage = fc.array(fc.tuple(fc.nat(), byte), { maxLength: 12 });
  const property = fc.asyncProperty(
    fc.constantFrom(...files),
    damage,
    fc.option(fc.nat()),
    async ({ name, bytes: whole }, changes, cut) => {
      const bytes = Buffer.from(whole.subarray(0, cut === null ? undefined : cut % whole.length));
      for (const [at, value] of changes) bytes[at % bytes.length] = value;
      const outcome = await read({ name, bytes }).then(previewOf, (error) => error);
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(Refusal);
      else expect(outcome.canImport || outcome.faults.length > 0 || outcome.question !== null).toBe(true);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: seedsUpTo(1500).length });
});
