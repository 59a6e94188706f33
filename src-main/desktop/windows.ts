/** Opens the main window, at the size and position that it last had. */
import { join } from 'node:path';
import { BrowserWindow, nativeTheme, screen } from 'electron';
import type { Preferences } from './preferences';
import { PAGE_URL, SAFE_PREFERENCES } from './security';

const DEFAULT_SIZE = { width: 1360, height: 840 };
/** The page's own background, so that the window does not flash. */
export const background = (): string => (nativeTheme.shouldUseDarkColors ? '#1b1d21' : '#ffffff');

export function openMainWindow(preferences: Preferences): BrowserWindow {
  const { bounds, maximized } = preferences.values;
  // The screen that the window was last on may have been disconnected.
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
