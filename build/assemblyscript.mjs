import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

const QUERY = '?assemblyscript';
const CACHE = '.cache/kernels';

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

/** Compiling takes seconds, so the result is kept under a hash of all that it depends on. */
async function compiledOnce(entry, sources, checksBounds) {
  const hash = createHash('sha256').update(String(checksBounds));
  for (const file of [...sources, 'build/assemblyscript.mjs', 'package.json'])
    hash.update(readFileSync(file));
  const path = join(CACHE, `${hash.digest('hex')}.wasm`);
  if (existsSync(path)) return readFileSync(path);
  const binary = Buffer.from(await compile(entry, checksBounds));
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(`${path}.${process.pid}`, binary);
  renameSync(`${path}.${process.pid}`, path);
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
    const sources = readdirSync(dirname(entry), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => join(dirname(entry), file));
    for (const file of sources) this.addWatchFile(file);
    const text = (await compiledOnce(entry, sources, checksBounds)).toString('base64');
    return `export default Buffer.from('${text}', 'base64');`;
  },
});
