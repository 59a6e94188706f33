/** One running app that a worker's tests take turns in. After a failure, Playwright starts a new worker. */
import { existsSync, mkdtempSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Soonest } from './soonest';

/** The preferences that a test would notice. An app that remembers others than these is not used again. */
const UNTOUCHED = {
  zoom: 0,
  theme: 'system',
  languageChoice: 'system',
  markChoice: 'system',
  updatedFrom: [],
  maps: [],
};

export class SharedApp {
  soonest = null;

  constructor(profiles) {
    this.profiles = profiles;
  }

  async lend(folder) {
    if (!this.soonest) await this.start();
    this.soonest.folder = folder;
    return this.soonest;
  }

  async start() {
    this.soonest = new Soonest(null, mkdtempSync(join(this.profiles, 'profile-')));
    await this.soonest.launch();
    this.bounds = await this.soonest.app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].getBounds(),
    );
    this.soonest.launch = () => Promise.reject(new Error('A test that launches needs testWithOwnApp.'));
  }

  takeBack() {
    return this.remembersNothing() && !this.soonest.page.viewportSize() ? this.reset() : this.retire();
  }

  remembersNothing() {
    const path = join(this.soonest.profile, 'window.json');
    const preferences = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : UNTOUCHED;
    return Object.keys(UNTOUCHED).every(
      (name) => JSON.stringify(preferences[name]) === JSON.stringify(UNTOUCHED[name]),
    );
  }

  /** Closes the document as the window does, and loads the page anew. */
  async reset() {
    const { app, page } = this.soonest;
    await page.evaluate(async () => {
      for (const name of ['stopReading', 'end']) await window.soonest.request(name, []);
    });
    await app.evaluate(({ BrowserWindow }, bounds) => {
      globalThis.stand = { answers: [], asked: [], menu: null };
      BrowserWindow.getAllWindows()[0].setBounds(bounds);
    }, this.bounds);
    await page.mouse.move(0, 0);
    await page.reload();
    await page.locator('main').waitFor();
  }

  async retire() {
    if (this.soonest?.app) await this.soonest.kill();
    this.soonest = null;
  }
}
