import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin } from 'vite';

/** These ship with their own dependencies already inside, where the bundler cannot see them. */
const PREBUNDLED = ['pdfmake'];

const manifestOf = (
  folder: string,
): { name: string; version: string; license?: string; dependencies?: object } =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

function addWithDependencies(folders: Set<string>, folder: string): void {
  folders.add(folder);
  for (const name of Object.keys(manifestOf(folder).dependencies ?? {})) {
    const found = [join(folder, 'node_modules', name), resolve('node_modules', name)].find(existsSync);
    if (found && !folders.has(found) && !name.startsWith('@types/')) addWithDependencies(folders, found);
  }
}

function noticeOf(folder: string): string {
  const { name, version, license } = manifestOf(folder);
  const texts = readdirSync(folder)
    .filter((file) => /^(?:licen[cs]e|notice|copying)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`${name} ${version} (${license ?? 'see below'})`, ...texts].join('\n\n');
}

/** Writes the licence of every package that is in the bundle. */
export const thirdPartyNotices = (): Plugin => ({
  name: 'third-party-notices',
  generateBundle(_options, bundle) {
    const ids = Object.values(bundle).flatMap((output) => (output.type === 'chunk' ? output.moduleIds : []));
    const folders = new Set(
      ids
        .flatMap((id) => /^[^\0].*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id) ?? [])
        .map((folder) => resolve(folder)),
    );
    for (const folder of [...folders])
      if (PREBUNDLED.includes(manifestOf(folder).name)) addWithDependencies(folders, folder);
    // The compiler puts parts of its own library into what it compiles.
    if (ids.some((id) => id.endsWith('?assemblyscript'))) folders.add(resolve('node_modules/assemblyscript'));
    const source = `${[...folders]
      .map(noticeOf)
      .sort()
      .join(`\n\n${'-'.repeat(78)}\n\n`)}\n`;
    this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-NOTICES.txt', source });
  },
});
