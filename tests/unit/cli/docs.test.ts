/** What the manual shows must work. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '@main/cli/program';
import { readDocument } from '@main/documents/document-format';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/folder';
import { textFile } from '../../support/importing';

const ROOT = join(__dirname, '../../..');
const page = (name) => readFileSync(join(ROOT, 'docs', name), 'utf8');

test.each(page('command-line.md').match(/^soonest .*/gm))('%s', async (line) => {
  const scratch = scratchFolder();
  const located = (word) =>
    word.startsWith('examples/') ? join(ROOT, word) : /\.(?:pdf|soonest)$/.test(word) ? scratch(word) : word;
  let printed = '';
  const print = (text) => (printed += text);
  expect(await run(line.split(' ').slice(1).map(located), { out: print, err: print }), printed).toBe(0);
});

test("the file format's example opens", () => {
  expect(readDocument(textFile(/```json([^`]*)/.exec(page('file-format.md'))[1])).values.ready[0]).toBe(1800);
});
