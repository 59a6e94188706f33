/**
 * The print preview. Chromium's PDF viewer shows the same file that an export would write, and the viewer's
 * button opens the system's print dialog.
 */
import { say } from '@shared/messages/say';
import { BrowserWindow } from 'electron';
import type { Menus } from './menus';
import { PRINT_URL, SAFE_PREFERENCES, servePdf } from './security';
import { background } from './windows';

let preview: BrowserWindow | null = null;

export const closePrintPreview = (): void => preview?.destroy();

export async function openPrintPreview(parent: BrowserWindow, menus: Menus, pdf: Buffer): Promise<void> {
  closePrintPreview();
  servePdf(pdf);
  const window = new BrowserWindow({
    parent,
    width: 920,
    height: parent.getBounds().height,
    title: say('desktop.printPreview'),
    backgroundColor: background(),
    webPreferences: { ...SAFE_PREFERENCES, plugins: true },
  });
  preview = window;
  menus.giveOwnMenu(window, [
    {
      label: say('desktop.print'),
      accelerator: 'CmdOrCtrl+P',
      click: () => void print(window).catch(() => undefined),
    },
    { label: say('desktop.close'), accelerator: 'Escape', click: () => window.close() },
    { label: say('desktop.close'), accelerator: 'CmdOrCtrl+W', visible: false, click: () => window.close() },
  ]);
  window.on('page-title-updated', (event) => event.preventDefault());
  window.on('closed', () => {
    if (preview !== window) return;
    preview = null;
    servePdf(null);
  });
  await window.loadURL(PRINT_URL);
}

/**
 * Before Electron 30, `webContents.print` prints a PDF as a blank page. So if the viewer is an element of the
 * page, the viewer is asked to print.
 */
async function print({ webContents }: BrowserWindow): Promise<void> {
  const askViewer =
    "[...document.embeds].map((viewer) => viewer.postMessage?.({ type: 'print' }) ?? 'postMessage' in viewer).some(Boolean)";
  if (!(await webContents.executeJavaScript(askViewer, true))) webContents.print({});
}
