/**
 * Keeps folders apart. `mayImport` maps a folder to its subfolders, and each of those to the siblings that it
 * may import, with * for any. One that is not listed may import none. `facades` are entered by index.ts alone.
 */
import { nameOf, onEachImport } from './imports.mjs';

/** The subfolder of `folder` that holds the file, if any does. */
function partOf(folder, name) {
  const [part, ...rest] = name.slice(folder.length + 1).split('/');
  return name.startsWith(`${folder}/`) && rest.length > 0 ? part : null;
}

export const layers = {
  meta: {
    type: 'problem',
    schema: [{ type: 'object' }],
    messages: {
      layer: '{{folder}}/{{from}} may not import {{folder}}/{{to}}.',
      facade: 'Import {{folder}} through its index.ts.',
    },
  },
  create(context) {
    const [{ mayImport, facades }] = context.options;
    const importer = nameOf(context.cwd, context.filename);
    return onEachImport(context, (node, path) => {
      const imported = nameOf(context.cwd, path);
      for (const [folder, parts] of Object.entries(mayImport)) {
        const [from, to] = [partOf(folder, importer), partOf(folder, imported)];
        const allowed = parts[from] ?? parts['*'] ?? [];
        if (from && to && from !== to && !allowed.includes(to) && !allowed.includes('*'))
          return context.report({ node, messageId: 'layer', data: { folder, from, to } });
      }
      for (const folder of facades) {
        const isInside = (name) => name.startsWith(`${folder}/`);
        if (isInside(imported) && !isInside(importer) && imported !== `${folder}/index.ts`)
          context.report({ node, messageId: 'facade', data: { folder } });
      }
    });
  },
};
