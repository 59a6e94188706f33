import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { en } from '@shared/messages/en';
import { listed, quoted } from '@shared/messages/say';
import { IntlMessageFormat } from 'intl-messageformat';
import { expect, test } from 'vitest';

const ROOT = join(__dirname, '../../..');
const source = ['src-main', 'src-renderer', 'src-shared']
  .flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(ROOT, folder, name)),
  )
  .filter((path) => /\.(?:ts|svelte)$/.test(path) && !/messages.[a-z]{2}\.ts$/.test(path))
  .map((path) => readFileSync(path, 'utf8'))
  .join('\n');

test('every message parses', () => {
  for (const [key, text] of Object.entries(en))
    expect(() => new IntlMessageFormat(text, 'en'), key).not.toThrow();
});

test('every message is used', () => {
  // A key may be put together, as in `reason.${code}`.
  const patterns = [...source.matchAll(/`((?:\w+\.|\$\{[^}]+\}\.)+(?:[\w-]+|\$\{[^}]+\}))`/g)]
    .filter(([, key]) => /^\w/.test(key))
    .map(([, key]) => new RegExp(`^${key.replace(/\$\{[^}]+\}/g, '[\\w-]+')}$`));
  const literals = new Set([...source.matchAll(/(['"])([\w.-]+)(?=\1)/g)].map(([, , key]) => key));
  const isUsed = (key) => literals.has(key) || patterns.some((pattern) => pattern.test(key));
  expect(Object.keys(en).filter((key) => !isUsed(key))).toEqual([]);
});

test("users' text is put in as it is", () => expect(quoted("<b>{x}'s #")).toBe(`"<b>{x}'s #"`));

test('a long list is cut short', () => {
  const names = [...'ABCDEF'];
  expect([1, 2, 5, 6].map((count) => listed(names.slice(0, count)))).toEqual([
    'A',
    'A and B',
    'A, B, C, D and E',
    'A, B, C and 3 more',
  ]);
});
