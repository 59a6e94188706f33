import { readdirSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

const QUERY = '?assemblyscript';

async function compile(entry, checksBounds) {
  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  const flags = [
    '-O3',
    '--enable',
    'simd',
    '--runtime',
    'stub',
    '--use',
    'abort=',
    '--outFile',
    'kernel.wasm',
  ];
  const bounds = ['--uncheckedBehavior', checksBounds ? 'never' : 'always'];
  const { error, stderr } = await asc.main([relative('.', entry), ...flags, ...bounds], {
    writeFile: (_name, contents) => void (binary = contents),
  });
  if (error) throw new Error(`${error.message}\n${stderr.toString()}`);
  return binary;
}

/**
 * `import bytes from './entry.ts?assemblyscript'` gives the compiled WebAssembly. It is bundled as text, so
 * it is found alike in a checkout, a tarball and a packaged app.
 */
export const assemblyScript = ({ checksBounds = false } = {}) => ({
  name: 'assemblyscript',
  enforce: 'pre',
  async load(id) {
    if (!id.endsWith(QUERY)) return null;
    const entry = id.slice(0, -QUERY.length);
    for (const file of readdirSync(dirname(entry), { recursive: true, encoding: 'utf8' }))
      if (file.endsWith('.ts')) this.addWatchFile(join(dirname(entry), file));
    const text = Buffer.from(await compile(entry, checksBounds)).toString('base64');
    return `export default Buffer.from('${text}', 'base64');`;
  },
});
