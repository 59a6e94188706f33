/** eslint-plugin-import's rule of this name passes over type imports, which tangle two files just as much. */
import { importsOf, nameOf, onEachImport } from './imports.mjs';

export const noCycle = {
  meta: { type: 'problem', messages: { cycle: 'This import makes a cycle: {{chain}}.' } },
  create(context) {
    const { cwd, filename } = context;
    /** The shortest chain of imports from `first` back to this file, or null. */
    const chainBackFrom = (first) => {
      // A Map's iterator also visits what is added meanwhile, so it serves as the queue.
      const chains = new Map([[first, [first]]]);
      for (const [path, chain] of chains) {
        if (path === filename) return chain;
        for (const next of importsOf(cwd, path)) if (!chains.has(next)) chains.set(next, [...chain, next]);
      }
      return null;
    };
    return onEachImport(context, (node, imported) => {
      const chain = chainBackFrom(imported)
        ?.map((path) => nameOf(cwd, path))
        .join(' → ');
      if (chain) context.report({ node, messageId: 'cycle', data: { chain } });
    });
  },
};
