/** The files that --out names. */
import type { ExportProgress } from '@shared/export-options';
import { Refusal } from '@shared/errors';
import { say } from '@shared/messages/say';
import type { Problem } from '@shared/problem/problem';
import { roadsOf } from '@shared/roads/matrix';
import { isSameFile, refuseOverwritingInput, stampOf, writeAtomically } from '../documents/files';
import type { CommandResult } from './commands';
import { exportOptionsOf, laidOver, type Flags, type Target } from './flags';
import type { Input } from './input';

/**
 * A document may be saved over the one that was read, and no other input is replaced. Until the files
 * are read it is not known whether they are a document, so `input` is null for a first, lenient check.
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
      ...laidOver(flags),
      ...(map === undefined ? [] : [map]),
    ]);
  }
}

/** Returns the notices that it gives rise to. */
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
  // Loaded only now, as the validator that comes with it would slow every start.
  const { saveDocument } = await import('../documents/save-document');
  const source = document && (await isSameFile(path, document.path)) ? document : null;
  // The window would ask here.
  if (source && source.stamp !== (await stampOf(path))) throw new Refusal(say('cli.changedOnDisk', { path }));
  const copy = await saveDocument(path, problem);
  // The same file may be named twice.
  if (source) source.stamp = await stampOf(path);
  return copy === null ? [] : [say('cli.oldFileKept', { path, copy })];
}
