/** Windows on one display share the focus and the clipboard, so tests run side by side only on displays of their own. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';

export const CAN_MAKE_DISPLAYS = process.platform === 'linux' && !spawnSync('Xvfb', ['-help']).error;

export async function withOwnDisplay(use) {
  if (!CAN_MAKE_DISPLAYS) return use();
  // Xvfb picks a free number, and prints it once it is ready.
  const flags = ['-displayfd', '1', '-screen', '0', '1920x1080x24', '-nolisten', 'tcp', '-noreset'];
  const server = spawn('Xvfb', flags, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [number] = await once(server.stdout, 'data');
  process.env.DISPLAY = `:${parseInt(number)}`;
  delete process.env.WAYLAND_DISPLAY;
  delete process.env.XDG_SESSION_TYPE;
  try {
    await use();
  } finally {
    server.kill();
  }
}
