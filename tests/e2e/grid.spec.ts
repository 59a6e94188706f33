import { readFileSync } from 'node:fs';
import { range, seeded } from '../support/random';
import { EXAMPLE, expect, fixturePath, test, THOROUGH } from './app';
import { plainTable } from './tables';

const PLAIN = fixturePath('import/read/plain.csv');

test('200 values typed with no delay all arrive', THOROUGH, async ({ soonest }) => {
  await soonest.import(
    soonest.file(
      't.csv',
      plainTable(10, 20, () => 1),
    ),
  );
  const values = range(10).map((row) => range(20).map((column) => String(1000 + row * 20 + column)));
  // All keys go out at once, with no wait for the page between them.
  await soonest.app.evaluate(
    ({ webContents }, text) => {
      const [contents] = webContents.getAllWebContents();
      for (const letter of text) {
        const keyCode = { '\t': 'Tab', '\n': 'Enter' }[letter] ?? letter;
        for (const type of ['keyDown', ...(keyCode === letter ? ['char'] : []), 'keyUp'])
          contents.sendInputEvent({ type, keyCode });
      }
    },
    values.map((row) => `${row.join('\t')}\n`).join(''),
  );
  await soonest.expectActive(11, 1);
  await soonest.press('Mod+A');
  expect(
    (await soonest.copy())
      .split('\n')
      .slice(1, 11)
      .map((line) => line.split('\t').slice(1, 21)),
  ).toEqual(values);
});

test('the keys of a spreadsheet', async ({ soonest }) => {
  await soonest.import(
    soonest.file(
      't.csv',
      plainTable(300, 300, (_, column) => (column === 5 ? '' : 7)),
    ),
  );
  const moves = [
    ['Mod+ArrowRight', 1, 5],
    ['Mod+ArrowRight', 1, 7],
    ['Mod+ArrowRight', 1, 300],
    ['ArrowRight', 1, 301],
    ['Tab', 2, 0],
    ['Shift+Tab', 1, 301],
    ['Home', 1, 0],
    ['Mod+ArrowDown', 300, 0],
    ['Tab', 300, 1],
    ['Enter', 301, 1],
    ['Shift+Enter', 300, 1],
    ['End', 300, 301],
    ['Mod+Home', 0, 0],
    ['Mod+End', 301, 301],
  ];
  for (const [key, row, column] of moves) {
    await soonest.press(key);
    await soonest.expectActive(row, column);
    await expect(soonest.cell(row, column)).toBeInViewport();
  }
  await soonest.press('Mod+Home', 'ArrowDown', 'ArrowRight', 'PageDown');
  await expect(soonest.editor).toHaveAttribute('aria-activedescendant', /cell-\d\d-1/);
  await soonest.press('PageUp');
  await expect(soonest.cell(301, 301)).toBeInViewport();
  await soonest.expectActive(1, 1);
  expect(await soonest.page.getByRole('gridcell').count()).toBeLessThan(1000);
});

test('typing replaces, F2 edits, Escape cancels, and an input method composes', async ({ soonest }) => {
  await soonest.import(PLAIN);
  await soonest.type('8');
  await soonest.press('Escape', 'F2', 'ArrowLeft', '7', 'Tab', '3', 'ArrowRight');
  await expect(soonest.texts(1)).toHaveText(['North yard', '2.75', '3', '25.25', '4', '1,500']);

  await soonest.press('Home');
  const session = await soonest.page.context().newCDPSession(soonest.page);
  await session.send('Input.imeSetComposition', { text: 'とう', selectionStart: 2, selectionEnd: 2 });
  await expect(soonest.editor).toHaveCSS('opacity', '1');
  await session.send('Input.insertText', { text: '東京' });
  await soonest.press('Enter');
  await expect(soonest.text(1, 0)).toHaveText('東京');
});

