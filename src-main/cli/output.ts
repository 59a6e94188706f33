/** Writes the files that --out names. */
import type { ExportProgress } from '@shared/export-options';
import { Refusal } from '@shared/errors';
import { say } from '@shared/messages/say';
import type { Problem } from '@shared/problem/problem';
import { roadsOf } from '@shared/roads/matrix';
import { isSameFile, refuseOverwritingInput, stampOf, writeAtomically } from '../documents/files';
import type { CommandResult } from './commands';
import { exportOptionsOf, updatePaths, type Flags, type Target } from './flags';
import type { Input } from './input';

/**
 * Refuses an --out that would replace an input, except for saving a document over the document that was read.
 * Whether the input is a document is known only after reading, so a first, lenient check passes null for
 * `input`.
 */
export async function refuseOverwritingInputs(
  paths: readonly string[],
  flags: Flags,
  input: Input | null,
): Promise<void> {
  const map = (await input?.map.pathFor(roadsOf(input.problem))) ?? flags.map;
  for (const { path, format } of flags.out ?? []) {
    const maySave = format === 'soonest' && (input === null || input.document !== undefined);
    await refuseOverwritingInput(path, [
      ...(maySave ? [] : paths),
      ...updatePaths(flags),
      ...(map === undefined ? [] : [map]),
    ]);
  }
}

/** Writes one --out file, and returns any notices for the user. */
export async function writeTarget(
  { path, format }: Target,
  input: Input,
  result: CommandResult,
  flags: Flags,
  progress?: ExportProgress,
): Promise<readonly string[]> {
  if (format === 'soonest') return save(path, result.problem ?? input.problem, input);
  const file = await result.file?.(exportOptionsOf(flags, format), input.map, progress);
  if (file) await writeAtomically(path, file.bytes);
  return file?.warnings ?? [];
}

async function save(path: string, problem: Problem, { document }: Input): Promise<string[]> {
  // The saving code is loaded on first use, because the validator that it imports would slow every start.
  const { saveDocument } = await import('../documents/save-document');
  const source = document && (await isSameFile(path, document.path)) ? document : null;
  // The document changed on disk after it was read. The window would ask what to do, but the command line
  // cannot.
  if (source && source.stamp !== (await stampOf(path))) throw new Refusal(say('cli.changedOnDisk', { path }));
  const copy = await saveDocument(path, problem);
  // The stamp is renewed because --out may name the same file twice.
  if (source) source.stamp = await stampOf(path);
  return copy === null ? [] : [say('cli.oldFileKept', { path, copy })];
}
