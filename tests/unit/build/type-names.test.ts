import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const ROOT = join(__dirname, '../../..');
const DECLARATION = /^export (?:interface|type|(?:abstract )?class) (\w+)/gm;

test('no exported type name is declared twice, so that each means one thing', () => {
  const names = ['src-main', 'src-renderer', 'src-shared']
    .flatMap((folder) =>
      readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(ROOT, folder, name)),
    )
    .filter((path) => path.endsWith('.ts'))
    .flatMap((path) => [...readFileSync(path, 'utf8').matchAll(DECLARATION)].map(([, name]) => name));
  expect(names).toContain('Problem');
  expect(names.filter((name, position) => names.indexOf(name) < position)).toEqual([]);
});
