/** Drives the real app. Only the system's own dialogs and pop-up menus are stood in for, as no test can click them. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { _electron, expect } from '@playwright/test';

export const ROOT = join(__dirname, '../..');

/**
 * Has `app.evaluate` run each function in a task of its own. Node's inspector would otherwise break into
 * whatever the main process is doing, and it holds the result so weakly that a garbage collection before the
 * end of that task loses it: "Resulting promise was garbage collected".
 */
function evaluateInOwnTask(app) {
  const evaluate = app.evaluate.bind(app);
  app.evaluate = (work, argument) =>
    evaluate(
      (electron, [source, given]) =>
        new Promise((resolve) => setTimeout(resolve)).then(() => globalThis.eval(source)(electron, given)),
      [`(${work})`, argument],
    );
}

export class Soonest {
  pageErrors = [];

  /** `folder` holds the test's files, and `profile` what the app remembers. */
  constructor(folder, profile) {
    this.folder = folder;
    this.profile = profile;
  }

  get flags() {
    return [
      '--disable-gpu',
      `--user-data-dir=${this.profile}`,
      // Playwright passes this anyway, and a second instance must match: root and Ubuntu are denied the sandbox.
      ...(process.platform === 'linux' ? ['--no-sandbox'] : []),
      ROOT,
    ];
  }

  async launch(args = [], locale = 'en-GB') {
    this.app = await _electron.launch({
      executablePath: process.env.SOONEST_ELECTRON_PATH,
      args: [`--lang=${locale}`, ...this.flags, ...args],
      colorScheme: null,
    });
    evaluateInOwnTask(this.app);
    this.page = await this.app.firstWindow();
    this.page.setDefaultTimeout(15_000);
    this.page.on('pageerror', (error) => this.pageErrors.push(error.message));
    await this.app.evaluate(({ dialog, Menu }) => {
      globalThis.stand = { answers: [], asked: [], menu: null };
      const next = (options) => {
        globalThis.stand.asked.push(options);
        return globalThis.stand.answers.shift();
      };
      dialog.showOpenDialog = async (_, options) =>
        ((paths) => ({ canceled: !paths, filePaths: paths ?? [] }))(next(options));
      dialog.showSaveDialog = async (_, options) =>
        ((path) => ({ canceled: !path, filePath: path ?? '' }))(next(options));
      dialog.showMessageBox = async (_, options) => ({
        response: options.buttons.indexOf(next(options) ?? 'Cancel'),
      });
      Menu.prototype.popup = function () {
        globalThis.stand.menu = this;
      };
    });
    await this.page.locator('main').waitFor();
    return this.page;
  }

  /** As a crash would: nothing gets to clean up. */
  async kill() {
    const pid = await this.app.evaluate(() => process.pid);
    const closed = this.app.waitForEvent('close');
    process.kill(pid, 'SIGKILL');
    await closed;
    this.app = null;
  }

  async closeWindow() {
    const closed = this.app.waitForEvent('close');
    await this.askToClose();
    await closed;
    this.app = null;
  }

