// npm runs this before it packs the command line, and when it installs it from a git URL.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build, installPackages } from './lib/project.mjs';
import { ROOT } from './lib/system.mjs';

/**
 * In a global install from git, npm links the package's folder to its own temporary clone, unpacks
 * through the link, and then deletes the clone. A real folder in the link's place is what it meant.
 */
function undoLinkToClone() {
  const prefix = process.env.npm_config_global_prefix;
  if (!prefix || !/[\\/]_cacache[\\/]tmp[\\/]git-clone/.test(ROOT)) return;
  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'soonest');
  const isLink = lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink();
  if (!isLink || !existsSync(folder) || realpathSync(folder) !== realpathSync(ROOT)) return;
  unlinkSync(folder);
  mkdirSync(folder);
}

installPackages();
build();
undoLinkToClone();
