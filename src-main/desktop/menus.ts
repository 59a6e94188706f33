/** Builds the native menu bar and pop-up menus, and keeps their items in step with the page's state. */
import type { Notification, WindowState } from '@shared/bridge/requests';
import { COMMAND_IDS, COMMANDS } from '@shared/commands';
import { menuBar, type MenuEntry } from '@shared/menus';
import { say } from '@shared/messages/say';
import { LANGUAGE_CHOICES, languageName, type LanguageChoice } from '@shared/messages/languages';
import { Menu, type BrowserWindow, type MenuItemConstructorOptions } from 'electron';

const IS_MAC = process.platform === 'darwin';

interface Choices {
  readonly recent: readonly string[];
  readonly languageChoice: LanguageChoice;
}

export class Menus {
  private state: Pick<WindowState, 'enabled' | 'checked'> = { enabled: [], checked: [] };
  private choices: Choices = { recent: [], languageChoice: 'system' };
  private bar: Menu | null = null;
  /** A second window that has a menu of its own, such as the print preview. */
  private secondary: { readonly window: BrowserWindow; readonly menu: Menu } | null = null;

  constructor(private readonly notify: (notification: Notification) => void) {}

  rebuild(choices: Choices): void {
    this.choices = choices;
    const menus = Object.entries(menuBar()).map(([label, entries]): MenuItemConstructorOptions => ({
      label,
      submenu: this.items(entries),
    }));
    this.bar = Menu.buildFromTemplate(
      IS_MAC
        ? [{ role: 'appMenu' }, ...menus.slice(0, -1), { role: 'windowMenu' }, ...menus.slice(-1)]
        : menus,
    );
    this.install();
  }

  /** Gives `window` a File menu with these items, in place of the app's menus, until the window closes. */
  giveOwnMenu(window: BrowserWindow, submenu: MenuItemConstructorOptions[]): void {
    const file = { label: say('desktop.fileMenu'), submenu };
    // On macOS, quitting and copying work only through menu items.
    const menu = Menu.buildFromTemplate(
      IS_MAC ? [{ role: 'appMenu' }, file, { role: 'editMenu' }, { role: 'windowMenu' }] : [file],
    );
    this.secondary = { window, menu };
    window.on('closed', () => {
      if (this.secondary?.window === window) this.secondary = null;
      if (IS_MAC) this.install();
    });
    if (!IS_MAC) return window.setMenu(menu);
    window.on('focus', () => this.install());
    window.on('blur', () => this.install());
    this.install();
  }

  /** macOS has one menu bar, which must follow the focus. Elsewhere, setting the app's menu replaces every window's. */
  private install(): void {
    const secondary = this.secondary?.window.isDestroyed() ? null : this.secondary;
    Menu.setApplicationMenu(IS_MAC && secondary?.window.isFocused() ? secondary.menu : this.bar);
    if (!IS_MAC) secondary?.window.setMenu(secondary.menu);
  }

  update(state: WindowState): void {
    this.state = state;
    for (const id of COMMAND_IDS) {
      const item = this.bar?.getMenuItemById(id);
      if (item) item.enabled = state.enabled.includes(id);
      if (item && COMMANDS[id].toggles) item.checked = state.checked.includes(id);
    }
  }

  popUp(window: BrowserWindow, entries: readonly MenuEntry[], x: number, y: number): void {
    const zoom = window.webContents.getZoomFactor();
    Menu.buildFromTemplate(this.items(entries)).popup({
      window,
      x: Math.round(x * zoom),
      y: Math.round(y * zoom),
    });
  }

  private items(entries: readonly MenuEntry[]): MenuItemConstructorOptions[] {
    return entries.filter((entry) => !(IS_MAC && entry === 'quit')).map((entry) => this.item(entry));
  }

  private item(entry: MenuEntry): MenuItemConstructorOptions {
    switch (entry) {
      case '-':
        return { type: 'separator' };
      case 'cut':
      case 'copy':
      case 'paste':
      case 'quit':
        return { role: entry, label: say(`menu.${entry}`) };
      case 'fullScreen':
        return { role: 'togglefullscreen', label: say('menu.fullScreen') };
      case 'language':
        return {
          label: say('menu.language'),
          submenu: LANGUAGE_CHOICES.map((choice) => ({
            id: `language-${choice}`,
            label: choice === 'system' ? say('menu.systemLanguage') : languageName(choice),
            type: 'radio',
            checked: choice === this.choices.languageChoice,
            click: () => this.notify({ kind: 'language', choice }),
          })),
        };
      case 'recent':
        return {
          label: say('desktop.openRecent'),
          enabled: this.choices.recent.length > 0,
          // A single & would mark a menu key.
          submenu: this.choices.recent.map((path) => ({
            label: path.replaceAll('&', '&&'),
            click: () => this.notify({ kind: 'open', paths: [path] }),
          })),
        };
      default: {
        const { label, keys, paneKey, toggles } = COMMANDS[entry];
        return {
          id: entry,
          label,
          type: toggles ? 'checkbox' : 'normal',
          enabled: this.state.enabled.includes(entry),
          checked: this.state.checked.includes(entry),
          accelerator: keys?.[0] ?? paneKey,
          // The page handles the keys, as it knows when they belong to a text field.
          registerAccelerator: false,
          click: (item) => {
            // The check mark follows the page's state, not the click.
            if (toggles) item.checked = this.state.checked.includes(entry);
            this.notify({ kind: 'command', id: entry });
          },
        };
      }
    }
  }
}
