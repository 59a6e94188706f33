import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, fail, npm, run } from './system.mjs';

/** Unpacks an npm package into an emptied folder, and runs none of it. Returns the package's own folder. */
export function fetchPackage({ spec, sha512 }, work) {
  rmSync(work, { recursive: true, force: true });
  mkdirSync(work, { recursive: true });
  const packed = attempt(...npm('pack', spec, '--loglevel=error'), {
    cwd: work,
    stdio: ['ignore', 'pipe', 2],
    encoding: 'utf8',
  });
  if (packed.status !== 0) fail(`${spec} could not be fetched.`);
  const archive = join(work, packed.stdout.trim().split('\n').at(-1));
  if (createHash('sha512').update(readFileSync(archive)).digest('base64') !== sha512)
    fail(`${spec} does not match its recorded hash.`);
  run('tar', ['xzf', archive, '-C', work]);
  return join(work, 'package');
}
