/** What the window tests cannot reach on every system and runtime, against a stand-in for Electron. */
import { EventEmitter } from 'node:events';
import { afterEach, expect, test, vi } from 'vitest';
import { devDependencies } from '../../../package.json';

const electron = vi.hoisted(() => ({
  app: { isPackaged: true },
  protocol: { handle: vi.fn() },
  Menu: { buildFromTemplate: (items) => items, setApplicationMenu: vi.fn() },
  session: {
    defaultSession: {
      setSpellCheckerEnabled: vi.fn(),
      setSpellCheckerLanguages: vi.fn(),
      setPermissionRequestHandler: vi.fn(),
      setPermissionCheckHandler: vi.fn(),
      webRequest: { onBeforeRequest: vi.fn() },
    },
  },
}));
vi.mock('electron', () => electron);

const pretend = (name, value) => vi.stubGlobal('process', Object.create(process, { [name]: { value } }));
afterEach(() => vi.unstubAllGlobals());

test("on macOS the menu bar is the preview's for as long as it has the focus", async () => {
  pretend('platform', 'darwin');
  const { Menus } = await import('@main/desktop/menus');
  const menus = new Menus(() => undefined);
  let focused = true;
  const window = Object.assign(new EventEmitter(), { isFocused: () => focused, isDestroyed: () => false });
  const firstItem = () => electron.Menu.setApplicationMenu.mock.lastCall[0][1].submenu[0].label;
  menus.rebuild({ recent: [], languageChoice: 'system' });
  menus.giveOwnMenu(window, [{ label: 'Close', accelerator: 'Escape' }]);
  menus.rebuild({ recent: ['saved.soonest'], languageChoice: 'system' });
  expect(firstItem()).toBe('Close');
  for (const [event, label] of [
    ['blur', 'New table'],
    ['focus', 'Close'],
    ['closed', 'New table'],
  ]) {
    focused = event === 'focus';
    window.emit(event);
    expect(firstItem()).toBe(label);
  }
});

test('the PDF viewer may write the file that the user picked, and nothing else is permitted', async () => {
  (await import('@main/desktop/security')).lockDown();
  const [permits] = electron.session.defaultSession.setPermissionCheckHandler.mock.lastCall;
  const viewer = 'chrome-extension://mhjfbmdgcfjbbpaeojofohoefgiehjai/';
  const file = { isDirectory: false, fileAccessType: 'writable' };
  expect(permits(null, 'fileSystem', viewer, file)).toBe(true);
  expect(permits(null, 'fileSystem', viewer, { ...file, isDirectory: true })).toBe(false);
  expect(permits(null, 'fileSystem', 'app://soonest/', file)).toBe(false);
  expect(permits(null, 'media', viewer, {})).toBe(false);
});

test.each([
  ['9.4.4', 9],
  ['25.1.1', 25],
  [`${parseInt(devDependencies.electron)}.0.0`, null],
  ['100.0.0', null],
])('Electron %s is reported as outdated: %s', async (version, expected) => {
  const { outdatedElectron } = await import('@main/desktop/runtime');
  pretend('versions', { ...process.versions, electron: version });
  expect(outdatedElectron()).toBe(expected);
});
