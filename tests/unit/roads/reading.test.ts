import { readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openMap } from '@main/times/roads';
import { IdSet } from '@main/times/roads/extract/id-set';
import { Refusal } from '@shared/errors';
import { LIMITS } from '@shared/limits';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../support/folder';
import { seedsUpTo } from '../../support/long-runs';
import { problemOn } from '../../support/maps';
import { blobOf, extractOf, frameBlob, headerBlob, nodeBlock, wayBlock } from '../../support/osm-pbf';
import { range, seeded } from '../../support/random';
import { elementsOf, RIVER } from '../../support/sketch';

const elements = elementsOf(RIVER);
const WHOLE = extractOf(elements);
const open = (bytes) => openMap(scratchFolder()('region.osm.pbf', bytes), null);
const minutesOn = (map) =>
  [...problemOn(map, ['Weston'], ['Easton', 'Holm']).values.time].map((seconds) => seconds / 60);
const withData = (...blobs) => Buffer.concat([headerBlob(), ...blobs]);
const data = (block, options?) => blobOf('OSMData', block, options);

test.each([
  ['dense nodes', WHOLE],
  ['plain nodes', extractOf(elements, { dense: false })],
  ['blocks that are not compressed', extractOf(elements, { field: 1 })],
  ['a coarser grain', extractOf(elements, { granularity: 1000 })],
  [
    'ways before nodes, in no order',
    withData(
      data(wayBlock(elements.ways)),
      ...[...elements.nodes].reverse().map((node) => data(nodeBlock([node]))),
    ),
  ],
  [
    "an editor's negative ids",
    extractOf({
      nodes: elements.nodes.map((node) => ({ ...node, id: -node.id })),
      ways: elements.ways.map((way) => ({ ...way, nodes: way.nodes.map((id) => -id) })),
    }),
  ],
])('it reads %s', async (_, bytes) => {
  expect(minutesOn(await open(bytes))).toEqual([10, 47]);
});

describe('refusals', () => {
  const block = wayBlock(elements.ways);

  test.each([
    ['an empty file', Buffer.alloc(0), 'is not an OpenStreetMap extract'],
    ['XML', Buffer.from('<?xml version="1.0"?><osm></osm>'), 'is not an OpenStreetMap extract'],
    ['data with no header', data(block), 'is not an OpenStreetMap extract'],
    ['a file cut within a block', WHOLE.subarray(0, -5), 'is cut short'],
    ['a file cut between blocks', withData(data(nodeBlock(elements.nodes))), 'has no roads'],
    ['a history file', headerBlob(['HistoricalInformation']), 'uses "HistoricalInformation"'],
    ['another compression', withData(data(block, { field: 7 })), 'uses Zstandard'],
    ['a header that claims 4 GB', Buffer.concat([WHOLE, Buffer.from([255, 255, 255, 255])]), 'is damaged'],
    ['a blob that claims 1 GB', withData(frameBlob('OSMData', block, 2 ** 30)), 'is damaged'],
    ['a block that claims 1 GB', withData(data(block, { rawSize: 2 ** 30 })), 'is damaged'],
    [
      'a block that unpacks to more than it claims',
      withData(data(Buffer.alloc(1e6), { rawSize: 100 })),
      'is damaged',
    ],
    ['a field that runs past its block', withData(data(block.subarray(0, -3))), 'is damaged'],
    [
      'a node off the globe',
      withData(data(nodeBlock([{ id: 1, latitude: 91, longitude: 0 }]))),
      'is damaged',
    ],
  ])('%s', async (_, bytes, message) => {
    const error = await open(bytes).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(Refusal);
    expect(error.message).toContain(`region.osm.pbf ${message}`);
  });

  test('an oversized file, a folder and a missing file', async () => {
    const path = scratchFolder();
    truncateSync(path('planet.osm.pbf', WHOLE), LIMITS.mapBytes + 1);
    await expect(openMap(path('planet.osm.pbf'), null)).rejects.toThrow(/a map may have up to/);
    await expect(openMap(path(''), null)).rejects.toThrow(Refusal);
    await expect(openMap(path('gone.osm.pbf'), null)).rejects.toThrow(/it is not there/);
  });

  // Stored blocks have no checksum, so their damage reaches the decoder.
  test.each([1, 3])('a mutated file is refused or is a usable map: blob field %d', async (field) => {
    const [path, outcomes] = [scratchFolder(), new Set()];
    for (const seed of seedsUpTo(field === 1 ? 500 : 150)) {
      const random = seeded(seed);
      const bytes = extractOf(elements, { field, dense: seed % 3 > 0 });
      for (let count = random.int(1, 3); count > 0; count--)
        bytes[random.int(0, bytes.length - 1)] = random.pick([0, 127, 128, 255, random.int(0, 255)]);
      const map = await openMap(path('mutant.osm.pbf', bytes), null).catch((error) => {
        expect(error, `seed ${seed}`).toBeInstanceOf(Refusal);
      });
      outcomes.add(map ? 'read' : 'refused');
      if (map)
        expect(
          problemOn(map, [[0, 0]], [[10, 0], 'Holm']).roadMatrix.tenths[0],
          `seed ${seed}`,
        ).toBeGreaterThanOrEqual(-4);
    }
    expect(outcomes).toContain('refused');
    if (field === 1) expect(outcomes).toContain('read');
  });
});