test('ranges by mouse and Shift, fill, cut and delete', async ({ soonest }) => {
  await soonest.import(PLAIN);
  await soonest.cell(1, 1).dragTo(soonest.cell(3, 2));
  await soonest.press('Mod+D');
  expect(await soonest.copy()).toBe('2.5\t9\n2.5\t9\n2.5\t9\n');
  await soonest.cell(1, 1).click();
  await soonest.press('Shift+ArrowRight', 'Shift+ArrowRight', 'Mod+R');
  await soonest.cell(1, 0).locator('.handle').click();
  expect(await soonest.copy()).toBe('North yard\t2.5\t2.5\t2.5\t4\t1500\n');
  await soonest.cell(2, 4).click();
  await soonest.press('Control+Space');
  expect(await soonest.copy()).toBe('Market\n4\n\n11\n1100\n');
  await soonest.cell(3, 1).click();
  await soonest.cell(3, 2).click({ modifiers: ['Shift'] });
  expect(await soonest.copy('cut')).toBe('2.5\t9\n');
  await soonest.press('ArrowUp', 'Delete');
  await expect(soonest.texts(2)).toHaveText(['Harbour', '–', '9', '27', '–', '620.5']);
  await expect(soonest.texts(3)).toHaveText(['Airfield', '–', '–', '26.5', '11', '900']);
});

test('a paste grows the table in one step, and its last line end blanks nothing', async ({ soonest }) => {
  await soonest.import(PLAIN);
  await soonest.paste('1,5\t2\r\n');
  await expect(soonest.texts(1)).toHaveText(['North yard', '1.5', '2', '25.25', '4', '1,500']);
  await expect(soonest.text(2, 1)).toHaveText('6.75');

  await soonest.cell(3, 4).click();
  await soonest.paste('1\t2\t3\n4\t5\t6\n7\t8\t9\n');
  await expect(soonest.texts(5)).toHaveText(['Supplier 5', '–', '–', '–', '7', '8', '9', '']);
  await expect(soonest.text(3, 7)).toHaveText('900');
  await soonest.press('Mod+Z');
  await expect(soonest.texts(3)).toHaveText(['Airfield', '5', '7.25', '26.5', '11', '900']);
});

test('places are inserted, renamed, moved, switched off, found and deleted', async ({ soonest }) => {
  const { page } = soonest;
  await soonest.import(PLAIN);
  await soonest.cell(0, 2).click({ button: 'right' });
  await soonest.pickFromPopUp('Insert consumer before');
  await expect(soonest.text(0, 2)).toHaveText('Consumer 2');
  await soonest.type('Pier\n');
  await soonest.press('Alt+ArrowLeft');
  await expect(soonest.texts(0)).toHaveText([
    'Travel time',
    'Pier',
    'Clinic',
    'School',
    'Island',
    'Market',
    'Supply',
  ]);
  await soonest.menu('deleteConsumer');

  await soonest.press('Mod+F');
  await soonest.type('isl');
  await soonest.press('Escape');
  await soonest.expectActive(0, 3);
  await soonest.menu('switchConsumer');
  await soonest.expectFinish('7.25');
  await expect(page.getByTestId('totals')).toContainText('700 to spare');
  await soonest.menu('renameConsumer');
  await soonest.type('school\n');
  await expect(page.getByTestId('answer')).toContainText('is the name of both consumer 2 and consumer 3');

  const { x, y, width } = await soonest.cell(0, 1).boundingBox();
  await page.mouse.move(x + width - 2, y + 30);
  await page.mouse.down();
  await page.mouse.move(x + width + 48, y + 30);
  await page.mouse.up();
  await expect(soonest.cell(1, 1)).toHaveCSS('width', `${width + 50}px`);
});

