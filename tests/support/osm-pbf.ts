/** Writes .osm.pbf files, after https://wiki.openstreetmap.org/wiki/PBF_Format. It shares no code with the reader. */
import { deflateSync } from 'node:zlib';
import { PbfWriter } from 'pbf';

function message(write) {
  const pbf = new PbfWriter();
  write(pbf);
  return pbf.finish();
}

const differences = (numbers) => numbers.map((number, k) => number - (numbers[k - 1] ?? 0));

export function frameBlob(type, blob, size = blob.length) {
  const header = message((pbf) => {
    pbf.writeStringField(1, type);
    pbf.writeVarintField(3, size);
  });
  const length = Buffer.alloc(4);
  length.writeUInt32BE(header.length);
  return Buffer.concat([length, header, blob]);
}

/** `field` 1 stores the block as it is, and 3 deflates it. The others name other compressions. */
export const blobOf = (type, block, { field = 3, rawSize = block.length } = {}) =>
  frameBlob(
    type,
    message((pbf) => {
      if (field !== 1) pbf.writeVarintField(2, rawSize);
      pbf.writeBytesField(field, field === 1 ? block : deflateSync(block));
    }),
  );

export const headerBlob = (features = ['OsmSchema-V0.6', 'DenseNodes']) =>
  blobOf(
    'OSMHeader',
    message((pbf) => features.forEach((feature) => pbf.writeStringField(4, feature))),
    { field: 1 },
  );

function blockOf(writeGroup, granularity = 100) {
  const texts = new Map([['', 0]]);
  const numberOf = (text) => texts.get(text) ?? texts.set(text, texts.size).size - 1;
  const group = message((pbf) => writeGroup(pbf, numberOf));
  return message((pbf) => {
    pbf.writeMessage(1, () => [...texts.keys()].forEach((text) => pbf.writeStringField(1, text)), {});
    pbf.writeBytesField(2, group);
    if (granularity !== 100) pbf.writeVarintField(17, granularity);
  });
}

function writeTags(pbf, tags, numberOf) {
  pbf.writePackedVarint(2, Object.keys(tags).map(numberOf));
  pbf.writePackedVarint(3, Object.values(tags).map(numberOf));
}

/** Nodes are `{ id, latitude, longitude, tags }`. */
export function nodeBlock(nodes, { dense = true, granularity = 100 } = {}) {
  const units = (degrees) => Math.round((degrees * 1e9) / granularity);
  return blockOf((pbf, numberOf) => {
    const writeDense = () => {
      pbf.writePackedSVarint(1, differences(nodes.map(({ id }) => id)));
      pbf.writePackedSVarint(8, differences(nodes.map(({ latitude }) => units(latitude))));
      pbf.writePackedSVarint(9, differences(nodes.map(({ longitude }) => units(longitude))));
      pbf.writePackedVarint(
        10,
        nodes.flatMap(({ tags }) => (tags ? [...Object.entries(tags).flat().map(numberOf), 0] : 0)),
      );
    };
    const writeOne = ({ id, latitude, longitude, tags = {} }) => {
      pbf.writeSVarintField(1, id);
      writeTags(pbf, tags, numberOf);
      pbf.writeSVarintField(8, units(latitude));
      pbf.writeSVarintField(9, units(longitude));
    };
    if (dense) pbf.writeMessage(2, writeDense, {});
    else for (const node of nodes) pbf.writeMessage(1, writeOne, node);
  }, granularity);
}

/** Ways are `{ id, nodes, tags }`, where `nodes` are ids. */
export const wayBlock = (ways) =>
  blockOf((pbf, numberOf) => {
    const writeOne = ({ id, nodes, tags }) => {
      pbf.writeVarintField(1, id);
      writeTags(pbf, tags, numberOf);
      pbf.writePackedSVarint(8, differences(nodes));
    };
    for (const way of ways) pbf.writeMessage(3, writeOne, way);
  });

export const extractOf = ({ nodes, ways }, options = {}) =>
  Buffer.concat([
    headerBlob(),
    ...[nodeBlock(nodes, options), wayBlock(ways)].map((block) => blobOf('OSMData', block, options)),
  ]);
