import { cpus } from 'node:os';
import { commandLine } from './command-line';
import { goods } from './goods';
import { againstLemon, againstSmallPeers, cliffs, tradeoff } from './solver';
import { times } from './times';

const PARTS = {
  lemon: againstLemon,
  peers: againstSmallPeers,
  cliffs,
  tradeoff,
  goods,
  times,
  cli: commandLine,
};

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
for (const part of process.argv.slice(2)) PARTS[part]();
