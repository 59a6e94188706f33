/**
 * A made-up country: a jittered grid of junctions 250 m apart, with a quarter of its small roads missing. Every 8th line
 * is a tertiary road, and so on up to a motorway every 256th. A river runs up the middle, and only primary roads and
 * motorways bridge it. Each junction has a house, so half the nodes are of no road. In a real extract more are.
 */
import { appendFileSync, existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { blobOf, headerBlob, nodeBlock, wayBlock } from '../support/osm-pbf';
import { range, seeded } from '../support/random';

export const SEED = Number(process.env.SEED ?? 1);
export const JUNCTIONS = Number(process.env.JUNCTIONS ?? 3e6);
const STEP = { latitude: 0.00225, longitude: 0.00335 };
const IDS_IN_CELL = 12;
const EDGES_IN_WAY = 4;
const IN_BLOCK = 8000;
const KINDS = [
  [256, 'motorway'],
  [128, 'primary'],
  [32, 'secondary'],
  [8, 'tertiary'],
];
const SMALL = [
  ...range(14).map(() => ({ highway: 'residential' })),
  { highway: 'residential', oneway: 'yes' },
  { highway: 'unclassified', maxspeed: '50' },
  { highway: 'unclassified', surface: 'gravel' },
  { highway: 'track' },
  { highway: 'service', access: 'private' },
];

/** From 0 to 1, and the same whenever it is asked for. */
function noise(key, salt) {
  const mixed = Math.imul(key ^ Math.imul(salt, 0x9e3779b1), 0x85ebca6b);
  const again = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return ((again ^ (again >>> 16)) >>> 0) / 2 ** 32;
}

export const sideFor = (junctions) => Math.ceil(Math.sqrt(junctions * 1.1));
export const positionIn = (column, row) => ({
  latitude: 46 + row * STEP.latitude,
  longitude: 24 + column * STEP.longitude,
});
const kindOf = (line) => KINDS.find(([every]) => line % every === 0)?.[1];

function* nodesOf(side) {
  for (let cell = 0; cell < side * side; cell++) {
    const [column, row] = [cell % side, Math.floor(cell / side)];
    const spots = [
      [0, 0],
      [0.33, 0],
      [0.66, 0],
      [0, 0.33],
      [0, 0.66],
      [0.4, 0.4],
      [0.5, 0.4],
      [0.5, 0.5],
      [0.4, 0.5],
    ];
    for (const [k, [east, north]] of spots.entries()) {
      const id = cell * IDS_IN_CELL + k + 1;
      const isTown = k === 0 && column % 16 === 8 && row % 16 === 8;
      const isGate = k === 1 && !kindOf(row) && noise(id, 1) < 0.002;
      const tags = isTown
        ? { place: 'village', name: `Village ${cell}` }
        : isGate
          ? { barrier: 'gate' }
          : undefined;
      const { latitude, longitude } = positionIn(
        column + east + noise(id, 2) / 8,
        row + north + noise(id, 3) / 8,
      );
      yield { id, latitude, longitude, tags };
    }
  }
}

function* waysOf(side) {
  let id = 0;
  for (let cell = 0; cell < side * side; cell++) {
    const [column, row] = [cell % side, Math.floor(cell / side)];
    const node = (at, k) => at * IDS_IN_CELL + k + 1;
    yield { id: ++id, nodes: [5, 6, 7, 8, 5].map((k) => node(cell, k)), tags: { building: 'yes' } };
    for (const [along, line, step, bend] of [
      [column, row, 1, 1],
      [row, column, side, 3],
    ]) {
      const [kind, length] = [kindOf(line), Math.min(EDGES_IN_WAY, side - 1 - along)];
      const crossesRiver = step === 1 && along <= side / 2 && along + length > side / 2;
      if (along % EDGES_IN_WAY > 0 || length === 0 || (crossesRiver && line % 128 > 0)) continue;
      const kept = kind ? length : Math.min(length, 2 + Math.floor(3 * noise(cell, bend + 4)));
      const nodes = range(kept).flatMap((k) =>
        [0, bend, bend + 1].map((part) => node(cell + k * step, part)),
      );
      const tags = kind
        ? { highway: kind, oneway: 'no' }
        : SMALL[Math.floor(noise(cell, bend + 8) * SMALL.length)];
      yield {
        id: ++id,
        nodes: [...nodes, node(cell + kept * step, 0)],
        tags: { ...tags, name: `Road ${line}-${along >> 5}` },
      };
    }
  }
}

/** It is written once, and kept. */
export function countryFile(junctions) {
  const path = `.cache/bench/country-${junctions}.osm.pbf`;
  if (existsSync(path)) return path;
  const [side, partial] = [sideFor(junctions), `${path}.part`];
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(partial, headerBlob());
  for (const [elements, blockOf] of [
    [nodesOf(side), nodeBlock],
    [waysOf(side), wayBlock],
  ]) {
    const batch = [];
    const flush = () => appendFileSync(partial, blobOf('OSMData', blockOf(batch.splice(0))));
    for (const element of elements) if (batch.push(element) === IN_BLOCK) flush();
    flush();
  }
  renameSync(partial, path);
  return path;
}

/** The points on each bridge, from the south. */
export const bridgesOf = (side) =>
  range(Math.ceil(side / 128)).map((k) => positionIn(Math.floor(side / 2) + 0.5, k * 128 + 1 / 16));

export function countryPlaces() {
  const [side, random] = [sideFor(JUNCTIONS), seeded(SEED)];
  const anywhere = (count) =>
    range(count).map(() => positionIn(random.next() * (side - 1), random.next() * (side - 1)));
  return { suppliers: anywhere(30), consumers: anywhere(500), bridges: bridgesOf(side) };
}
