import { cpus } from 'node:os';
import { commandLine } from './command-line';
import { goods } from './goods';
import { roads } from './roads';
import { againstLemon, againstSmallPeers, cliffs, tradeoff } from './solver';
import { times } from './times';
import { trucks } from './trucks';

const PARTS = {
  lemon: againstLemon,
  peers: againstSmallPeers,
  cliffs,
  tradeoff,
  goods,
  times,
  roads,
  trucks,
  cli: commandLine,
};

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
const words = process.argv.slice(2);
const extracts = words.filter((word) => word.endsWith('.pbf'));
for (const part of words.filter((word) => word in PARTS)) await PARTS[part](extracts);
