import { join } from 'node:path';
import { IS_ROOT, ROOT } from './system.mjs';

/** The command for an Electron. On Linux it explains a sandbox that is denied, and says so if it is off. */
export function withSandbox(executable, args) {
  if (process.platform !== 'linux') return [executable, args];
  // Chromium refuses to run its sandbox as root.
  const flags = IS_ROOT ? ['--no-sandbox'] : [];
  return ['sh', [join(ROOT, 'build', 'linux', 'with-sandbox.sh'), executable, ...flags, ...args]];
}
