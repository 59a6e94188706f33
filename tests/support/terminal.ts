import { run } from '@main/cli/program';

/** Runs the command line in this process. */
export async function soonest(...args) {
  const printed = { out: '', err: '' };
  const code = await run(args, {
    out: (text) => (printed.out += text),
    err: (text) => (printed.err += text),
  });
  return { code, ...printed };
}
