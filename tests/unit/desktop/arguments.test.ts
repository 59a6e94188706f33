import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { filesIn } from '@main/desktop/arguments';
import { scratchFolder } from '../../support/folder';

test('a file is found by its path or its URL, and flags and folders are left out', () => {
  const path = scratchFolder();
  const file = path('план #2 at 100%.csv', '');
  const { href, pathname } = pathToFileURL(file);
  const names = [file, 'план #2 at 100%.csv', href, `file:${pathname}`, `FILE://localhost${pathname}`];
  const others = ['--lang=uk', path(''), pathToFileURL(path('')).href];
  expect(filesIn(['soonest', ...others, ...names], path(''))).toEqual(names.map(() => file));
});

test('a name that only looks like a URL is not decoded', () => {
  const folder = scratchFolder()('');
  expect(filesIn(['soonest', 'file:a%20b.csv'], folder)).toEqual([join(folder, 'file:a%20b.csv')]);
});

test.each([
  ['a broken escape', 'file:///100%.csv'],
  ['an escaped slash', 'file:///a%2Fb.csv'],
  ['a null', 'file:///a%00.csv'],
  ['too long a name', `${'a'.repeat(300)}.csv`],
])('an argument with %s does not stop the start, and is left for the window to report', (_, argument) => {
  expect(filesIn(['soonest', argument], scratchFolder()(''))).toEqual([expect.stringMatching(/\.csv$/)]);
});