test('a random run of edits undoes to the start and redoes to the end', THOROUGH, async ({ soonest }) => {
  await soonest.import(PLAIN);
  const path = await soonest.saveAs('run.soonest');
  const start = readFileSync(path, 'utf8');
  const saved = async () => {
    await soonest.press('Mod+S');
    await expect.poll(soonest.title).toBe('run – Soonest');
    return readFileSync(path, 'utf8');
  };
  const random = seeded(5);
  const keys = [
    'ArrowUp',
    'ArrowDown',
    'ArrowLeft',
    'ArrowRight',
    'Shift+ArrowDown',
    'Shift+ArrowRight',
    'Delete',
    'Mod+D',
    'Mod+R',
    'Mod+L',
    'Mod+K',
    'Mod+Shift+L',
    'Alt+ArrowUp',
    'Alt+ArrowLeft',
  ];
  for (let gesture = 0; gesture < 80; gesture++) {
    if (random.chance(0.4))
      await soonest.type(`${random.pick(['7', '0.5', 'oops', '1:30'])}${random.pick(['\t', '\n'])}`);
    else await soonest.press(random.pick(keys));
  }
  const end = await saved();
  expect(end).not.toBe(start);
  let steps = 0;
  for (; await soonest.page.getByRole('button', { name: 'Undo' }).isEnabled(); steps++)
    await soonest.press('Mod+Z');
  expect(await saved()).toBe(start);
  await soonest.press(...range(steps).map((step) => (step % 2 ? 'Control+Y' : 'Mod+Shift+Z')));
  expect(await saved()).toBe(end);
});

test('the first time sets the style, and the unit can be changed', async ({ soonest }) => {
  await soonest.blank();
  await soonest.type('Yard\t1:30\t45\t\t\t5\n\n\n5\t0\n');
  await soonest.cell(1, 2).click();
  await expect(soonest.page.getByTestId('cell-status')).toContainText('"45" has no unit');
  await soonest.page.getByLabel('Times in').selectOption('minutes');
  await expect(soonest.texts(1)).toHaveText(['Yard', '90', '45', '–', '–', '5']);
  await soonest.expectFinish('90 min');
  await soonest.page.getByLabel('Title').pressSequentially('Monday');
  await soonest.press('Mod+Z');
  await expect(soonest.page.getByLabel('Title')).toHaveValue('');
});

test('choosing a shipment or the proof shows its cells', async ({ soonest }) => {
  await soonest.import(EXAMPLE);
  await soonest.tab('Shipments');
  await soonest.page
    .getByRole('row', { name: /Airfield Ferry pier/ })
    .getByText('Airfield')
    .click();
  await soonest.tab('Table');
  await expect(soonest.cell(3, 12)).toHaveAttribute('aria-selected', 'true');
  await expect(soonest.cell(3, 12)).toBeInViewport();
  await soonest.tab('Consumers');
  await soonest.page.getByTestId('proof').click();
  await expect(soonest.page.locator('.name.proof .text')).toHaveText(['Island', 'Camp site', 'Harbour']);
});

test('a spreadsheet just opened has nothing to undo, and is unsaved', async ({ soonest }) => {
  await soonest.import(PLAIN);
  await expect(soonest.page.getByRole('button', { name: 'Undo' })).toBeDisabled();
  await soonest.press('Mod+Z');
  await soonest.expectFinish('25.25');
  expect(await soonest.title()).toBe('• plain – Soonest');
});

test('a cell works out durations, and refuses a negative one', async ({ soonest }) => {
  await soonest.import(soonest.file('t.csv', ',Clinic,Supply\nYard,1:00,10\nPort,4:00,10\nDemand,10,'));
  await soonest.enter(1, 1, '=1:00+0:30\n=0:10-0:20');
  await expect(soonest.text(1, 1)).toHaveText('1:30');
  await expect(soonest.cell(2, 1)).toHaveAttribute('title', /negative/);
});

test('a cell works out arithmetic, shows thousands, and gives the plain number', async ({ soonest }) => {
  await soonest.import(PLAIN);
  await soonest.enter(1, 5, '=120*24');
  await expect(soonest.text(1, 5)).toHaveText('2,880');
  await soonest.press('ArrowUp');
  expect(await soonest.copy()).toBe('2880\n');
  await soonest.press('F2');
  await expect(soonest.editor).toHaveValue('2880');
  await soonest.type('\n=1/0\n');
  await expect(soonest.cell(2, 5)).toHaveAttribute('title', /^"=1\/0" cannot be worked out/);
  await soonest.enter(1, 0, '=1+1');
  await expect(soonest.text(1, 0)).toHaveText('=1+1');
});
