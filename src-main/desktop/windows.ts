import { join } from 'node:path';
import type { CommandId } from '@shared/commands';
import { BrowserWindow, Menu, nativeTheme, screen, type MenuItemConstructorOptions } from 'electron';
import type { Preferences } from './preferences';
import { PAGE_URL, PRINT_URL, SAFE_PREFERENCES, servePdf } from './security';

const DEFAULT_SIZE = { width: 1360, height: 840 };
/** The page's own background, so that the window does not flash. */
const background = (): string => (nativeTheme.shouldUseDarkColors ? '#1b1d21' : '#ffffff');

export function openMainWindow(preferences: Preferences): BrowserWindow {
  const { bounds, maximized } = preferences.values;
  // The screen that it was on may be gone.
  const area = (bounds ? screen.getDisplayMatching(bounds) : screen.getPrimaryDisplay()).workArea;
  const { width, height } = bounds ?? DEFAULT_SIZE;
  const isOnScreen =
    bounds &&
    bounds.x < area.x + area.width &&
    bounds.x + width > area.x &&
    bounds.y >= area.y &&
    bounds.y < area.y + area.height;
  const window = new BrowserWindow({
    ...(isOnScreen ? { x: bounds.x, y: bounds.y } : {}),
    width: Math.min(width, area.width),
    height: Math.min(height, area.height),
    minWidth: 860,
    minHeight: 520,
    title: 'Soonest',
    backgroundColor: background(),
    webPreferences: { ...SAFE_PREFERENCES, preload: join(__dirname, '../preload/preload.js') },
  });
  if (maximized) window.maximize();
  window.on('close', () =>
    preferences.set({ bounds: window.getNormalBounds(), maximized: window.isMaximized() }),
  );
  window.on('page-title-updated', (event) => event.preventDefault());
  window.webContents.on('dom-ready', () => window.webContents.setZoomLevel(preferences.values.zoom));
  void window.loadURL(PAGE_URL).catch(() => undefined);
  return window;
}

let preview: BrowserWindow | null = null;

export const closePrintPreview = (): void => preview?.destroy();

/** On macOS a window has no menu of its own, so the keys pressed in the preview arrive as the main window's commands. */
export function previewTakes(command: CommandId): boolean {
  if (process.platform !== 'darwin' || !preview?.isFocused()) return false;
  if (command === 'close') preview.close();
  if (command === 'print') void print(preview).catch(() => undefined);
  return true;
}

/** Chromium's PDF viewer shows the very file that an export would write, and its button opens the system's print dialog. */
export async function openPrintPreview(parent: BrowserWindow, pdf: Buffer): Promise<void> {
  closePrintPreview();
  servePdf(pdf);
  const window = new BrowserWindow({
    parent,
    width: 920,
    height: parent.getBounds().height,
    title: 'Print preview',
    backgroundColor: background(),
    webPreferences: { ...SAFE_PREFERENCES, plugins: true },
  });
  preview = window;
  const submenu: MenuItemConstructorOptions[] = [
    { label: 'Print…', accelerator: 'CmdOrCtrl+P', click: () => void print(window).catch(() => undefined) },
    { label: 'Close', accelerator: 'Escape', click: () => window.close() },
  ];
  window.setMenu(Menu.buildFromTemplate([{ label: '&File', submenu }]));
  window.on('page-title-updated', (event) => event.preventDefault());
  window.on('closed', () => {
    if (preview !== window) return;
    preview = null;
    servePdf(null);
  });
  await window.loadURL(PRINT_URL);
}

/** Before Electron 30, `print` gives a PDF as a blank page. Where the page has the viewer as an element, it is asked instead. */
async function print({ webContents }: BrowserWindow): Promise<void> {
  const askViewer =
    "[...document.embeds].map((viewer) => viewer.postMessage?.({ type: 'print' }) ?? 'postMessage' in viewer).some(Boolean)";
  if (!(await webContents.executeJavaScript(askViewer, true))) webContents.print({});
}
