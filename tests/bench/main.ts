import { cpus } from 'node:os';
import { awkward, largest } from './awkward';
import { cliffs } from './cliffs';
import { commandLine, exporting, routeList } from './command-line';
import { goods } from './goods';
import { roads } from './roads';
import { againstLemon, againstSmallPeers, tradeoff } from './solver';
import { times } from './times';
import { trucks } from './trucks';

const PARTS = {
  lemon: againstLemon,
  peers: againstSmallPeers,
  cliffs,
  awkward,
  largest,
  tradeoff,
  goods,
  times,
  roads,
  trucks,
  cli: commandLine,
  list: routeList,
  exports: exporting,
};

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
const words = process.argv.slice(2);
const extracts = words.filter((word) => word.endsWith('.pbf'));
for (const part of words.filter((word) => word in PARTS)) await PARTS[part](extracts);
