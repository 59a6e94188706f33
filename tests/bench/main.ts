import { awkward, largest } from './awkward';
import { cliffs } from './cliffs';
import { commandLine, exporting, routeList } from './command-line';
import { products } from './products';
import { roads } from './roads';
import { againstLemon, againstSmallPeers, tradeoff } from './solver';
import { times } from './times';
import { tours } from './tours';
import { trucks } from './trucks';

const PARTS = {
  lemon: againstLemon,
  peers: againstSmallPeers,
  cliffs,
  awkward,
  largest,
  tradeoff,
  goods: products,
  times,
  roads,
  trucks,
  tours,
  cli: commandLine,
  list: routeList,
  exports: exporting,
};

const [part, ...files] = process.argv.slice(2);
await PARTS[part](files);
