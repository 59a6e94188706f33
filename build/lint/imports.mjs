/** What a file imports, whether for its values or its types, and in which file that lies. */
import { readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';

const SHARED = '@shared/';
const ENDINGS = ['', '.ts', `${sep}index.ts`];
const SCRIPT = /<script\b(?:"[^"]*"|[^">])*>([^]*?)<\/script>/g;

const statOf = (path) => statSync(path, { throwIfNoEntry: false });

/** As the lint configuration writes it, on any system. */
export const nameOf = (root, path) => relative(root, path).replaceAll(sep, '/');

/** Null for a package. A file that is not there keeps the name that it was given. */
function resolved(root, importer, specifier) {
  const isShared = specifier.startsWith(SHARED);
  if (!isShared && !specifier.startsWith('.')) return null;
  const base = isShared
    ? join(root, 'src-shared', specifier.slice(SHARED.length))
    : join(dirname(importer), specifier);
  return ENDINGS.map((ending) => base + ending).find((path) => statOf(path)?.isFile()) ?? base;
}

/** A rule's visitors, which call `visit` with each import of one of our files, and that file's path. */
export function onEachImport({ cwd, filename }, visit) {
  const check = ({ source }) => {
    const path = typeof source?.value === 'string' && resolved(cwd, filename, source.value);
    if (path) visit(source, path);
  };
  return {
    'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration, TSImportType': check,
  };
}

/** With the time of each file's change, as an editor keeps the linter running. */
const scanned = new Map();

/** The files that a file on the disk imports. */
export function importsOf(root, path) {
  const changed = /\.(?:ts|svelte)$/.test(path) && statOf(path)?.mtimeMs;
  if (!changed) return [];
  if (scanned.get(path)?.changed !== changed) {
    const text = readFileSync(path, 'utf8');
    const code = path.endsWith('.svelte')
      ? Array.from(text.matchAll(SCRIPT), ([, script]) => script).join('\n')
      : text;
    const imports = ts
      .preProcessFile(code)
      .importedFiles.flatMap(({ fileName }) => resolved(root, path, fileName) ?? []);
    scanned.set(path, { changed, imports });
  }
  return scanned.get(path).imports;
}