  askToClose = () =>
    this.app.evaluate(({ BrowserWindow }) => void setTimeout(() => BrowserWindow.getAllWindows()[0].close()));
  resize = (width, height) =>
    this.app.evaluate(
      ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0].setSize(...size),
      [width, height],
    );
  title = () => this.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getTitle());
  path = (name) => join(this.folder, name);

  file(name, content) {
    writeFileSync(this.path(name), content);
    return this.path(name);
  }

  /** What the next dialogs get: paths to open, a path to save to, or a button's label. */
  willAnswer = (...answers) =>
    this.app.evaluate((_, given) => void globalThis.stand.answers.push(...given), answers);
  asked = () => this.app.evaluate(() => globalThis.stand.asked);

  async menu(id) {
    await expect
      .poll(() =>
        this.app.evaluate(({ Menu }, key) => Menu.getApplicationMenu().getMenuItemById(key).enabled, id),
      )
      .toBe(true);
    await this.app.evaluate(({ Menu }, key) => Menu.getApplicationMenu().getMenuItemById(key).click(), id);
    await this.page.evaluate(() => new Promise(requestAnimationFrame));
  }

  async pickFromPopUp(label) {
    await expect
      .poll(() =>
        this.app.evaluate(() =>
          globalThis.stand.menu?.items.filter((item) => item.enabled).map((item) => item.label),
        ),
      )
      .toContain(label);
    await this.app.evaluate((_, wanted) => {
      globalThis.stand.menu.items.find((item) => item.label === wanted).click();
      globalThis.stand.menu = null;
    }, label);
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key.replace('Mod+', 'ControlOrMeta+'));
  }

  /** \t and \n are the Tab and Enter keys. */
  async type(text) {
    for (const part of text.split(/([\t\n])/))
      await (part === '\t' ? this.press('Tab') : this.page.keyboard.type(part));
  }

  async blank() {
    await this.page.getByRole('button', { name: 'Start a blank table' }).click();
    await expect(this.editor).toBeFocused();
  }

  async choose(...paths) {
    await this.willAnswer(paths);
    await this.press('Mod+O');
  }

  async import(...paths) {
    await this.choose(...paths);
    await this.acceptImport();
  }

  async acceptImport() {
    await expect(this.page.getByRole('button', { name: /^Import/ })).toBeFocused();
    await expect(this.page.getByTestId('import-summary')).toContainText('supplier');
    await this.press('Enter');
    await expect(this.page.getByRole('dialog')).toBeHidden();
    await expect(this.page.getByTestId('answer')).toHaveAttribute('aria-busy', 'false');
  }

  async export(name, what, format) {
    await this.willAnswer(this.path(name));
    await this.press('Mod+E');
    await this.page.getByRole('radio', { name: what }).check();
    await this.page.getByLabel('Format').selectOption(format);
    await this.page.getByRole('dialog').getByRole('button', { name: 'Export' }).click();
    await expect(this.message).toContainText(name);
    return this.path(name);
  }

  previewUrl = () =>
    this.app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()
        .find((window) => window.getParentWindow())
        ?.webContents.getURL(),
    );

  /** The PDF that the print preview shows. */
  async previewed() {
    await expect.poll(this.previewUrl).toMatch(/^app:.*\.pdf$/);
    return this.app.evaluate(
      async ({ net }, url) => [...new Uint8Array(await (await net.fetch(url)).arrayBuffer())],
      await this.previewUrl(),
    );
  }

  async saveAs(name) {
    await this.willAnswer(this.path(name));
    await this.press('Mod+Shift+S');
    await expect.poll(this.title).toBe(`${name.replace('.soonest', '')} – Soonest`);
    return this.path(name);
  }

  async paste(text) {
    await this.app.evaluate(({ clipboard }, content) => clipboard.writeText(content), text);
    // X11 reports the write a moment later, and Chromium empties a paste during which the clipboard seems to
    // change. Reading the clipboard back waits for the X server, and so for that report.
    await this.clipboard();
    await this.app.evaluate(({ webContents }) => webContents.getAllWebContents()[0].paste());
  }

  async copy(command = 'copy') {
    await this.app.evaluate(({ clipboard }) => clipboard.writeText('?'));
    await this.app.evaluate(({ webContents }, name) => webContents.getAllWebContents()[0][name](), command);
    await expect.poll(this.clipboard).not.toBe('?');
    return this.clipboard();
  }

  clipboard = async () =>
    (await this.app.evaluate(({ clipboard }) => clipboard.readText())).replaceAll('\r', '');

  /** Row 0 and column 0 are the names. */
  cell = (row, column) => this.page.locator(`#cell-${row}-${column}`);
  text = (row, column) => this.cell(row, column).locator('.text');
  texts = (row) => this.page.locator(`[aria-rowindex="${row + 1}"] .text`);
  /** Below the heading. */
  column = (column) =>
    this.page.locator(`[role=row]:not([aria-rowindex="1"]) [aria-colindex="${column + 1}"] .text`);

  async tab(name) {
    await this.page.getByRole('tab', { name }).click();
    await expect(this.page.getByRole('tabpanel', { name })).toBeVisible();
  }

  async enter(row, column, text) {
    await this.cell(row, column).click();
    await this.type(`${text}\n`);
  }

  expectActive = (row, column) =>
    expect(this.editor).toHaveAttribute('aria-activedescendant', `cell-${row}-${column}`);

  async expectFinish(time) {
    await expect(this.headline).toHaveText(`Finishes in ${time}`);
    await expect(this.page.getByTestId('answer')).toHaveAttribute('aria-busy', 'false');
  }

  get editor() {
    return this.page.locator('textarea');
  }

  get headline() {
    return this.page.getByTestId('headline');
  }

  get message() {
    return this.page.getByTestId('message');
  }
}
