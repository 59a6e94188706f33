/** Version 1 of the log: each record is its length, and then an object in memory as V8 serialized it. */
import { deserialize } from 'node:v8';
import { withMeasure, withWholeReason, type Json } from '../migrations';

const LENGTH_BYTES = 4;

/** Yields the records in the form of version 2, and throws on reaching a record that is cut short or damaged. */
export function* fromVersion1(log: Buffer): Generator<unknown> {
  for (let rest = log; rest.length > 0;) {
    const end = LENGTH_BYTES + rest.readUInt32LE();
    if (end > rest.length) throw new Error('A record is cut short.');
    // The record is cloned so that none of its arrays keeps the whole file in memory.
    const record: Json = structuredClone(deserialize(rest.subarray(LENGTH_BYTES, end)));
    yield Array.isArray(record.edits) ? { ...record, edits: record.edits.map(upgraded) } : upgraded(record);
    rest = rest.subarray(end);
  }
}

type BadCells = Iterable<[index: number, value: unknown]>;

const withWholeReasons = (cells: BadCells): unknown =>
  Array.from(cells, ([index, value]) => [index, withWholeReason(value)]);

/** Upgrades a snapshot or an edit. Only settings, bad values and problems differ between versions 1 and 2. */
function upgraded(holder: Json): Json {
  if (holder.settings) return { ...holder, settings: withMeasure(holder.settings) };
  if (holder.kind === 'cells') return { ...holder, bad: withWholeReasons(holder.bad as BadCells) };
  if (!holder.problem) return holder;
  const problem = holder.problem as Json;
  const bad = Object.entries(problem.bad as Record<string, BadCells | undefined>).flatMap(([field, cells]) =>
    cells ? [[field, withWholeReasons(cells)]] : [],
  );
  return { ...holder, problem: { ...upgraded(problem), bad: Object.fromEntries(bad) } };
}
