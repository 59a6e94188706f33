import { roughWidth } from '@main/export/pdf/rough-width';
import { inVisualOrder } from '@main/export/pdf/fonts/right-to-left';
import { expect, test } from 'vitest';
import { exported, pageTexts } from '../../support/exporting';
import { harbourProblem } from '../../support/problems';

const sheetsOf = (name) =>
  exported(harbourProblem({ suppliers: [name, 'A', 'B'] }), 'pdf', { content: 'suppliers' });

test.each(['北京仓库', 'नगर भंडार', 'กรุงเทพ'])("%s is set in a font of the system's", async (name) => {
  const pdf = await sheetsOf(name);
  expect(pdf.warnings).toEqual([]);
  const letters = (text) => [...text.replace(/\s/g, '')];
  expect(letters((await pageTexts(pdf))[0])).toEqual(expect.arrayContaining(letters(name)));
});

test('Arabic is read back in its order', async () => {
  const pdf = await sheetsOf('مخزن');
  expect(pdf.warnings).toEqual([]);
  expect((await pageTexts(pdf))[0].normalize('NFKC')).toContain('مخزن');
});

test.each([
  ['مخزن عمان 12', ['12', ' ', 'عمان', ' ', 'مخزن']],
  ['From תל (צפון) on', ['From ', '(', 'צפון', ') ', 'תל', ' on']],
  ['תל (צפון)', ['(', 'צפון', ') ', 'תל']],
  ['مخزن ١٢', ['١', '٢', ' ', 'مخزن']],
  ['مخزن → عمان', ['مخزن', ' → ', 'عمان']],
])('%s stands in its visual order', (text, pieces) => {
  expect(inVisualOrder(text).map((piece) => piece.replaceAll('\u00a0', ' '))).toEqual(pieces);
});

test('what is still wrong is warned of', async () => {
  // Unicode will never give this code point a letter.
  expect((await sheetsOf('Yard \ufdd0')).warnings).toEqual([
    expect.stringMatching(/^No font .* "Yard \ufdd0"/),
  ]);
  expect((await sheetsOf('مستودع المساعدات الإنسانية المركزي')).warnings).toEqual([
    expect.stringContaining('wrong order'),
  ]);
});

test("a map's label in Hindi or Arabic is not given twice its room, which would part it from its place", () => {
  for (const name of ['नई दिल्ली क्षेत्र', 'قرية السلام'])
    expect(roughWidth(name, 1)).toBeLessThan(0.6 * name.length);
});
