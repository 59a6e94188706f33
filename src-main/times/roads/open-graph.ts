/** Opens the graph of an extract, from the cache if possible. */
import { open, realpath } from 'node:fs/promises';
import { basename } from 'node:path';
import { messageOf, Refusal } from '@shared/errors';
import { LIMITS } from '@shared/limits';
import { say } from '@shared/messages/say';
import type { Extract } from './extract/blobs';
import { readExtract } from './extract/read-extract';
import { buildGraph } from './graph/build-graph';
import { GraphCache } from './graph/cache';
import type { Graph } from './graph/graph';
import type { MapProgress } from './progress';

/** Raise this version with any change to the graph or to the times that it gives. Caches and saved matrices are then renewed. */
const RULES_VERSION = 1;

export async function openGraph(
  path: string,
  cacheFolder: string | null,
  progress: MapProgress,
): Promise<Graph> {
  const name = basename(path);
  const file = await open(path).catch((error: unknown) => Promise.reject(notRead(path, error)));
  try {
    const stats = await file.stat();
    if (!stats.isFile()) throw new Refusal(say('roads.file.foreign', { name }));
    const { size, mtimeMs, ctimeMs } = stats;
    if (size > LIMITS.mapBytes)
      throw new Refusal(
        say('roads.file.tooLarge', { name, megabytes: Math.ceil(size / 1e6), limit: LIMITS.mapBytes / 1e6 }),
      );
    const stamp = [RULES_VERSION, size, mtimeMs, ctimeMs].join();
    const cache = cacheFolder === null ? null : new GraphCache(cacheFolder, await realpath(path), stamp);
    progress('roads.stage.opening');
    const cached = await cache?.read();
    if (cached) return cached;
    const graph = await readGraph({ file, name, size }, progress);
    await cache?.write(graph);
    return graph;
  } finally {
    await file.close();
  }
}

const notRead = (path: string, error: unknown): Refusal =>
  new Refusal(
    say('file.notRead', {
      path,
      code: (error as NodeJS.ErrnoException).code ?? '',
      detail: messageOf(error),
    }),
  );

async function readGraph(extract: Extract, progress: MapProgress): Promise<Graph> {
  const { name } = extract;
  let isReporting = false;
  const onShare = (share: number): void => {
    isReporting = true;
    progress('roads.stage.reading', share);
    isReporting = false;
  };
  const ways = await readExtract(extract, onShare).catch((error: unknown) => {
    // The caller cancels by throwing from `progress`, so such an error is passed on.
    if (error instanceof Refusal || isReporting) throw error;
    // System errors have a `syscall`. Any other error comes from the file's content, whether zlib, the library or our
    // reader threw it.
    throw error instanceof Error && 'syscall' in error
      ? notRead(name, error)
      : new Refusal(say('roads.file.damaged', { name }));
  });
  progress('roads.stage.joining');
  const graph = buildGraph(ways, `${RULES_VERSION}-${ways.hash}`);
  if (graph.junctions === 0) throw new Refusal(say('roads.file.noRoads', { name }));
  return graph;
}
