/** Loads the HiGHS solver when it is first needed, and helps to write programs for it. */
import type { Highs, InitOptions, Model } from 'highs';

export type { Highs };

let loading: Promise<Highs> | undefined;

/** HiGHS's WebAssembly is bundled as text, so it is found alike in a checkout, a tarball and a packaged app. */
export const loadHighs = (): Promise<Highs> => (loading ??= load());

async function load(): Promise<Highs> {
  const [library, { default: dataUrl }] = await Promise.all([
    import('highs'),
    import('highs/runtime?inline'),
  ]);
  const compiled = await WebAssembly.compile(Buffer.from(dataUrl.slice(dataUrl.indexOf(',') + 1), 'base64'));
  // This build of the library ignores its own options for passing a module in, so Emscripten's hook is used.
  const instantiateWasm = (
    imports: WebAssembly.Imports,
    done: (instance: WebAssembly.Instance) => void,
  ): void => done(new WebAssembly.Instance(compiled, imports));
  return library.default({ instantiateWasm } as InitOptions);
}

/** A sum of columns, or of rows, each with its coefficient. */
export type Terms = readonly (readonly [index: number, coefficient: number])[];

/** Terms with the same index are added up, as HiGHS takes each index only once. */
export function entriesOf(terms: Terms): { indices: number[]; values: number[] } {
  const sums = new Map<number, number>();
  for (const [index, coefficient] of terms) sums.set(index, (sums.get(index) ?? 0) + coefficient);
  return { indices: [...sums.keys()], values: [...sums.values()] };
}

export function quietModel(highs: Highs): Model {
  const model = highs.createModel();
  model.options.set({ output_flag: false });
  return model;
}
