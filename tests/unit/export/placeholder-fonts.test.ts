import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { exported } from '../../support/exporting';
import { scratchFolder } from '../../support/folder';
import { harbourProblem } from '../../support/problems';

/** Unassigned, so that no real font has it. */
const LETTER = 0x378;
const USERS_FONTS = { win32: 'Microsoft/Windows/Fonts', darwin: 'Library/Fonts', linux: '.fonts' };

/** One glyph for a whole range, in a `cmap` of format 13, as the Last Resort font has it. */
function fontClaiming(first, last) {
  const font = readFileSync('node_modules/dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf');
  const cmap = font.readUInt32BE(font.indexOf('cmap') + 8);
  const header = [1, (3 << 16) | 10, 12];
  const subtable = [13 << 16, 28, 0, 1, first, last, 36];
  [...header, ...subtable].forEach((word, k) => font.writeUInt32BE(word, cmap + 4 * k));
  return font;
}

async function warningsWith(font) {
  const home = scratchFolder()('home');
  const folder = join(home, USERS_FONTS[process.platform]);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'Installed.ttf'), font);
  vi.stubEnv('HOME', home);
  vi.stubEnv('LOCALAPPDATA', home);
  const problem = harbourProblem({ suppliers: [`Yard ${String.fromCodePoint(LETTER)}`, 'A', 'B'] });
  return (await exported(problem, 'pdf')).warnings;
}

afterEach(() => vi.unstubAllEnvs());

test('a font that claims every character is passed over, so the name is warned of', async () => {
  expect(await warningsWith(fontClaiming(LETTER, LETTER))).toEqual([]);
  expect(await warningsWith(fontClaiming(0, 0x10ffff))).toEqual([expect.stringMatching(/^No font .* "Yard/)]);
});