test('whatever the progress throws stops the reading, and is not taken for damage', async () => {
  const stop = (stage) => {
    if (stage === 'roads.stage.reading') throw new RangeError('Stopped');
  };
  await expect(openMap(scratchFolder()('a.osm.pbf', WHOLE), null, stop)).rejects.toThrow(RangeError);
});

describe('the cache', () => {
  async function cached() {
    const path = scratchFolder();
    const reopen = async () => {
      const stages = [];
      const map = await openMap(path('a.osm.pbf'), path('cache'), (stage) => stages.push(stage));
      return { minutes: minutesOn(map), wasRead: stages.includes('roads.stage.reading') };
    };
    path('a.osm.pbf', WHOLE);
    expect(await reopen()).toEqual({ minutes: [10, 47], wasRead: true });
    return { path, reopen, file: join(path('cache'), readdirSync(path('cache'))[0]) };
  }

  test('spares the second reading, until the extract changes', async () => {
    const { path, reopen } = await cached();
    expect(await reopen()).toEqual({ minutes: [10, 47], wasRead: false });
    path('a.osm.pbf', extractOf(elementsOf({ ...RIVER, ways: RIVER.ways.slice(1) })));
    expect(await reopen()).toEqual({ minutes: [39, 77], wasRead: true });
  });

  test('is rebuilt wherever it is damaged or cut', async () => {
    const { reopen, file } = await cached();
    const { size } = statSync(file);
    for (const at of [0, 21, 23, 40, size >> 1, size - 1]) {
      const bytes = readFileSync(file);
      bytes[at] ^= 0x41;
      for (const damaged of [bytes, bytes.subarray(0, at)]) {
        writeFileSync(file, damaged);
        expect(await reopen()).toEqual({ minutes: [10, 47], wasRead: true });
      }
    }
    expect((await reopen()).wasRead).toBe(false);
  });

  test('keeps six maps, and deletes nothing but its own files', async () => {
    const { path } = await cached();
    path('cache/notes.txt', 'mine');
    for (const k of range(8)) await openMap(path(`${k}.osm.pbf`, WHOLE), path('cache'));
    expect(readdirSync(path('cache')).map((name) => name.replace(/^\w{40}/, ''))).toEqual(
      expect.arrayContaining(['notes.txt']),
    );
    expect(readdirSync(path('cache'))).toHaveLength(7);
  });

  test('that cannot be written is done without', async () => {
    const path = scratchFolder();
    expect(minutesOn(await openMap(path('a.osm.pbf', WHOLE), path('file', 'not a folder')))).toEqual([
      10, 47,
    ]);
  });
});

test('a set of ids numbers each once, however they are spread', () => {
  const random = seeded(1);
  const ids = range(20_000).map((k) => random.pick([k, -k, 2 ** 40 + 3 * k, random.int(0, 2 ** 34)]));
  const set = new IdSet();
  const handles = ids.map((id) => set.add(id));
  expect(set.seal()).toBe(new Set(ids).size);
  expect(ids.map((id) => set.find(id))).toEqual(handles.map((handle) => set.numberOf(handle)));
  expect(new Set(handles.map((handle) => set.numberOf(handle)))).toEqual(new Set(range(new Set(ids).size)));
  expect(set.find(2 ** 40 + 1)).toBe(-1);
});
