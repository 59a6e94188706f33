/** The project's own configuration, on small trees of files. */
import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { ESLint } from 'eslint';
import ts from 'typescript-eslint';
import { describe, expect, test } from 'vitest';
import config from '../../../eslint.config.mjs';
import { scratchFolder } from '../../support/folder';

/** What `rule` says of the first file. */
async function complaints(rule, files) {
  const path = scratchFolder();
  for (const [name, code] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    path(name, code);
  }
  const overrideConfig = [...config, ts.configs.disableTypeChecked];
  const eslint = new ESLint({ cwd: path(''), overrideConfigFile: true, overrideConfig });
  const [{ messages }] = await eslint.lintFiles(Object.keys(files)[0]);
  expect(messages.filter(({ ruleId }) => ruleId === null)).toEqual([]);
  return messages.filter(({ ruleId }) => ruleId === rule).map(({ message }) => message);
}

const component = (code) => `<script lang="ts" generics="T extends Set<string>">${code}</script>`;

describe('import cycles', () => {
  test.each([
    "import { a } from './a';",
    "import type { A } from './a';",
    "export * from '@shared/a';",
    "const load = () => import('./a');",
    "type A = import('./a').A;",
  ])('one that is closed by %s is found from both ends', async (back) => {
    const [a, b] = [{ 'src-shared/a.ts': "import type { B } from './b';" }, { 'src-shared/b.ts': back }];
    expect(await complaints('soonest/no-cycle', { ...a, ...b })).toEqual([
      'This import makes a cycle: src-shared/b.ts → src-shared/a.ts.',
    ]);
    expect(await complaints('soonest/no-cycle', { ...b, ...a })).toHaveLength(1);
  });

  test('one is found through components, their state and an index', async () => {
    const files = {
      'src-renderer/A.svelte': component("import B from './B.svelte';"),
      'src-renderer/B.svelte': component("import { c } from './c.svelte';"),
      'src-renderer/c.svelte.ts': "import { d } from './d';",
      'src-renderer/d/index.ts': "import A from '../A.svelte';",
    };
    expect(await complaints('soonest/no-cycle', files)).toHaveLength(1);
  });

  test('two ways to one file, or a comment, make none', async () => {
    const files = {
      'src-shared/a.ts': "import './b'; import './c';",
      'src-shared/b.ts': "import './c';",
      'src-shared/c.ts': "// import './a';",
    };
    expect(await complaints('soonest/no-cycle', files)).toEqual([]);
  });
});

test.each([
  ['src-renderer/state/a.ts', '../grid/editor.svelte', 1],
  ['src-renderer/state/a.ts', '../map/Map.svelte', 1],
  ['src-renderer/grid/a.ts', '../state/view.svelte', 0],
  ['src-main/checker/a.ts', '../solver', 1],
  ['src-main/planner/a.ts', '../solver', 0],
  ['src-main/planner/a.ts', '../solver/time/max-flow', 1],
  ['src-main/solver/time/a.ts', '../total/pricing', 1],
  ['src-main/solver/paper/a.ts', '../time/max-flow', 1],
  ['src-main/solver/a.ts', '../fleet/schedule', 1],
  ['src-main/fleet/a.ts', '../solver', 0],
  ['src-main/fleet/a.ts', '../export/report', 1],
  ['src-main/times/roads/a.ts', '../../solver', 1],
  ['src-main/import/sheets/a.ts', '../layout/table', 1],
  ['src-main/import/reading/a.ts', '@shared/import/overrides', 0],
  ['src-main/cli/a.ts', '../desktop/menus', 1],
  ['src-main/unlisted/a.ts', '../planner/make-plan', 1],
])('the layers: %s importing %s has %i faults', async (file, imported, count) => {
  const files = { [file]: `import '${imported}';`, 'src-main/solver/index.ts': '' };
  expect(await complaints('soonest/layers', files)).toHaveLength(count);
});

test.each([
  ['src-main/fleet/a.ts', 'node:fs', 1],
  ['src-main/times/roads/a.ts', 'node:zlib', 0],
  ['src-main/times/roads/a.ts', 'node:https', 1],
  ['src-main/times/a.ts', 'electron', 1],
])('packages: %s importing %s has %i faults', async (file, imported, count) => {
  expect(await complaints('no-restricted-imports', { [file]: `import '${imported}';` })).toHaveLength(count);
});

test.each([
  ['<p>Ready</p>', 1],
  ['{#if a}Готово{/if}', 1],
  ['<p>{count} loads</p>', 1],
  ["<p>{a ? 'Yes' : b}</p>", 1],
  ['<p>{`${count} loads`}</p>', 1],
  ['<input placeholder="Name" aria-label="Find {a}" />', 2],
  ["<Dialog title={a ?? 'Options'} />", 1],
  ["<p title={say('a.b')}>{say('a.c', { side: 'suppliers' })}</p>", 0],
  ['<p class="wide {a ? \'on\' : \'off\'}" style:width="{a}px">{a} × {b}&nbsp;→ 0</p>', 0],
  ['<!-- Why --><style>p { color: red; }</style>', 0],
])('bare text: %s has %i faults', async (template, count) => {
  expect(await complaints('soonest/no-bare-text', { 'src-renderer/A.svelte': template })).toHaveLength(count);
});

test.each([
  ["new Refusal('No.')", 1],
  ['new Refusal(`${a} ${b}`)', 1],
  ["new Refusal(a ? say('a.b') : b + '.')", 1],
  ["new Refusal(['No.', ...reasons].join(a))", 1],
  ["new UsageError('No.')", 1],
  ["class A extends Refusal { constructor() { super('No.'); } }", 1],
  ["new Refusal(say('a.b', { side: 'suppliers' }))", 0],
  ["new Refusal([say('a.b'), ...reasons].join('\\n'))", 0],
  ["new Error('A fault of our own.')", 0],
])('refusals: %s has %i faults', async (code, count) => {
  expect(await complaints('soonest/no-literal-refusal', { 'src-main/a.ts': code })).toHaveLength(count);
});

describe('plain code', () => {
  const complaintsOf = (rule, code) => complaints(`soonest/${rule}`, { 'src-shared/a.ts': code });

  test.each([
    ['no-paired-values', 'const [a, b] = [1, 2];', '[a, b] = [b, a];'],
    ['no-paired-values', '[a, b] = [1, 2];', 'const [a, b] = pair;'],
    ['no-paired-values', 'f({ ...{ a, b }, c });', 'f({ ...(a && { b }), c });'],
    ['no-hidden-effect', '(a ??= []).push(1);', 'a ??= [];'],
    ['no-hidden-effect', 'a.forEach((b) => b && c.push(b));', 'a.forEach((b) => (c = b));'],
    ['comment-names-subject', '/** Those that are short. */', '/** The consumers that are short. */'],
    ['comment-names-subject', '// It is slow.', '// A map is slow.\n// It is also large.'],
  ])('%s refuses %s and allows %s', async (rule, refused, allowed) => {
    expect(await complaintsOf(rule, refused)).toHaveLength(1);
    expect(await complaintsOf(rule, allowed)).toEqual([]);
  });
});
