import { homedir } from 'node:os';
import { join } from 'node:path';

/** The folder for cached road graphs: SOONEST_CACHE if that is set, or else the system's usual cache folder. */
export function cacheFolder({ env, platform }: Pick<NodeJS.Process, 'env' | 'platform'> = process): string {
  if (env.SOONEST_CACHE) return env.SOONEST_CACHE;
  if (platform === 'win32') return join(env.LOCALAPPDATA || homedir(), 'Soonest', 'map-cache');
  if (platform === 'darwin') return join(homedir(), 'Library', 'Caches', 'Soonest');
  return join(env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'soonest');
}
