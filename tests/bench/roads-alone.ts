/** One measurement of the router in a process of its own. It takes its case and prints its figures as JSON. */
import { openMap } from '@main/times/roads';
import { usualRoads } from '@shared/problem/roads';
import { lineAt, positionsOn } from '@shared/roads/picture';
import { timed } from './measure';

const { path, cache, suppliers, consumers, vehicle, bridges } = JSON.parse(process.argv[2]);
const placesAt = (positions) => positions.map((position) => ({ name: '', off: false, ...position }));
const [roads, started] = [{ ...usualRoads(''), vehicle }, performance.now()];
const map = await openMap(path, cache);
const figures = { openMs: performance.now() - started, junctions: map.facts.junctions };

if (suppliers) {
  const problem = { suppliers: placesAt(suppliers), consumers: placesAt(consumers) };
  const { ms, result: roadMatrix } = timed(() => map.roadMatrix(roads, problem));
  Object.assign(figures, { matrixMs: ms, tenths: [...roadMatrix.tenths], metres: [...roadMatrix.metres] });
  if (bridges) Object.assign(figures, closures(problem, roadMatrix));
}
console.log(JSON.stringify(figures));

function closures(problem, roadMatrix) {
  const close = (position) => {
    const changes = [map.stretchAt(roads, position, 500).mark];
    const { ms, result } = timed(() => map.roadMatrix({ ...roads, changes }, { ...problem, roadMatrix }));
    return { ms, changed: result.tenths.filter((tenths, cell) => tenths !== roadMatrix.tenths[cell]).length };
  };
  const ways = map.ways(
    roads,
    consumers.slice(0, 9).map((to, k) => ({ from: suppliers[k], to })),
  );
  const onWays = consumers
    .slice(0, 9)
    .map((_, k) => positionsOn(lineAt(ways, k)))
    .map((way, k) => way[Math.floor((way.length * (k + 1)) / 10)]);
  return { onWays: onWays.map(close), onBridges: bridges.map(close) };
}
