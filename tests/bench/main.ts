import { cpus } from 'node:os';
import { commandLine } from './command-line';
import { againstLemon, againstSmallPeers, cliffs, tradeoff } from './solver';

const PARTS = { lemon: againstLemon, peers: againstSmallPeers, cliffs, tradeoff, cli: commandLine };

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
for (const part of process.argv.slice(2)) PARTS[part]();
